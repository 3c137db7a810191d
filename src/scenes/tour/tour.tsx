import { type JSX, render } from "preact";
import { standingAfter } from "../../catalog/tour/fit";
import type { TourOpponent } from "../../catalog/tour/opponents";
import { STAGES, starsFor, type TourStage } from "../../catalog/tour/stages";
import type { Setup } from "../../match/setup/setup";
import { setupOfStage } from "../../match/setup/stage-setup";
import type { Frame, SceneView } from "../../page/frame";
import { rgb, THEMES, type Theme } from "../../page/render/themes";
import type { Page } from "../../page/shell/page";
import { isAttended, isUntouched } from "../../page/storage/records";
import { byId } from "../../page/ui/dom";
import { Button } from "../../screens/parts/button";
import { chapterColours, Face, type Mood, Stars } from "../../screens/parts/face";
import type { Navigation } from "../../screens/parts/navigation";
import type { ResultProps } from "../../screens/result";
import { HALF_HEIGHT, HALF_WIDTH, RIGHT } from "../../sim/court";
import { paddleOf } from "../../sim/state";
import type { Stages } from "../play";
import "./tour.css";

/** How long a face shows what it thinks of a goal. */
const MOOD_MS = 1600;
/** By the stars that have been won. */
const PRAISE = ["", "Give away one point at most for two stars.", "Win to nil for three stars.", "A perfect game."];

type Needs = Pick<
  Page,
  "session" | "screens" | "systems" | "records" | "results" | "layout" | "effects" | "render" | "progress"
>;

/** What the Tour adds to any match that is one of its stages: the opponent's face and colours, the stars, and the way on. */
export class Tour implements Stages {
  private readonly badge = byId("opponent");
  private moodTimer = 0;
  private gaze = "";

  constructor(
    private readonly page: Needs,
    private readonly go: Navigation,
  ) {
    const { session, screens, systems } = page;
    systems.presented.listen((frame) => this.watchBall(frame));
    session.jumped.listen(() => this.showOpponent());
    session.heard.listen(({ type, side }) => {
      if (type === "goal") this.showMood(side === RIGHT ? "glad" : "sad");
      // At once, since the player may leave before the result shows.
      if (type === "matchWon") this.countResult();
    });
    // A match that was restored at its end has had no such event.
    screens.changed.listen(() => screens.top?.name === "result" && this.countResult());
    this.showOpponent();
  }

  setupOf(stage: number, isAuto: boolean): Setup {
    const { progress, records } = this.page;
    return setupOfStage(stage, isAuto ? progress.standingAt(stage, records.read().rating) : undefined);
  }

  view(): Partial<SceneView> | undefined {
    const { stage } = this;
    return stage && { opponentName: stage.host.name, aim: `${stage.name}: ${stage.hint}` };
  }

  /** Enter goes on after a win, and tries again after a loss. */
  result(): Partial<ResultProps> | undefined {
    const { stage, go } = this;
    if (!stage) return undefined;
    const { match, world } = this.page.session;
    const number = STAGES.indexOf(stage) + 1;
    const isAuto = world.rules.auto !== undefined;
    const stars = starsFor(world);
    const next = stars > 0 && this.page.progress.stars[number - 1] > 0 && STAGES[number];
    const note = stars > 0 && number === STAGES.length ? "That is the whole Tour." : PRAISE[stars] || stage.host.about;
    return {
      note: isUntouched(match) || stars === 0 ? note : "This match was changed, so its stars are not kept.",
      emblem: <Verdict host={stage.host} stars={stars} />,
      children: next && (
        <Button id="next-stage" class="primary" onPress={() => go.openMatch({ stage: number + 1, isAuto })}>
          {`Next: ${next.name}`}
        </Button>
      ),
      onTourMap: () => go.title().then(() => go.tour(isAuto)),
    };
  }

  private get stage(): TourStage | undefined {
    return STAGES[(this.page.session.world.rules.stage ?? 0) - 1];
  }

  /** Keeps what a finished stage has earned, and what it has shown of the player. */
  private countResult(): void {
    const { session, records, results, progress } = this.page;
    const { match, world, scene } = session;
    const { stage, auto } = world.rules;
    if (!stage || scene.name !== "play" || !match.isOver || !isUntouched(match)) return;
    if (!results.count(match, "stage")) return;
    const { rating } = records.read();
    if (isAttended(match, Infinity)) progress.award(stage, starsFor(world));
    if (auto && isAttended(match))
      progress.note(stage, standingAfter(world, progress.standingAt(stage, rating)), rating);
  }

  /** In steps, so that the page is seldom repainted. */
  private watchBall({ world }: Frame): void {
    if (!world.rules.stage) return;
    const { BallTarget, Position } = world.components;
    const { layout, effects } = this.page;
    const ball = BallTarget.ball[paddleOf(RIGHT)];
    const [x, y] = effects.isLively ? [Position.x[ball] / HALF_WIDTH, Position.y[ball] / HALF_HEIGHT] : [0, 0];
    const [right, up] = layout.turn === 0 ? [x, y] : [-y, x];
    const gaze = `${Math.round(3 * right)}px ${Math.round(-3 * up)}px`;
    if (gaze !== this.gaze) this.badge.style.setProperty("--gaze", gaze);
    this.gaze = gaze;
  }

  private showOpponent(): void {
    const host = this.stage?.host;
    document.body.classList.toggle("touring", host !== undefined);
    for (const [name, colour] of Object.entries(host ? chapterColours(host) : {}))
      document.body.style.setProperty(name, colour);
    this.page.render.chapterTheme = host && themeOf(host);
    this.showMood("calm");
  }

  private showMood(mood: Mood): void {
    const host = this.stage?.host;
    clearTimeout(this.moodTimer);
    render(host && [<Face host={host} mood={mood} />, <span>{host.name}</span>], this.badge);
    if (host && mood !== "calm") this.moodTimer = window.setTimeout(() => this.showMood("calm"), MOOD_MS);
  }
}

function Verdict({ host, stars }: { host: TourOpponent; stars: number }): JSX.Element {
  return (
    <div id="tour-verdict">
      <Face host={host} mood={stars > 0 ? "sad" : "glad"} />
      <Stars count={stars} />
    </div>
  );
}

const themes = new Map<TourOpponent, Theme>();

/** The same object each time, since a new theme repaints the digits. */
function themeOf(host: TourOpponent): Theme {
  const { neon } = THEMES;
  const { court, lines, own } = host.colours;
  const theme = themes.get(host) ?? {
    ...neon,
    court: rgb(court),
    lines: rgb(lines),
    looks: { ...neon.looks, right: rgb(own) },
  };
  themes.set(host, theme);
  return theme;
}
