import { dequal } from "dequal/lite";
import type { Assembly } from "../../../match/assembly/assembly";
import { isMatchPoint } from "../../../match/match-point";
import { playsToScore } from "../../../match/setup/game";
import { playedGame, titleOfMatch } from "../../../match/setup/setup";
import { RIGHT, SIDES } from "../../../sim/court";
import type { GameEvent } from "../../../sim/events";
import { isPlayed, MATCH, matchState, scoreOf } from "../../../sim/state";
import type { Controls } from "../../controls/controls";
import { type Frame, isCrowded, type Presenter, type SceneView } from "../../frame";
import type { Bindings } from "../../storage/bindings";
import { byId } from "../dom";
import { rendererOf } from "../rendering";
import { verdict } from "../wording";
import { Band } from "./band";
import { boostsOf } from "./boost-chips";
import { Countdown } from "./countdown";
import { bandHintsFor, isTeaching } from "./hints";
import type { HudValues } from "./hud-values";
import { TouchButtons, watchForTouch } from "./touch-buttons";

/** On a phone, more characters of values than this get a row of their own. */
const ROOM_FOR_VALUES = 18;
const BANNER_SECONDS = 1.6;
/** The band is filled at each event, and otherwise this often. In a crowd, where each frame has events, it is less often. */
const REFRESH_SECONDS = 0.1;
const CROWD_REFRESH_SECONDS = 0.25;
/** A rally of one or two is not worth a counter. */
const NOTABLE_RALLY = 3;

export class Hud implements Presenter {
  readonly name = "hud";
  readonly about =
    "Fills the band above the court: the mode, the score, the rally, hints, power-ups and the big moments.";
  readonly reads = ["MatchState", "Score", "timers", "Paddle"];
  private readonly root = byId("hud");
  private readonly showBand = rendererOf(Band, byId("band"));
  private readonly showButtons = rendererOf(TouchButtons, byId("touch-buttons"));
  private readonly countdown = new Countdown();
  private view: SceneView | undefined;
  private banner = { text: "", side: 0 };
  private bannerSeconds = 0;
  private sinceFilled = Infinity;
  private hasHeard = false;

  constructor(
    private readonly values: HudValues,
    private readonly controls: Pick<Controls, "buttons" | "presses" | "gamepads">,
    private readonly openMenu: () => unknown,
    private readonly bindings: () => Bindings,
  ) {
    watchForTouch();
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
    this.countdown.show(frame, this.bindings(), this.controls.gamepads.isConnected);
    if (isRunning) this.bannerSeconds -= seconds;
    this.sinceFilled += seconds;
    const isDue = isCrowded(frame)
      ? this.sinceFilled >= CROWD_REFRESH_SECONDS
      : this.sinceFilled >= REFRESH_SECONDS || this.hasHeard;
    if (isDue || !isRunning || seconds === 0 || !dequal(view, this.view)) this.fill(frame);
  }

  reset(): void {
    this.bannerSeconds = 0;
    this.sinceFilled = Infinity;
  }

  private fill(frame: Frame): void {
    const { world, view, isBackdrop, localSides } = frame;
    const { root, controls } = this;
    const rally = matchState(world, "rally");
    const values = Object.entries(isBackdrop ? {} : this.values.of(frame));
    const banner = this.bannerSeconds > 0 ? this.banner : undefined;
    const hints = isTeaching(frame) ? bandHintsFor(frame, this.bindings(), controls.gamepads.isConnected) : undefined;
    const labels = world.assembly.buttons.map(({ label }) => label);
    const players = isPlayed(world, RIGHT) ? "2" : "1";
    this.view = view;
    this.sinceFilled = 0;
    this.hasHeard = false;
    this.showBand({
      view,
      status: statusOf(frame),
      rally: rally >= NOTABLE_RALLY ? `Rally ${rally}` : "",
      scores: SIDES.map((side) => scoreOf(world, side)),
      boosts: SIDES.map((side) => boostsOf(world, side)),
      values,
      banner,
      hints,
      onPause: this.openMenu,
    });
    this.showButtons({ controls, labels, sides: labels.length > 0 ? localSides : [] });
    if (document.body.dataset.players !== players) document.body.dataset.players = players;
    root.toggleAttribute("hidden", isBackdrop);
    root.classList.toggle("crowded", values.flat().join("").length > ROOM_FOR_VALUES);
    root.classList.toggle("has-news", Boolean(banner ?? hints));
  }

  private showBanner(text: string, side: number): void {
    this.banner = { text, side };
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
