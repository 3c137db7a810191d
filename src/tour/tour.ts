import type { App } from "../app/app";
import { rgb, THEMES, type Theme } from "../render/themes";
import { RIGHT } from "../sim/court";
import { isUntouched } from "../storage/records";
import { byId, element, setText } from "../ui/dom";
import { reveal } from "../ui/focus";
import { faceOf, type Mood, paint, starRow } from "./face";
import { buildMap } from "./map";
import type { Host } from "./opponents";
import { Progress } from "./progress";
import { rulesForStage, STAGES, starsFor, type TourStage } from "./stages";
import "./tour.css";

/** How long a face shows what it thinks of a goal. */
const MOOD_MS = 1600;

/** The Tour's screens, and the opponent's face, colours and hint over any match that is one of its stages. */
export class Tour {
  private readonly progress = new Progress();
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

  constructor(private readonly app: App) {
    const { session, screens } = app;
    byId("title").after(this.map);
    byId("hud").append(this.badge);
    byId("hints").before(this.intro);
    byId("result-heading").before(this.verdict);
    byId("play-again").before(this.onward);
    byId("result").querySelector("[data-action=title]")?.before(this.toMap);
    this.toMap.onclick = (): void => this.launch();
    this.onward.onclick = (): void => this.play((session.world.rules.stage ?? 0) + 1);
    screens.whenShown("tour", () =>
      this.map.replaceChildren(buildMap(this.progress.read(), (stage) => this.play(stage))),
    );
    screens.whenShown("result", () => this.showResult());
    session.jumped.listen(() => this.dress());
    session.heard.listen(({ type, side }) => type === "goal" && this.showMood(side === RIGHT ? "glad" : "sad"));
    this.dress();
    if (screens.current === "result") this.showResult();
  }

  showMap(): void {
    this.app.screens.push("tour");
    const next = this.map.querySelector<HTMLElement>("[data-first]");
    if (next) reveal(next);
  }

  /** With no stage, the map. */
  launch(stage?: number): void {
    if (stage) this.play(stage);
    else {
      this.app.navigation.showTitle();
      this.showMap();
    }
  }

  private play(stage: number): void {
    this.app.navigation.playBy(rulesForStage(stage));
  }

  private get stage(): TourStage | undefined {
    return STAGES[(this.app.session.world.rules.stage ?? 0) - 1];
  }

  private dress(): void {
    const { stage } = this;
    const { render } = this.app;
    this.badge.hidden = this.intro.hidden = !stage;
    document.body.classList.toggle("touring", Boolean(stage));
    render.chapterTheme = stage && themeOf(stage.host);
    if (!stage) return;
    paint(document.body, stage.host.colours);
    this.intro.replaceChildren(element("b", {}, stage.name), element("p", {}, stage.hint));
    this.showMood("calm");
  }

  private showMood(mood: Mood): void {
    const host = this.stage?.host;
    clearTimeout(this.moodTimer);
    if (host) this.badge.replaceChildren(faceOf(host, mood), host.name);
    if (mood !== "calm") this.moodTimer = window.setTimeout(() => this.showMood("calm"), MOOD_MS);
  }

  /** Enter goes on after a win, and tries again after a loss. */
  private showResult(): void {
    const { stage } = this;
    const { match, world } = this.app.session;
    const number = world.rules.stage ?? 0;
    const stars = starsFor(world);
    this.verdict.hidden = this.toMap.hidden = !stage;
    this.onward.hidden = !stage || stars === 0 || number === STAGES.length;
    byId("play-again").classList.toggle("primary", this.onward.hidden);
    if (!stage) return;
    this.onward.textContent = `Next: ${STAGES[number]?.name}`;
    this.verdict.replaceChildren(faceOf(stage.host, stars > 0 ? "sad" : "glad"), starRow(stars));
    if (isUntouched(match)) this.progress.award(number, stars);
    const praise = ["", "Give away one point at most for two stars.", "Win to nil for three stars.", "A perfect game."];
    const note = stars > 0 && number === STAGES.length ? "That is the whole Tour." : praise[stars] || stage.host.about;
    if (stars === 0) setText(byId("result-heading"), `${stage.host.name} wins`);
    setText(
      byId("result-note"),
      isUntouched(match) || stars === 0 ? note : "This match was changed, so its stars are not kept.",
    );
  }
}

const themes = new Map<Host, Theme>();

/** The same object each time, since a new theme repaints the digits. */
function themeOf(host: Host): Theme {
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
