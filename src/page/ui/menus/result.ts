import { estimateIn, firstRating } from "../../../catalog/auto";
import { clockTime } from "../../../kit/helpers";
import { COUNTDOWN_TICKS, SIDE_NAMES, SIDES } from "../../../sim/court";
import { MATCH, scoreOf } from "../../../sim/state";
import type { Frame } from "../../frame";
import { byId, setShown, setText } from "../dom";
import { verdict } from "../wording";
import { figure } from "./records";

export function showResult(
  frame: Frame,
  brokenRecords: readonly string[],
  rating: "kept" | "not kept" | "none",
  best?: number,
): void {
  const { world, view } = frame;
  const { level, longestRally, skipped, winner } = world.components.MatchState;
  byId("result").dataset.winner = SIDE_NAMES[winner[MATCH]];
  setText(byId("result-heading"), verdict(frame, winner[MATCH]));
  for (const side of SIDES) setText(byId(`result-${SIDE_NAMES[side]}`), String(scoreOf(world, side)));
  byId("result-figures").replaceChildren(
    ...(best === undefined ? [] : [figure("Best", best)]),
    figure("Time", clockTime(world.tick - COUNTDOWN_TICKS)),
    figure("Longest rally", longestRally[MATCH]),
    ...(world.rules.levels ? [figure("Level", level[MATCH])] : []),
    ...(rating === "none" ? [] : ratingFigure(frame, rating === "kept")),
  );
  const recordNote = brokenRecords.length > 0 ? `New record: ${brokenRecords.join(" and ")}` : "";
  setText(byId("result-note"), skipped[MATCH] ? "Levels were skipped, so this run sets no record." : recordNote);
  setShown(byId("play-again"), view.afterResult === "play-again");
  setShown(byId("rematch"), view.afterResult === "rematch" && frame.localSides.length > 0);
}

function ratingFigure({ world, localSides }: Frame, isKept: boolean): HTMLElement[] {
  const [before, after] = [firstRating(world.rules), estimateIn(world)?.value].map(
    (value) => value && Math.round(value),
  );
  if (before === undefined || after === undefined || localSides.length !== 1) return [];
  const change = `${after < before ? "−" : "+"}${Math.abs(after - before)}`;
  return [figure(`Rating ${change}${isKept ? "" : ", not kept"}`, after)];
}
