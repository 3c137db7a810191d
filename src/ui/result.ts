import type { Frame } from "../match/frame";
import { SIDE_NAMES, SIDES } from "../sim/court";
import { matchOf, scoreOf } from "../sim/world";
import { byId, setShown, setText } from "./dom";
import { figure } from "./records";
import { clockTime, verdict } from "./wording";

export function showResult(frame: Frame, brokenRecords: readonly string[]): void {
  const { world, role } = frame;
  const { level, longestRally, skipped, winner } = world.components.MatchState;
  byId("result").dataset.winner = SIDE_NAMES[winner[matchOf(world)]];
  setText(byId("result-heading"), verdict(frame, winner[matchOf(world)]));
  for (const side of SIDES) setText(byId(`result-${SIDE_NAMES[side]}`), String(scoreOf(world, side)));
  byId("result-figures").replaceChildren(
    figure("Time", clockTime(world.tick)),
    figure("Longest rally", longestRally[matchOf(world)]),
    ...(world.rules.levels ? [figure("Level", level[matchOf(world)])] : []),
  );
  const recordNote = brokenRecords.length > 0 ? `New record: ${brokenRecords.join(" and ")}` : "";
  setText(
    byId("result-note"),
    skipped[matchOf(world)] ? "Levels were skipped, so this run sets no record." : recordNote,
  );
  setShown(byId("play-again"), role !== "online");
  setShown(byId("rematch"), role === "online" && frame.localSides.length > 0);
}
