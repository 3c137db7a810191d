import type { EditorState } from "@codemirror/state";
import { ALL_FEATURES } from "../../catalog/all-features";
import type { Game } from "../../catalog/games";
import { setRecent } from "../../ecs/recent";
import type { FeatureError } from "../../match/feature-error";
import { sourceFeaturesOf } from "../../match/loading";
import { declaredName } from "../../match/sources";
import { saveFile } from "../../page/shell/files";
import { keep } from "../../page/shell/keep";
import { element, rebuild, setAttribute } from "../../page/ui/dom";
import { offerUndo } from "../../page/ui/notices";
import { SOURCES } from "../../sandbox/sources";
import type { Note } from "../../sim/world";
import type { DebuggerContext, EditorPane } from "../debugger/context";
import { prefabChip } from "../debugger/entity-list";
import { button } from "../debugger/widgets";
import { CodeBox } from "./code-box";
import { DocumentBar } from "./document-bar";
import { FileList } from "./file-list";
import { LanguageClient } from "./language/client";
import type { GameNames, Mark } from "./language/messages";
import { renderReference, scrollToName } from "./reference";
import type { Runner } from "./runner";
import { TuningFields } from "./tuning-fields";
import { Workspace } from "./workspace";
import "./editor.css";

const MAX_LOG_LINES = 40;
const MAX_UNDO_HISTORIES = 20;

/** The debugger's page for writing a feature. */
export class Editor implements EditorPane {
  readonly element: HTMLElement;
  private readonly language = new LanguageClient();
  private readonly box = new CodeBox(this.language, {
    game: (): GameNames => this.gameNames(),
    run: (): unknown => this.run(),
    save: (): void => this.save(),
    changed: (): void => this.noteTyping(),
    checked: (marks): void => this.summarise(marks),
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
  private readonly list: FileList;
  private readonly bar: DocumentBar;
  /** How each file was left, so that each has its own undo history. */
  private readonly states = new Map<string, EditorState>();
  /** The file that the box holds, and its text as the document has it. */
  private shown = { key: "", text: "" };
  /** The kept game as it was before a Run gave it another title. It stays on offer until another file is opened. */
  private retitled: { game: Game; title: string } | undefined;
  private logs: string[] = [];
  private hasStartedLanguage = false;

  static async open(context: DebuggerContext, runner: Runner, share: () => Promise<void>): Promise<Editor> {
    const workspace = new Workspace(context.page, runner, SOURCES);
    await workspace.start();
    return new Editor(context, workspace, share);
  }

  private constructor(
    private readonly context: DebuggerContext,
    private readonly workspace: Workspace,
    share: () => Promise<void>,
  ) {
    const { features, session, documents } = context.page;
    this.list = new FileList(workspace, documents);
    this.bar = new DocumentBar(context, workspace, {
      revert: (): void => this.revert(),
      say: (text): void => this.say(text),
    });
    this.unload = button(context, "Unload", () => {
      const name = workspace.runningName;
      this.say(`${name} is off. ${workspace.unload() ?? ""}`);
    });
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
      if (workspace.needsRun && !this.run()) return;
      session.scene.interrupt?.();
      await share();
    });
    const keeper = button(context, "Keep", () => this.keep(), "Keep this game on the shelf");
    const tools = element("div", { className: "line" }, run, this.unload, this.list.element, keeper, send, save, help);
    const results = [this.outcome, this.types, this.tuning.element, this.palette, this.log];
    const parts = [
      element("div", { id: "editor-tools" }, tools, this.bar.element),
      this.box.element,
      this.reference,
      element("div", { id: "results" }, ...results),
    ];
    this.element = element("section", { id: "editor", ariaLabel: "Editor" }, ...parts);
    features.noted.listen((note) => this.hear(note));
    workspace.opened.listen(() => this.showFile());
    // After the change is whole: a Run alters the game, and then the file.
    workspace.changed.listen(() => queueMicrotask(() => this.followText()));
    this.showFile();
  }

  focus(): void {
    this.box.focus();
  }

  openGame(): void {
    const { doc } = this.context.page.session;
    if (this.workspace.doc !== doc) this.workspace.open(doc);
  }

  async runFile(text: string): Promise<void> {
    await this.workspace.openText(text);
    this.run();
  }

  refresh(): void {
    const { workspace } = this;
    const { assembly } = this.context.page.session.world;
    const prefabs = sourceFeaturesOf(assembly).flatMap((feature) => Object.entries(feature.prefabs));
    if (!this.hasStartedLanguage) this.startLanguage();
    workspace.follow();
    for (const part of [this.list, this.bar, this.tuning]) part.refresh();
    this.unload.disabled = !workspace.canUnload;
    rebuild(this.palette, prefabs, () => prefabs.map((entry) => prefabChip(this.context, ...entry)));
    rebuild(this.log, this.logs, () => this.logs.map((line) => element("li", {}, line)));
  }

  private get name(): string {
    return declaredName(this.workspace.file.text);
  }

  private get key(): string {
    return `${this.workspace.doc.id} ${this.workspace.file.id}`;
  }

  /** Returns whether the text is now on. `isRepeat` takes the place of the last run, for dragging. */
  private run(isRepeat = false): boolean {
    const { session } = this.context.page;
    const { doc } = this.workspace;
    const { id, game, title, isKept } = doc;
    this.logs = [];
    try {
      const restart = this.workspace.run(isRepeat);
      this.say(restart ? `${this.name} is on. ${restart}` : `${this.name} is on, from tick ${session.world.tick}.`);
      if (doc.id !== id && isKept) this.outcome.append(` This is a new game, and ${title} stays as it was.`);
      else if (isKept && doc.title !== title) this.retitled = { game, title };
      this.offerFormerTitle();
      return true;
    } catch (error) {
      const { message, line, logs = [] } = error as FeatureError;
      for (const log of logs) this.hear({ ...log, feature: this.name, tick: session.world.tick });
      this.complain(message, line);
      return false;
    } finally {
      this.context.change(() => {});
    }
  }

  private offerFormerTitle(): void {
    const { retitled } = this;
    if (!retitled) return;
    this.offer(`Keep ${retitled.title} too`, () => {
      this.context.page.documents.create(retitled.game).keep();
      this.retitled = undefined;
      this.say(`${retitled.title} is kept too, under Games.`);
    });
  }

  private async keep(): Promise<void> {
    const { page } = this.context;
    if (this.workspace.needsRun && !this.run()) return;
    const doc = await keep(page, page.session.doc);
    this.openGame();
    if (doc.entry.hasFailed) this.complain(`${doc.title} is not saved, since storage is full or blocked.`);
    else
      this.say(
        `${doc.title} is kept, under Games. ${doc.isReceived ? "A change makes a copy" : "It changes with each Run"}.`,
      );
  }

  /** As an edit, so that Ctrl+Z undoes it. */
  private revert(): void {
    const { text, ran = text } = this.workspace.file;
    this.box.replace({ from: 0, to: this.box.state.doc.length }, ran, true);
    // The box has its own line endings.
    this.workspace.revert();
    const { doc, file } = this.workspace;
    this.say("This is the last version that ran.");
    this.box.focus();
    offerUndo("Your changes have been reverted.", () => {
      this.workspace.open(doc, file.id);
      this.box.replace({ from: 0, to: this.box.state.doc.length }, text, true);
    });
  }

  private noteTyping(): void {
    const { workspace } = this;
    const { isReceived, title } = workspace.doc;
    const { text } = this.box;
    workspace.type(text);
    this.shown = { key: this.key, text };
    if (isReceived) this.say(`This is now your own copy of ${title}. The one that you were sent stays as it was.`);
  }

  private async showFile(): Promise<void> {
    const { doc, file } = this.workspace;
    this.retitled = undefined;
    setRecent(this.states, this.shown.key, this.box.state, MAX_UNDO_HISTORIES);
    this.shown = { key: this.key, text: file.text };
    this.box.open(file.text, this.states.get(this.key));
    this.say("Press Run, or Ctrl+Enter. Pause first, to see the ball's new path beside the old.");
    await this.list.reload();
    const draft = this.list.draftOf(doc.game.minigame);
    if (draft && !doc.isStored && doc === this.workspace.doc)
      this.offer(`Open your draft of ${draft.title}`, () => this.workspace.open(draft));
  }

  /** The maker's Undo, or another tab, may change the text. */
  private followText(): void {
    const { text } = this.workspace.file;
    if (text !== this.shown.text) this.box.open(text, this.box.state);
    this.shown = { key: this.key, text };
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
    saveFile(`${this.name}.ts`, this.workspace.file.text);
  }

  private hear({ feature, tick, text, line, stopped }: Note): void {
    if (stopped)
      this.complain(
        `${stopped} was switched off. Line ${line}: ${text}`,
        feature === this.workspace.runningName && !this.workspace.needsRun ? line : undefined,
      );
    else this.logs = [`tick ${tick}, ${feature}:${line}  ${text}`, ...this.logs].slice(0, MAX_LOG_LINES);
  }

  private say(message: string): void {
    this.outcome.className = "";
    this.outcome.replaceChildren(message.trim());
    this.box.markError();
  }

  private offer(label: string, work: () => unknown): void {
    this.outcome.append(" ", button(this.context, label, work));
  }

  private complain(message: string, line?: number): void {
    this.say(message);
    this.outcome.className = "wrong";
    this.box.markError(line, message);
  }
}
