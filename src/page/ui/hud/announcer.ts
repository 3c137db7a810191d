import { isMatchPoint } from "../../../match/match-point";
import { NOBODY, SIDES } from "../../../sim/court";
import type { GameEvent } from "../../../sim/events";
import { isPlayed, MATCH, phaseOf, scoreOf } from "../../../sim/state";
import type { Frame, Presenter } from "../../frame";
import type { Bindings } from "../../storage/bindings";
import { byId } from "../dom";
import { nameOfSide, verdict } from "../wording";
import { buttonHintsFor, isTeaching } from "./hints";
import type { HudValues } from "./hud-values";

/** A screen reader queues all that it is given, and would fall behind a crowd of balls. */
const SECONDS_BETWEEN = 1;
/** Of the events since it last spoke. */
const MAX_NEWS = 4;
/** Longer than a clock stands still, even at the slowest game speed. */
const STEADY_SECONDS = 2.2;

export class Announcer implements Presenter {
  readonly name = "announcer";
  readonly about = "Tells screen readers the score, the level and the result.";
  readonly reads = ["MatchState", "Score", "Paddle"];
  private readonly region = byId("announcer");
  private told = "";
  private said = "";
  private news: string[] = [];
  private isValueNew = false;
  private quietSeconds = 0;

  /** Each value in the HUD, and how long it has been what it is. */
  private steady = new Map<string, { value: number | string; seconds: number }>();

  constructor(
    private readonly values: HudValues,
    private readonly bindings: () => Bindings,
  ) {}

  hear({ label, side }: GameEvent, frame: Frame): void {
    if (!label || frame.isBackdrop) return;
    const item = `${side === NOBODY ? "" : `${nameOfSide(frame, side)}: `}${label}. `;
    this.news = [...this.news.filter((each) => each !== item), item].slice(-MAX_NEWS);
  }

  present(frame: Frame): void {
    const values = Object.entries(frame.isBackdrop ? {} : this.values.of(frame));
    if (this.noteValues(values, frame.seconds)) this.isValueNew = true;
    this.quietSeconds -= frame.seconds;
    if (this.quietSeconds > 0 && phaseOf(frame.world) !== "over") return;
    const standing = frame.isBackdrop ? "" : standingOf(frame) + this.buttonsOf(frame);
    if (standing === this.told && this.news.length === 0 && !this.isValueNew) return;
    const figures = values.map(([label, value]) => ` ${label} ${value}.`);
    const text = [...this.news, standing, ...figures].join("");
    if (text !== this.said) this.region.textContent = this.said = text;
    this.isValueNew = false;
    this.told = standing;
    this.news = [];
    this.quietSeconds = SECONDS_BETWEEN;
  }

  reset(): void {
    this.quietSeconds = 0;
  }

  /** Such as " Fire: D or /.", for as long as the screen teaches them. */
  private buttonsOf(frame: Frame): string {
    if (!isTeaching(frame)) return "";
    return buttonHintsFor(frame, this.bindings(), false)
      .map(({ parts }) => ` ${parts.flat().join(" ")}.`)
      .join("");
  }

  /** Returns true if a value has come, or has changed after standing for a while. A running clock is said only with the score. */
  private noteValues(values: readonly [string, number | string][], seconds: number): boolean {
    const before = this.steady;
    this.steady = new Map(
      values.map(([label, value]) => {
        const old = before.get(label);
        return [label, { value, seconds: old?.value === value ? old.seconds + seconds : 0 }];
      }),
    );
    return values.some(
      ([label, value]) =>
        before.get(label)?.value !== value && (before.get(label)?.seconds ?? Infinity) > STEADY_SECONDS,
    );
  }
}

function standingOf(frame: Frame): string {
  const { world } = frame;
  const { level, winner } = world.components.MatchState;
  const score = `${SIDES.filter((side) => isPlayed(world, side))
    .map((side) => `${nameOfSide(frame, side)} ${scoreOf(world, side)}`)
    .join(", ")}.`;
  if (phaseOf(world) === "over") return `${verdict(frame, winner[MATCH])}. ${score}`;
  const matchPoint = SIDES.some((side) => isMatchPoint(world, side)) ? " Match point." : "";
  return score + (world.rules.levels ? ` Level ${level[MATCH]}.` : "") + matchPoint;
}
