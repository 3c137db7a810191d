import { DIFFICULTIES } from "../sim/rules";
import type { Records } from "../storage/records";
import { byId, element } from "./dom";

export function figure(name: string, value: string | number): HTMLElement {
  return element("div", {}, element("dt", {}, name), element("dd", {}, String(value)));
}

export function showRecords({ bestLevelsScore, longestRally, wins }: Records): void {
  byId("records-best").replaceChildren(
    figure("Best Levels score", bestLevelsScore),
    figure("Longest rally", longestRally),
  );
  byId("records-wins").replaceChildren(...DIFFICULTIES.map((name) => figure(`Wins on ${name}`, wins[name])));
}
