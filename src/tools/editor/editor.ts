import * as v from "valibot";
import type { FeatureError } from "../../match/feature-error";
import type { MadeCourt } from "../../match/formats/made-court";
import { textFeaturesOf } from "../../match/loading";
import { declaredName } from "../../match/texts";
import { saveFile } from "../../page/shell/files";
import { StoredCollection } from "../../page/storage/stored-collection";
import { element, rebuild, setAttribute, setText } from "../../page/ui/dom";
import { dismissNotice } from "../../page/ui/notices";
import { SOURCES } from "../../sandbox/sources";
import type { Note } from "../../sim/world";
import type { DebuggerContext, EditorPane } from "../debugger/context";
import { prefabChip } from "../debugger/entity-list";
import { button } from "../debugger/widgets";
import { CodeBox } from "./code-box";
import { completeFor } from "./completion";
import { renderReference } from "./reference";
import "./editor.css";

const DRAFT = v.object({ text: v.string(), changed: v.number() });
const FIRST_EXAMPLE = "examples/gravity.ts";
const MOST_LOG_LINES = 40;

/** The debugger's page for writing a feature. An example becomes a draft when it is first changed. */
export class Editor implements EditorPane {
  readonly element: HTMLElement;
  private readonly drafts = new StoredCollection("draft", 1, DRAFT);
  private readonly files = element("select", { ariaLabel: "File" });
  private readonly outcome = element("p", { id: "outcome", role: "status" });
  private readonly palette = element("div", { className: "chips" });
  private readonly log = element("ol", { id: "log", ariaLabel: "Log", tabIndex: 0 });
  private readonly reference = element("div", { id: "reference", hidden: true, tabIndex: 0 });
  private readonly box: CodeBox;
  private readonly unload: HTMLButtonElement;
  private readonly discard: HTMLButtonElement;
  /** A draft's id, or the path of one of the sources. */
  private file = FIRST_EXAMPLE;
  private logs: string[] = [];

  constructor(
    private readonly context: DebuggerContext,
    private readonly share: (court: MadeCourt) => Promise<void>,
  ) {
    const { features, session } = context.page;
    this.box = new CodeBox(
      (context) => completeFor(session.world.game, context),
      () => this.run(),
      () => this.keep(),
    );
    this.files.onfocus = (): void => this.listFiles();
    this.files.onchange = (): void => this.open(this.files.value);
    this.unload = button(context, "Unload", () => {
      features.unload(this.name);
      this.say(`${this.name} is off.`);
    });
    this.discard = button(context, "Delete", () => this.remove(), "Delete this draft");
    this.reference.append(...renderReference(SOURCES["docs/kit.md"]));
    const help = button(context, "Reference", () => {
      setAttribute(help, "aria-pressed", this.reference.hidden);
      this.reference.hidden = !this.reference.hidden;
    });
    const run = button(context, "Run", () => this.run());
    run.id = "run";
    run.title = "Ctrl+Enter";
    const save = button(context, "Save", () => saveFile(`${this.name}.ts`, this.box.text), "Save as a file");
    const tools = element("div", { className: "line" }, run, this.unload, this.files, save, this.discard, help);
    this.element = element(
      "section",
      { id: "editor", ariaLabel: "Editor" },
      tools,
      this.box.element,
      this.reference,
      this.outcome,
      this.palette,
      this.log,
    );
    features.noted.listen((note) => this.hear(note));
    this.open(this.drafts.list()[0]?.[0] ?? FIRST_EXAMPLE);
  }

  focus(): void {
    this.box.focus();
  }

  openText(text: string): void {
    const source = Object.keys(SOURCES).find((path) => SOURCES[path] === text);
    const draft = this.drafts.list().find(([, each]) => each.text === text)?.[0];
    this.open(source ?? draft ?? this.drafts.keep({ text }));
  }

  refresh(): void {
    const { features, session } = this.context.page;
    const prefabs = textFeaturesOf(session.world.game).flatMap((feature) => Object.entries(feature.prefabs));
    this.unload.disabled = !features.names.includes(this.name);
    rebuild(this.palette, prefabs, () => prefabs.map((entry) => prefabChip(this.context, ...entry)));
    rebuild(this.log, this.logs, () => this.logs.map((line) => element("li", {}, line)));
  }

  private get name(): string {
    return declaredName(this.box.text);
  }

  private open(file: string): void {
    this.file = file;
    this.box.open(SOURCES[file] ?? this.drafts.open(file)?.text ?? "");
    this.say("Press Run, or Ctrl+Enter. Pause first, to see the ball's new path beside the old.");
    this.listFiles();
  }

  private keep(): void {
    this.file = this.drafts.keep({ text: this.box.text }, this.file in SOURCES ? undefined : this.file);
    this.listFiles();
  }

  private remove(): void {
    if (!confirm(`Delete your draft of ${this.name}?`)) return;
    this.drafts.remove(this.file);
    this.open(FIRST_EXAMPLE);
  }

  private listFiles(): void {
    const time = (changed: number): string =>
      new Date(changed).toLocaleString([], { dateStyle: "short", timeStyle: "short" });
    const sourcesIn = (folder: string): string[][] =>
      Object.keys(SOURCES).flatMap((path) => (path.startsWith(folder) ? [[declaredName(SOURCES[path]), path]] : []));
    const groups = {
      "Your drafts": this.drafts
        .list()
        .map(([id, { text, changed }]) => [`${declaredName(text)}, ${time(changed)}`, id]),
      Examples: sourcesIn("examples"),
      "Edit a copy": sourcesIn("src/features"),
    };
    rebuild(this.files, groups, () =>
      Object.entries(groups).map(([label, files]) =>
        element(
          "optgroup",
          { label, hidden: files.length === 0 },
          ...files.map(([text, file]) => new Option(text, file)),
        ),
      ),
    );
    this.files.value = this.file;
    this.discard.disabled = this.file in SOURCES;
  }

  async run(): Promise<void> {
    const { features, session } = this.context.page;
    try {
      const name = await features.load(this.box.text);
      this.logs = [];
      dismissNotice();
      this.say(`${name} is on, from tick ${session.world.tick}.`);
    } catch (error) {
      this.complain((error as Error).message, (error as FeatureError).line);
    }
    await this.context.change(() => {});
  }

  private hear({ feature, tick, text, line, stopped }: Note): void {
    const isShown = textFeaturesOf(this.context.page.session.world.game).some(
      (each) => each.name === feature && each.text === this.box.text,
    );
    if (stopped) this.complain(`${stopped} was switched off. Line ${line}: ${text}`, isShown ? line : undefined);
    else this.logs = [`tick ${tick}, ${feature}:${line}  ${text}`, ...this.logs].slice(0, MOST_LOG_LINES);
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
