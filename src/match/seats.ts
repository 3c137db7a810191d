import { isFriend, type Opponent } from "../catalog/games";
import { LEFT } from "../sim/court";
import type { Match } from "./match";

/** Who plays a match now: those who began it, but for the paddles that have been taken over since. */
export function seatsOf({ world, recording, actionsDone }: Match): Opponent {
  let { against, standIn, ...rest } = world.assembly.setup.opponent;
  for (const action of recording.actions.slice(0, actionsDone)) {
    if (action.type !== "seat") continue;
    if (action.side === LEFT) standIn = action.ai ? (standIn ?? "normal") : undefined;
    else against = !action.ai ? "friend" : isFriend(against) ? "normal" : against;
  }
  return { ...rest, against, ...(standIn && { standIn }) };
}

/** Such as "against Hard". Someone who plays alone has no such words. `host` is the name of a stage's opponent. */
export function describeSeats(match: Match, host: string): string | undefined {
  const { stage, levels, right } = match.world.rules;
  const seats = seatsOf(match);
  if (right === "nobody") return seats.standIn && "played by an AI";
  if (stage) return `against ${host}`;
  return levels && !isFriend(seats.against) && !seats.standIn ? "against the level’s AI" : describeOpponent(seats);
}

export function describeOpponent({ against, standIn }: Opponent): string {
  const nameOf = (level: string): string => level[0].toUpperCase() + level.slice(1);
  if (against === "online") return "with a friend online";
  if (against === "friend") return standIn ? `against ${nameOf(standIn)}` : "with a friend here";
  return standIn ? "between two AIs" : `against ${nameOf(against)}`;
}
