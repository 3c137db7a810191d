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

/** Such a system is listed as writing every component. */
export function declaresNoWrites({ assembly }: MatchWorld, system: string): boolean {
  return assembly.features.some(({ systems }) => systems?.some(({ name, writes }) => name === system && !writes));
}

export function describeUsers(world: MatchWorld, systems: readonly SystemSwitch[], component: string): string {
  const users = (use: "reads" | "writes"): string[] =>
    systems.flatMap((each) => (each[use].includes(component) ? each.name : []));
  const undeclared = users("writes").filter((name) => declaresNoWrites(world, name));
  const writers = users("writes").filter((name) => !undeclared.includes(name));
  const perhaps = undeclared.length > 0 ? ` Perhaps by ${undeclared.join(", ")} too, with no writes declared.` : "";
  return `Read by ${users("reads").join(", ") || "nothing"}. Written by ${writers.join(", ") || "nothing"}.${perhaps}`;
}
