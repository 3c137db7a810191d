import { standingAfter } from "../../catalog/tour/fit";
import type { TourOpponent } from "../../catalog/tour/opponents";
import { STAGES, starsFor, type TourStage } from "../../catalog/tour/stages";
import { setupOfStage } from "../../match/setup";
import type { Frame } from "../../page/frame";
import { rgb, THEMES, type Theme } from "../../page/render/themes";
import type { Page } from "../../page/shell/page";
import { isAttended, isUntouched } from "../../page/storage/records";
import { runAction } from "../../page/ui/actions";
import { byId, element, setText } from "../../page/ui/dom";
import { reveal } from "../../page/ui/focus";
import { choice } from "../../page/ui/forms/fields";
import { HALF_HEIGHT, HALF_WIDTH, RIGHT } from "../../sim/court";
import { paddleOf } from "../../sim/state";
import type { PlayScene } from "../play";
import { faceOf, type Mood, paint, starRow } from "./face";
import { buildMap } from "./map";
import "./tour.css";

/** How long a face shows what it thinks of a goal. */
const MOOD_MS = 1600;

type Needs = Pick<
  Page,
  "session" | "screens" | "systems" | "settings" | "records" | "results" | "layout" | "effects" | "render" | "progress"
>;

/** The Tour's screens, and the opponent's face, colours and hint over any match that is one of its stages. */
export class Tour {
  private readonly map = element("section", {
    id: "tour",
    className: "screen",
    role: "dialog",
    ariaLabel: "Tour",
    hidden: true,
  });
  private readonly badge = element("p", { id: "opponent", hidden: true });
  private readonly intro = element("div", { id: "intro", hidden: true });
  private readonly verdict = element("div", { id: "tour-verdict", hidden: true });
  private readonly onward = element("button", { type: "button", id: "next-stage", className: "primary", hidden: true });
  private readonly toMap = element("button", { type: "button", hidden: true }, "Tour map");
  private moodTimer = 0;
  private gaze = "";
  /** Whether Auto sets the next stage, and not its fixed tuning. */
  private isAuto = false;

  constructor(
    private readonly page: Needs,
    private readonly playScene: PlayScene,
  ) {
    const { session, screens, systems } = page;
    byId("title").after(this.map);
    byId("hud").append(this.badge);
    byId("hints").before(this.intro);
    byId("result-heading").before(this.verdict);
    byId("play-again").before(this.onward);
    byId("result").querySelector("[data-action=title]")?.before(this.toMap);
    this.toMap.onclick = (): void => this.launch(undefined, this.wasAuto);
    this.onward.onclick = (): void => this.launch((session.world.rules.stage ?? 0) + 1, this.wasAuto);
    const tuning = choice(
      "Opponents",
      [true, false],
      (isAuto) => {
        this.isAuto = isAuto;
        this.page.progress.choose(isAuto);
      },
      (isAuto) => (isAuto ? "At my level" : "Fixed"),
    );
    screens.whenShown("tour", () => {
      this.map.replaceChildren(buildMap(this.page.progress.stars, (stage) => this.play(stage), tuning.element));
      tuning.show(this.isAuto);
    });
    systems.presented.listen((frame) => this.watchBall(frame));
    // At once, since the player may leave before the result shows.
    session.heard.listen(({ type }) => type === "matchWon" && this.countResult());
    screens.whenShown("result", () => this.showResult());
    session.jumped.listen(() => this.showOpponent());
    session.heard.listen(({ type, side }) => type === "goal" && this.showMood(side === RIGHT ? "glad" : "sad"));
    this.showOpponent();
    if (screens.current === "result") this.showResult();
  }

  showMap(isAuto = this.page.progress.isAuto ?? this.page.settings.current.difficulty === "auto"): void {
    this.isAuto = isAuto;
    this.page.screens.push("tour");
    const next = this.map.querySelector<HTMLElement>("[data-first]");
    if (next) reveal(next);
  }

  /** With no stage, the map. A link to a stage is the same match for everyone, unless it asks for Auto. */
  launch(stage: number | undefined, isAuto: boolean | undefined): void {
    this.isAuto = isAuto ?? false;
    if (stage) this.play(stage);
    else {
      runAction("title");
      this.showMap(isAuto);
    }
  }

  /** The stage is set afresh, since its result has moved the player's standing. */
  retry(): void {
    this.launch(this.page.session.world.rules.stage, this.wasAuto);
  }

  private play(stage: number): void {
    const standing = this.page.progress.standingAt(stage, this.page.records.read().rating);
    this.playScene.startFrom(setupOfStage(stage, this.isAuto ? standing : undefined));
  }

  private get wasAuto(): boolean {
    return this.page.session.world.rules.auto !== undefined;
  }

  /** Keeps what a finished stage has earned, and what it has shown of the player. */
  private countResult(): void {
    const { session, records, results } = this.page;
    const { match, world, scene } = session;
    const { stage, auto } = world.rules;
    if (!stage || !scene.isLocalMatch || !isUntouched(match) || !results.count(match, "stage")) return;
    const { rating } = records.read();
    if (isAttended(match, Infinity)) this.page.progress.award(stage, starsFor(world));
    if (auto && isAttended(match))
      this.page.progress.note(stage, standingAfter(world, this.page.progress.standingAt(stage, rating)), rating);
  }

  /** In steps, so that the page is seldom repainted. */
  private watchBall({ world }: Frame): void {
    if (this.badge.hidden) return;
    const { BallTarget, Position } = world.components;
    const { layout, effects } = this.page;
    const ball = BallTarget.ball[paddleOf(RIGHT)];
    const [x, y] = effects.isLively ? [Position.x[ball] / HALF_WIDTH, Position.y[ball] / HALF_HEIGHT] : [0, 0];
    const [right, up] = layout.turn === 0 ? [x, y] : [-y, x];
    const gaze = `${Math.round(3 * right)}px ${Math.round(-3 * up)}px`;
    if (gaze !== this.gaze) this.badge.style.setProperty("--gaze", gaze);
    this.gaze = gaze;
  }

  private get stage(): TourStage | undefined {
    return STAGES[(this.page.session.world.rules.stage ?? 0) - 1];
  }

  private showOpponent(): void {
    const { stage } = this;
    const { render, session } = this.page;
    this.badge.hidden = this.intro.hidden = !stage;
    document.body.classList.toggle("touring", Boolean(stage));
    document.body.dataset.stage = String(session.world.rules.stage);
    render.chapterTheme = stage && themeOf(stage.host);
    if (!stage) return;
    paint(document.body, stage.host.colours);
    this.intro.replaceChildren(element("b", {}, `${stage.name}:`), " ", stage.hint);
    this.showMood("calm");
  }

  private showMood(mood: Mood): void {
    const host = this.stage?.host;
    clearTimeout(this.moodTimer);
    if (host) this.badge.replaceChildren(faceOf(host, mood), element("span", {}, host.name));
    if (mood !== "calm") this.moodTimer = window.setTimeout(() => this.showMood("calm"), MOOD_MS);
  }

  /** Enter goes on after a win, and tries again after a loss. */
  private showResult(): void {
    const { stage } = this;
    const { match, world } = this.page.session;
    const number = world.rules.stage ?? 0;
    const stars = starsFor(world);
    this.verdict.hidden = this.toMap.hidden = !stage;
    this.countResult();
    this.onward.hidden = !stage || stars === 0 || number === STAGES.length || !this.page.progress.stars[number - 1];
    byId("play-again").classList.toggle("primary", this.onward.hidden);
    if (!stage) return;
    this.onward.textContent = `Next: ${STAGES[number]?.name}`;
    this.verdict.replaceChildren(faceOf(stage.host, stars > 0 ? "sad" : "glad"), starRow(stars));
    const praise = ["", "Give away one point at most for two stars.", "Win to nil for three stars.", "A perfect game."];
    const note = stars > 0 && number === STAGES.length ? "That is the whole Tour." : praise[stars] || stage.host.about;
    if (stars === 0) setText(byId("result-heading"), `${stage.host.name} wins`);
    setText(
      byId("result-note"),
      isUntouched(match) || stars === 0 ? note : "This match was changed, so its stars are not kept.",
    );
  }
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
