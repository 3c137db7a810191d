import { ALL_FEATURES } from "../../catalog/all-features";
import type { Game } from "../../catalog/games";
import type { FeatureError } from "../../match/feature-error";
import { titleOf } from "../../match/game";
import { sourceFeaturesOf } from "../../match/loading";
import { declaredName } from "../../match/sources";
import { saveFile } from "../../page/shell/files";
import { keepGame, keptIdOf, MY_GAMES } from "../../page/storage/games";
import { element, rebuild, setAttribute, setText } from "../../page/ui/dom";
import { dismissNotice } from "../../page/ui/notices";
import { SOURCES } from "../../sandbox/sources";
import type { Note } from "../../sim/world";
import type { DebuggerContext, EditorPane } from "../debugger/context";
import { prefabChip } from "../debugger/entity-list";
import { button } from "../debugger/widgets";
import { CodeBox } from "./code-box";
import { Files } from "./files";
import { LanguageClient } from "./language/client";
import type { GameNames, Mark } from "./language/messages";
import { renderReference, scrollToName } from "./reference";
import { TuningFields } from "./tuning-fields";
import "./editor.css";

const MAX_LOG_LINES = 40;

/** The debugger's page for writing a feature. */
export class Editor implements EditorPane {
  readonly element: HTMLElement;
  private readonly language = new LanguageClient();
  private readonly box = new CodeBox(this.language, {
    game: (): GameNames => this.gameNames(),
    run: (): unknown => this.run(),
    save: (): void => this.save(),
    changed: (): void => this.files.keep(),
    checked: (marks): void => this.summarise(marks),
  });
  private readonly files: Files = new Files(this.box, () => {
    this.formerName = this.name;
    this.say("Press Run, or Ctrl+Enter. Pause first, to see the ball's new path beside the old.");
  });
  private readonly tuning = new TuningFields(
    this.box,
    (isRepeat) => this.run(isRepeat),
    () => this.context.page.session.freeze(),
  );
  private readonly types = element("p", { id: "types", role: "status" });
  private readonly outcome = element("p", { id: "outcome", role: "status" });
  private readonly palette = element("div", { className: "chips" });
  private readonly log = element("ol", { id: "log", ariaLabel: "Log", tabIndex: 0 });
  private readonly reference = element("div", { id: "reference", hidden: true, tabIndex: 0 });
  private readonly unload: HTMLButtonElement;
  private readonly discard: HTMLButtonElement;
  private logs: string[] = [];
  /** The name that the file declared when it was opened, or last run. */
  private formerName = "";
  private hasStartedLanguage = false;
  /** The text as the panel last showed it. */
  private shownSource = "";

  constructor(
    private readonly context: DebuggerContext,
    share: (game: Game) => Promise<void>,
  ) {
    const { features, session } = context.page;
    this.unload = button(context, "Unload", () => {
      features.unload(this.name);
      this.say(`${this.name} is off.`);
    });
    this.discard = button(
      context,
      "Delete",
      () => confirm(`Delete your draft of ${this.name}?`) && this.files.removeDraft(),
      "Delete this draft",
    );
    this.reference.append(...renderReference(SOURCES["docs/kit.md"]));
    const help = button(context, "Reference", () => {
      setAttribute(help, "aria-pressed", this.reference.hidden);
      this.reference.hidden = !this.reference.hidden;
      scrollToName(this.reference, this.box.wordAtCaret);
    });
    const run = Object.assign(
      button(context, "Run", () => this.run()),
      { id: "run", title: "Ctrl+Enter" },
    );
    const save = Object.assign(
      button(context, "Save", () => this.save(), "Save as a file"),
      { title: "Ctrl+S" },
    );
    const send = button(context, "Share", async () => {
      if (!this.isRunning && !(await this.run())) return;
      session.scene.interrupt?.();
      await share(session.scene.game);
    });
    const keep = button(
      context,
      "Keep",
      async () => {
        if (!this.isRunning && !(await this.run())) return;
        keepGame(session.scene.game, session.match);
        const isSaved = MY_GAMES.isSaved(keptIdOf(session.scene.game) ?? "");
        const title = titleOf(session.scene.game);
        if (isSaved) this.say(`${title} is kept, under Games. It changes with each Run.`);
        else this.complain(`${title} is not saved, since storage is full or blocked.`);
      },
      "Keep this game on the shelf",
    );
    const tools = element(
      "div",
      { className: "line" },
      run,
      this.unload,
      this.files.list,
      keep,
      send,
      save,
      this.discard,
      help,
    );
    const below = element(
      "div",
      { id: "results" },
      this.outcome,
      this.types,
      this.tuning.element,
      this.palette,
      this.log,
    );
    this.element = element(
      "section",
      { id: "editor", ariaLabel: "Editor" },
      tools,
      this.box.element,
      this.reference,
      below,
    );
    features.noted.listen((note) => this.hear(note));
    this.files.openLatest();
  }

  focus(): void {
    this.box.focus();
  }

  openSource(source: string): void {
    this.files.openSource(source);
  }

  /** Resolves to whether the text is now on. `isRepeat` takes the place of the last run, for dragging. */
  async run(isRepeat = false): Promise<boolean> {
    const { features, session } = this.context.page;
    this.logs = [];
    try {
      dismissNotice();
      const restart = await features.run(this.box.text, { formerName: this.formerName, isRepeat });
      this.formerName = this.name;
      this.say(restart ? `${this.name} is on. ${restart}` : `${this.name} is on, from tick ${session.world.tick}.`);
    } catch (error) {
      const { message, line, logs = [] } = error as FeatureError;
      for (const log of logs) this.hear({ ...log, feature: this.name, tick: session.world.tick });
      this.complain(message, line);
    }
    await this.context.change(() => {});
    return this.isRunning;
  }

  refresh(): void {
    const { features, session } = this.context.page;
    const prefabs = sourceFeaturesOf(session.world.assembly).flatMap((feature) => Object.entries(feature.prefabs));
    if (!this.hasStartedLanguage) this.startLanguage();
    if (this.shownSource !== this.box.text) this.files.relabel();
    this.shownSource = this.box.text;
    this.tuning.refresh();
    this.unload.disabled = !features.names.includes(this.name);
    this.discard.disabled = !this.files.isDraft;
    rebuild(this.palette, prefabs, () => prefabs.map((entry) => prefabChip(this.context, ...entry)));
    rebuild(this.log, this.logs, () => this.logs.map((line) => element("li", {}, line)));
  }

  private get name(): string {
    return declaredName(this.box.text);
  }

  private get isRunning(): boolean {
    return sourceFeaturesOf(this.context.page.session.world.assembly).some(({ source }) => source === this.box.text);
  }

  private async startLanguage(): Promise<void> {
    this.hasStartedLanguage = true;
    this.types.replaceChildren("Fetching the type checker. Run doesn't wait for it.");
    try {
      await this.language.start();
      this.box.checkSoon();
    } catch {
      const retry = button(this.context, "Try again", () => void this.startLanguage());
      this.types.replaceChildren(
        "The type checker didn't load, so there are no marks or completions. Run still works. ",
        retry,
      );
    }
  }

  private gameNames(): GameNames {
    const { eventTypes, schedule } = this.context.page.session.world.assembly;
    const builtIn = ALL_FEATURES.flatMap(({ events = {}, minigame }) => (minigame ? [] : Object.keys(events)));
    return { events: [...eventTypes, ...builtIn], systems: schedule.map(({ name }) => name) };
  }

  /** The first mark is spelt out, for whoever has no pointer to rest on it. */
  private summarise(marks: readonly Mark[]): void {
    const [first] = [...marks].sort((one, other) => one.from - other.from);
    this.types.className = first ? "marked" : "";
    if (!first) {
      this.types.replaceChildren("No mistakes found. F1 explains the name at the caret.");
      return;
    }
    const line = button(this.context, `Line ${this.box.state.doc.lineAt(first.from).number}`, () =>
      this.box.goTo(first.from),
    );
    this.types.replaceChildren(line, ` ${first.message}${marks.length > 1 ? ` (${marks.length - 1} more)` : ""}`);
  }

  private save(): void {
    saveFile(`${this.name}.ts`, this.box.text);
  }

  private hear({ feature, tick, text, line, stopped }: Note): void {
    if (stopped)
      this.complain(
        `${stopped} was switched off. Line ${line}: ${text}`,
        feature === this.name && this.isRunning ? line : undefined,
      );
    else this.logs = [`tick ${tick}, ${feature}:${line}  ${text}`, ...this.logs].slice(0, MAX_LOG_LINES);
  }

  private say(message: string): void {
    this.outcome.className = "";
    setText(this.outcome, message);
    this.box.markError();
  }

  private complain(message: string, line?: number): void {
    this.say(message);
    this.outcome.className = "wrong";
    this.box.markError(line, message);
  }
}
