import { NOBODY, SIDES } from "../../sim/court";
import type { GameEvent } from "../../sim/events";
import { MATCH, phaseOf, scoreOf } from "../../sim/state";
import type { Frame, Presenter } from "../frame";
import { byId, setText } from "./dom";
import { isMatchPoint } from "./hud";
import { nameOfSide, verdict } from "./wording";

/** A screen reader queues all that it is given, and would fall behind a crowd of balls. */
const SECONDS_BETWEEN = 1;

export class Announcer implements Presenter {
  readonly name = "announcer";
  readonly about = "Tells screen readers the score, the level and the result.";
  readonly reads = ["MatchState", "Score", "Paddle"];
  private readonly region = byId("announcer");
  private told = "";
  private news = "";
  private quietSeconds = 0;

  hear({ label, side }: GameEvent, frame: Frame): void {
    if (label && !frame.isBackdrop) this.news = `${side === NOBODY ? "" : `${nameOfSide(frame, side)}: `}${label}. `;
  }

  present(frame: Frame): void {
    this.quietSeconds -= frame.seconds;
    if (this.quietSeconds > 0 && phaseOf(frame.world) !== "over") return;
    const standing = frame.isBackdrop ? "" : standingOf(frame);
    if (standing === this.told && this.news === "") return;
    setText(this.region, this.news + standing);
    this.told = standing;
    this.news = "";
    this.quietSeconds = SECONDS_BETWEEN;
  }

  reset(): void {
    this.quietSeconds = 0;
  }
}

function standingOf(frame: Frame): string {
  const { world } = frame;
  const { level, winner } = world.components.MatchState;
  const score = `${SIDES.map((side) => `${nameOfSide(frame, side)} ${scoreOf(world, side)}`).join(", ")}.`;
  if (phaseOf(world) === "over") return `${verdict(frame, winner[MATCH])}. ${score}`;
  const matchPoint = SIDES.some((side) => isMatchPoint(world, side)) ? " Match point." : "";
  return score + (world.rules.levels ? ` Level ${level[MATCH]}.` : "") + matchPoint;
}
