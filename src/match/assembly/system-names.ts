import { checkName } from "../../ecs/check";

/** The system with this name, or else the group: "lasers" stands for "lasers.fire", "lasers.hit" and so on. */
export function systemsCalled<Named extends { readonly name: string }>(
  systems: readonly Named[],
  name: string,
): Named[] {
  const exact = systems.filter((system) => system.name === name);
  return exact.length > 0 ? exact : systems.filter((system) => system.name.startsWith(`${name}.`));
}

/** As `systemsCalled`, but throws an error that lists the valid names if there is none. */
export function findSystems<Named extends { readonly name: string; readonly replaces?: string }>(
  systems: readonly Named[],
  name: string,
  what = "system",
): Named[] {
  const found = systemsCalled(systems, name);
  const replacement = found.length === 0 && systems.find(({ replaces }) => replaces === name);
  if (replacement) throw new RangeError(`${name} has been replaced by ${replacement.name}.`);
  if (found.length === 0)
    checkName(
      what,
      name,
      systems.map((system) => system.name),
    );
  return found;
}
