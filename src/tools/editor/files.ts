import type { EditorState } from "@codemirror/state";
import * as v from "valibot";
import { setRecent } from "../../ecs/recent";
import { declarationIn, declaredName } from "../../match/sources";
import { StoredCollection } from "../../page/storage/stored-collection";
import { element, rebuild } from "../../page/ui/dom";
import { SOURCES } from "../../sandbox/sources";
import type { CodeBox } from "./code-box";

const MAX_UNDO_HISTORIES = 20;
const DRAFT = v.object({ text: v.string(), changed: v.number() });
const BLANK = "examples/blank.ts";
const FIRST_EXAMPLE = "examples/gravity.ts";
const FOLDERS = { Examples: "examples", Minigames: "src/catalog/minigames", "Built-in features": "src/features" };

/** The editor's files: the drafts, and the sources. A source becomes a draft when it is first changed. */
export class Files {
  readonly list = element("select", { ariaLabel: "File" });
  private readonly drafts = new StoredCollection("draft", 1, DRAFT, ({ text }) => ({
    label: "your code",
    file: (): [string, string] => [`${declaredName(text)}.ts`, text],
  }));
  /** How each file was left, so that each has its own undo history. */
  private readonly states = new Map<string, EditorState>();
  /** A draft's id, or the path of one of the sources. */
  private current = "";

  constructor(
    private readonly box: CodeBox,
    private readonly opened: () => void,
  ) {
    this.list.onfocus = (): void => this.fillList();
    this.list.onchange = (): void => this.open(this.list.value);
  }

  get isDraft(): boolean {
    return !(this.current in SOURCES);
  }

  openLatest(): void {
    this.open(this.drafts.list()[0]?.[0] ?? FIRST_EXAMPLE);
  }

  /** Opens the source or the draft that has this text, or else a new draft of it. */
  openSource(text: string): void {
    const source = Object.keys(SOURCES).find((path) => SOURCES[path] === text);
    const draft = this.drafts.list().find(([, each]) => each.text === text)?.[0];
    this.open(source ?? draft ?? this.drafts.keep({ text }));
  }

  keep(): void {
    const former = this.current;
    this.current = this.drafts.keep({ text: this.box.text }, this.isDraft ? former : undefined);
    if (this.current !== former) this.fillList();
  }

  removeDraft(): void {
    this.drafts.remove(this.current);
    this.open(FIRST_EXAMPLE);
  }

  /** Only the open draft's name can change as someone types. */
  relabel(): void {
    const [option] = this.list.selectedOptions;
    if (option && this.isDraft) option.text = labelOf({ text: this.box.text, changed: Date.now() });
  }

  /** A draft is listed by its name, and finding that takes a parse, which is too slow for each keystroke. */
  private fillList(): void {
    const sourcesIn = (folder: string): string[][] =>
      Object.keys(SOURCES)
        .filter((path) => path.startsWith(folder) && path !== BLANK)
        .map((path) => [declaredName(SOURCES[path]), path]);
    const drafts = this.drafts.list().map(([id, draft]) => [labelOf(draft), id]);
    const groups: [label: string, files: string[][]][] = [
      ["Your drafts", drafts],
      ["New", [["A blank feature", BLANK]]],
      ...Object.entries(FOLDERS).map(([label, folder]): [string, string[][]] => [label, sourcesIn(folder)]),
    ];
    rebuild(this.list, groups, () =>
      groups
        .filter(([, files]) => files.length > 0)
        .map(([label, files]) =>
          element("optgroup", { label }, ...files.map(([text, file]) => new Option(text, file))),
        ),
    );
    this.list.value = this.current;
  }

  private open(file: string): void {
    setRecent(this.states, this.current, this.box.state, MAX_UNDO_HISTORIES);
    this.current = file;
    this.box.open(SOURCES[file] ?? this.drafts.open(file)?.text ?? "", this.states.get(file));
    this.fillList();
    this.opened();
  }
}

function labelOf({ text, changed }: v.InferOutput<typeof DRAFT>): string {
  const time = new Date(changed).toLocaleString([], { dateStyle: "short", timeStyle: "short" });
  return `${declarationIn(text).minigame?.title ?? declaredName(text)}, ${time}`;
}
