import { dequal } from "dequal/lite";
import type { Assembly } from "../../../match/assembly";
import { playsToScore } from "../../../match/game";
import { isMatchPoint } from "../../../match/match-point";
import { playedGame, titleOfMatch } from "../../../match/setup";
import { RIGHT, SIDE_NAMES, SIDES } from "../../../sim/court";
import type { GameEvent } from "../../../sim/events";
import { isPlayed, MATCH, matchState, scoreOf } from "../../../sim/state";
import { type Frame, isCrowded, type Presenter, type SceneView } from "../../frame";
import type { Bindings } from "../../storage/bindings";
import { byId, element, rebuild, setAttribute, setShown, setText } from "../dom";
import { attempt } from "../notices";
import { verdict } from "../wording";
import { BoostChips } from "./boost-chips";
import { Countdown } from "./countdown";
import { isTeaching } from "./hints";
import type { HudValues } from "./hud-values";
import type { TouchButtons } from "./touch-buttons";

/** On a phone, more characters of values than this get a row of their own. */
const ROOM_FOR_VALUES = 18;
const BANNER_SECONDS = 1.6;
/** The band is filled at each event, and otherwise this often. In a crowd, where each frame has events, it is less often. */
const REFRESH_SECONDS = 0.1;
const CROWD_REFRESH_SECONDS = 0.25;
/** A rally of one or two is not worth a counter. */
export const NOTABLE_RALLY = 3;

export class Hud implements Presenter {
  readonly name = "hud";
  readonly about =
    "Fills the band above the court: the mode, the score, the rally, hints, power-ups and the big moments.";
  readonly reads = ["MatchState", "Score", "timers", "Paddle"];
  private readonly root = byId("hud");
  private readonly status = [byId("status-name"), byId("status-goal")];
  private readonly rally = byId("rally");
  private readonly scores = SIDE_NAMES.map((side) => byId(`score-${side}`));
  private readonly banner = byId("banner");
  private readonly figures = byId("values");
  private readonly undo = byId("undo");
  private readonly edit = byId("to-maker");
  private view: SceneView | undefined;
  private readonly countdown = new Countdown();
  private readonly boosts = new BoostChips();
  private bannerSeconds = 0;
  private sinceFilled = Infinity;
  private hasHeard = false;

  constructor(
    private readonly values: HudValues,
    private readonly touchButtons: TouchButtons,
    openMenu: () => unknown,
    private readonly bindings: () => Bindings,
    private readonly hasGamepad: () => boolean,
  ) {
    byId("pause-button").onclick = (): unknown => attempt(openMenu);
    this.undo.onclick = (): unknown => attempt(() => this.view?.offer?.onPress());
    this.edit.onclick = (): unknown => attempt(() => this.view?.onEdit?.());
  }

  hear({ type, side }: GameEvent, frame: Frame): void {
    const { world } = frame;
    this.hasHeard = true;
    if (type === "matchWon") this.showBanner(verdict(frame, side), side);
    if (type === "levelChanged") this.showBanner(`Level ${matchState(world, "level")}`, side);
    if (type === "goal" && isMatchPoint(world, side)) this.showBanner("Match point", side);
  }

  present(frame: Frame): void {
    const { view, seconds, isRunning } = frame;
    this.countdown.show(frame, this.bindings(), this.hasGamepad());
    if (isRunning) this.bannerSeconds -= seconds;
    this.sinceFilled += seconds;
    const isDue = isCrowded(frame)
      ? this.sinceFilled >= CROWD_REFRESH_SECONDS
      : this.sinceFilled >= REFRESH_SECONDS || this.hasHeard;
    if (view !== this.view && !dequal(view, this.view)) this.showView(view);
    if (isDue || !isRunning || seconds === 0) this.fill(frame);
  }

  reset(): void {
    this.bannerSeconds = 0;
    this.sinceFilled = Infinity;
  }

  private fill(frame: Frame): void {
    const { world, isBackdrop } = frame;
    const rally = matchState(world, "rally");
    const values = Object.entries(isBackdrop ? {} : this.values.of(frame));
    this.sinceFilled = 0;
    this.hasHeard = false;
    setShown(this.root, !isBackdrop);
    for (const [at, text] of statusOf(frame).entries()) setText(this.status[at], text);
    setText(this.rally, rally >= NOTABLE_RALLY ? `Rally ${rally}` : "");
    for (const side of SIDES) setText(this.scores[side], String(scoreOf(world, side)));
    setAttribute(document.body, "data-players", isPlayed(world, RIGHT) ? 2 : 1);
    rebuild(this.figures, values, () =>
      values.map(([label, value]) => element("div", {}, element("dt", {}, label), element("dd", {}, String(value)))),
    );
    this.root.classList.toggle("crowded", values.flat().join("").length > ROOM_FOR_VALUES);
    this.touchButtons.show(frame);
    this.boosts.show(world);
    setShown(this.banner, this.bannerSeconds > 0);
    this.root.classList.toggle("has-news", !this.banner.hidden || isTeaching(frame));
  }

  private showView(view: SceneView): void {
    const { pauseLabel, offer, onEdit, ping, connection, warmUp } = view;
    const texts = {
      "pause-label": pauseLabel,
      "undo-detail": offer?.detail,
      ping,
      resuming: connection,
      "warm-up": warmUp,
    };
    this.view = view;
    for (const [id, text] of Object.entries(texts)) {
      setText(byId(id), text ?? "");
      setShown(byId(id), text !== undefined);
    }
    setShown(this.undo, offer !== undefined);
    setShown(this.edit, onEdit !== undefined);
  }

  private showBanner(text: string, side: number): void {
    setText(this.banner, text);
    this.banner.className = SIDE_NAMES[side];
    this.bannerSeconds = BANNER_SECONDS;
  }
}

function statusOf({ world, view }: Frame): [name: string, goal: string] {
  const { level, skipped } = world.components.MatchState;
  const { levels, levelTable, winningScore } = world.rules;
  if (levels) {
    const endsSooner = winningScore > 0 && levelTable.some(({ from }) => from >= winningScore);
    const goal = endsSooner ? ` · to ${winningScore}` : ` of ${levelTable.length}`;
    return [`Level ${level[MATCH]}`, skipped[MATCH] ? " · skipped" : goal];
  }
  const isClose = SIDES.some((side) => isMatchPoint(world, side));
  const { winnerHooks, setup } = world.assembly;
  const target = winningScore ? ` · to ${winningScore}` : " · endless";
  const isBelowTarget = SIDES.every((side) => scoreOf(world, side) < winningScore);
  const hasTarget = winnerHooks.length === 0 || (isBelowTarget && countsPoints(world.assembly));
  const goal = isClose ? " · match point" : hasTarget ? target : "";
  return [view.titlePrefix + titleOfMatch(setup), goal];
}

/** Finding out reads the game's code, which is too slow for each frame. */
const answers = new WeakMap<Assembly, boolean>();

function countsPoints(assembly: Assembly): boolean {
  const answer = answers.get(assembly) ?? playsToScore(playedGame(assembly));
  answers.set(assembly, answer);
  return answer;
}
