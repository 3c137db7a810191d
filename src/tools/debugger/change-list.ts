import type { MatchWorld } from "../../match/assembly";
import type { SystemStep } from "../../match/history/step-system";
import { element } from "../../page/ui/dom";
import { describeChange } from "./explain";
import { nameOfEntity } from "./widgets";

const MAX_ROWS = 40;

/** What one system wrote, old and new, with the selected entity's fields first. */
export function listChanges({ system, changes }: SystemStep, world: MatchWorld, selected: number): HTMLElement[] {
  const { length } = changes;
  const heading = element(
    "p",
    {},
    element("b", {}, system),
    ` changed ${length || "no"} field${length === 1 ? "" : "s"}`,
  );
  const sorted = changes.toSorted((a, b) => Number(b.id === selected) - Number(a.id === selected));
  const rows = sorted.slice(0, MAX_ROWS).map((change) => {
    const cells = [
      nameOfEntity(world, change.id),
      `${change.component}.${change.field}`,
      describeChange(world, change),
    ];
    return element("tr", {}, ...cells.map((text) => element("td", {}, text)));
  });
  const rest =
    length > MAX_ROWS ? [element("p", {}, `and ${length - MAX_ROWS} more, which pong.stepSystem() returns`)] : [];
  return [heading, element("table", {}, element("tbody", {}, ...rows)), ...rest];
}
