import type { Feature } from "../../../kit/feature";
import { SCHEDULE } from "../../../sim/schedule";
import { systemsCalled } from "../../assembly/system-names";

/** Plain Pong's order in every replay up to version 5. */
export const OLD_ORDER = ["input", "ai", "steering", "movement", "collision", "serve", "scoring", "level"];

interface Follower {
  readonly name: string;
  readonly after?: string;
}

/** Each `after` that names a group now names the member that the old sort chose, in two passes that were not always enough. */
export function withOldLeaders(features: readonly Feature[]): Feature[] {
  const all: Follower[] = [...SCHEDULE, ...features.flatMap(({ systems = [] }) => systems)];
  const leaderOf = ({ after }: Follower, order: readonly Follower[]): Follower | undefined => {
    const candidates = after === undefined ? [] : systemsCalled(all, after).filter((each) => each.after !== after);
    return order.findLast((each) => candidates.includes(each));
  };
  const leaders = all.map((system) => leaderOf(system, all));
  const withFollowers = (system: Follower): Follower[] => [
    system,
    ...all.filter((_, at) => leaders[at] === system).flatMap(withFollowers),
  ];
  const firstPass = all.filter(({ after }) => after === undefined).flatMap(withFollowers);
  return features.map((feature) => ({
    ...feature,
    systems: feature.systems?.map((system) => ({
      ...system,
      after: leaderOf(system, firstPass)?.name ?? system.after,
    })),
  }));
}
