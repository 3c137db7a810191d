import type { MatchWorld } from "../../../match/assembly/assembly";
import { explain, type Mismatch, type SystemSwitch } from "../../../match/console/console";

/** How an entity fits a system's queries, and which systems use a component, in words. */

export function distanceOf({ missing, unwanted }: Mismatch): number {
  return missing.length + unwanted.length;
}

export function describeMismatch({ missing, unwanted }: Mismatch): string {
  const parts = [
    missing.length > 0 && `lacks ${missing.join(", ")}`,
    unwanted.length > 0 && `has ${unwanted.join(", ")}`,
  ];
  return parts.filter(Boolean).join(" and ") || "matches";
}

/** Which of a system's queries an entity is in, or else what keeps it out of the nearest. */
export function describeFit(world: MatchWorld, id: number, system: string): string {
  const fits = Object.entries(explain(world, id, system)).sort(
    ([, one], [, other]) => distanceOf(one) - distanceOf(other),
  );
  if (fits.length === 0) return "no query";
  return distanceOf(fits[0][1]) === 0 ? `✓ ${fits[0][0]}` : describeMismatch(fits[0][1]);
}

export function describeUsers(systems: readonly SystemSwitch[], component: string): string {
  const users = (use: "reads" | "writes"): string =>
    systems.flatMap((each) => (each[use].includes(component) ? each.name : [])).join(", ") || "nothing";
  return `Read by ${users("reads")}. Written by ${users("writes")}.`;
}
