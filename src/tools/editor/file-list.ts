import { declarationIn, declaredName } from "../../match/sources";
import type { Documents } from "../../page/storage/documents";
import type { GameDocument, SourceFile } from "../../page/storage/game-document";
import { element, rebuild } from "../../page/ui/dom";
import { describeTime } from "../../page/ui/wording";
import { SOURCES } from "../../sandbox/sources";
import { BLANK, type Workspace } from "./workspace";

const FOLDERS = { Examples: "examples", Minigames: "src/catalog/minigames", "Built-in features": "src/features" };
const FIRST_COUNT = 15;

type Choice = [label: string, value: string, choose: () => unknown];

/** The editor's list: the open game's files, the player's other drafts and games, and the built-in sources. */
export class FileList {
  readonly element = element("select", { ariaLabel: "File" });
  private choices: Choice[] = [];
  private count = FIRST_COUNT;
  private stored: Record<"drafts" | "games", readonly GameDocument[]> = { drafts: [], games: [] };
  private hasMore = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly documents: Documents,
  ) {
    this.element.onfocus = (): unknown => this.reload();
    this.element.onchange = (): unknown => this.choices.find(([, value]) => value === this.element.value)?.[2]();
    workspace.opened.listen(() => this.reload());
  }

  /** The newest draft of this built-in minigame, if there is one. */
  draftOf(minigame: string | undefined): GameDocument | undefined {
    return minigame ? this.stored.drafts.find(({ game }) => game.minigame === minigame) : undefined;
  }

  async reload(): Promise<void> {
    const [drafts, games] = await Promise.all([
      this.documents.list("draft", this.count),
      this.documents.list("kept", this.count),
    ]);
    this.stored = { drafts: drafts.items, games: games.items };
    this.hasMore = Math.max(drafts.total, games.total) > this.count;
    this.refresh();
  }

  refresh(): void {
    const { workspace, stored } = this;
    const { doc, files, file } = workspace;
    const others = (docs: readonly GameDocument[]): Choice[] =>
      docs
        .filter((other) => other !== doc && other.isStored)
        .map((other) => [
          `${nameOf(other)}, ${other.isReceived ? "sent to you, " : ""}${describeTime(other.entry.changed)}`,
          other.id,
          (): void => workspace.open(other),
        ]);
    const example = (path: string, label = nameOfExample(path)): Choice => [
      label,
      path,
      (): void => workspace.openExample(path),
    ];
    const groups: [label: string, choices: Choice[]][] = [
      [
        "This game",
        files.map((each) => [this.labelOf(each), `file ${each.id}`, (): void => workspace.open(doc, each.id)]),
      ],
      ["Your drafts", others(stored.drafts)],
      ["Your games", [...others(stored.games), ...(this.hasMore ? [this.more] : [])]],
      ["New", [example(BLANK, "A blank feature"), ["A file in this game", "add", (): void => workspace.addFile()]]],
      ...Object.entries(FOLDERS).map(([label, folder]): [string, Choice[]] => [
        label,
        Object.keys(SOURCES).flatMap((path) => (path.startsWith(folder) && path !== BLANK ? [example(path)] : [])),
      ]),
    ];
    this.choices = groups.flatMap(([, choices]) => choices);
    rebuild(this.element, groups, () =>
      groups
        .filter(([, choices]) => choices.length > 0)
        .map(([label, choices]) =>
          element("optgroup", { label }, ...choices.map(([text, value]) => new Option(text, value))),
        ),
    );
    // Setting it while the list is open would move the highlight.
    if (this.element.value !== `file ${file.id}`) this.element.value = `file ${file.id}`;
  }

  private get more(): Choice {
    const showMore = (): unknown => {
      this.count *= 4;
      return this.reload();
    };
    return ["Older drafts and games…", "more", showMore];
  }

  private labelOf(file: SourceFile): string {
    if (this.workspace.isExample(file)) return `${declaredName(file.text)}, an example`;
    const isUnused = file.ran !== undefined && !this.workspace.isInGame(file);
    const isWaiting = this.workspace.doc.files.includes(file) && file.text !== file.ran;
    return declaredName(file.text) + (isWaiting ? ", not run" : isUnused ? ", not in use" : "");
  }
}

/** A draft of features goes by its newest file, since it has no game of its own to be called after. */
export function nameOf(doc: GameDocument, text = doc.files[0]?.text): string {
  return doc.isPortable && text !== undefined ? (declarationIn(text).minigame?.title ?? declaredName(text)) : doc.title;
}

/** Typing fills the reader's memory with half-typed texts, which would push these out. */
const exampleNames = new Map<string, string>();

function nameOfExample(path: string): string {
  if (!exampleNames.has(path)) exampleNames.set(path, declaredName(SOURCES[path]));
  return exampleNames.get(path) ?? "";
}
