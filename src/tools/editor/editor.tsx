import type { EditorState } from "@codemirror/state";
import { render } from "preact";
import { ALL_FEATURES } from "../../catalog/all-features";
import type { Game } from "../../catalog/games";
import { setRecent } from "../../ecs/recent";
import type { FeatureError } from "../../match/setup/feature-error";
import { declaredName } from "../../match/setup/sources";
import { saveFile } from "../../page/shell/files";
import { keep } from "../../page/shell/keep";
import { SOURCES } from "../../sandbox/sources";
import type { Note } from "../../sim/world";
import type { DebuggerContext, EditorPane } from "../debugger/context";
import { CodeBox } from "./code-box";
import { EditorView, type Status } from "./editor-view";
import { LanguageClient } from "./language/client";
import type { GameNames, Mark } from "./language/messages";
import type { Runner } from "./runner";
import { Workspace } from "./workspace";

const MAX_LOG_LINES = 40;
const MAX_UNDO_HISTORIES = 20;
/** How many drafts are looked through for one of the built-in minigame that has been opened. */
const RECENT_DRAFTS = 15;

/** The debugger's page for writing a feature. */
export class Editor implements EditorPane {
  readonly element = Object.assign(document.createElement("section"), { id: "editor" });
  private readonly language = new LanguageClient();
  private readonly box = new CodeBox(this.language, {
    game: (): GameNames => this.gameNames(),
    run: (): unknown => this.run(),
    save: (): void => this.save(),
    changed: (): void => this.noteTyping(),
    checked: (marks): void => this.summarise(marks),
  });
  private outcome: Status = { text: "" };
  private types: Status = { text: "" };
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
    private readonly share: () => Promise<void>,
  ) {
    const { features } = context.page;
    this.element.setAttribute("aria-label", "Editor");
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
    if (!this.hasStartedLanguage) this.startLanguage();
    this.workspace.follow();
    this.draw();
  }

  private draw(): void {
    const { workspace, context } = this;
    const unload = (): void => this.say(`${workspace.runningName} is off. ${workspace.unload() ?? ""}`);
    const send = async (): Promise<void> => {
      if (workspace.needsRun && !this.run()) return;
      await this.share();
    };
    const view = (
      <EditorView
        context={context}
        workspace={workspace}
        box={this.box}
        outcome={this.outcome}
        types={this.types}
        logs={this.logs}
        onRun={(isRepeat) => this.run(isRepeat)}
        onUnload={unload}
        onKeep={() => this.keep()}
        onShare={send}
        onSave={() => this.save()}
        onRevert={() => this.revert()}
        onCopied={() => this.say("This is now a copy. The original stays as it was.")}
      />
    );
    render(view, this.element);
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
      const isNewGame = isKept && doc.id !== id;
      const news = restart ? `${this.name} is on. ${restart}` : `${this.name} is on, from tick ${session.world.tick}.`;
      this.say(isNewGame ? `${news} This is a new game, and ${title} stays as it was.` : news);
      if (isKept && !isNewGame && doc.title !== title) this.retitled = { game, title };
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
    this.context.page.deletions.offerUndo("Your changes have been reverted.", () => {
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
    const { items } = await this.context.page.documents.list("draft", RECENT_DRAFTS);
    const draft = doc.game.minigame && items.find(({ game }) => game.minigame === doc.game.minigame);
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
    this.showTypes({ text: "Fetching the type checker. Run doesn't wait for it." });
    try {
      await this.language.start();
      this.box.checkSoon();
    } catch {
      this.showTypes({
        text: "The type checker didn't load, so there are no marks or completions. Run still works.",
        action: { label: "Try again", onPress: () => this.startLanguage() },
      });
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
    if (!first) this.showTypes({ text: "No mistakes found. F1 explains the name at the caret." });
    else
      this.showTypes({
        text: `${first.message}${marks.length > 1 ? ` (${marks.length - 1} more)` : ""}`,
        isWrong: true,
        action: {
          label: `Line ${this.box.state.doc.lineAt(first.from).number}`,
          onPress: () => this.box.goTo(first.from),
        },
      });
  }

  private showTypes(types: Status): void {
    this.types = types;
    this.draw();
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
    this.showOutcome({ text: message.trim() });
    this.box.markError();
  }

  private offer(label: string, onPress: () => unknown): void {
    this.showOutcome({ ...this.outcome, action: { label, onPress } });
  }

  private complain(message: string, line?: number): void {
    this.showOutcome({ text: message.trim(), isWrong: true });
    this.box.markError(line, message);
  }

  /** It is drawn once the change that it tells of is whole. */
  private showOutcome(outcome: Status): void {
    this.outcome = outcome;
    queueMicrotask(() => this.draw());
  }
}
