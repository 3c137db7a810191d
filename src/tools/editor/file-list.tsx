import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { declarationIn, declaredName } from "../../match/setup/sources";
import type { Page } from "../../page/shell/page";
import type { Listing } from "../../page/storage/database";
import type { GameDocument, SourceFile } from "../../page/storage/game-document";
import { SOURCES } from "../../sandbox/sources";
import { describeTime } from "../../screens/parts/descriptions";
import { useStored } from "../../screens/parts/stored";
import { BLANK, type Workspace } from "./workspace";

const FOLDERS = { Examples: "examples", Minigames: "src/catalog/minigames", "Built-in features": "src/features" };
const FIRST_COUNT = 15;

type Choice = [label: string, value: string, choose: () => unknown];

interface Props {
  readonly page: Pick<Page, "documents" | "database">;
  readonly workspace: Workspace;
}

/** The editor's list: the open game's files, the player's other drafts and games, and the built-in sources. */
export function FileList({ page: { documents, database }, workspace }: Props): JSX.Element {
  const { doc, files, file } = workspace;
  const [count, setCount] = useState(FIRST_COUNT);
  const read = (): Promise<Listing<GameDocument>[]> =>
    Promise.all([documents.list("draft", count), documents.list("kept", count)]);
  const [drafts, games] = useStored(database, read, [count]) ?? [];
  const others = (docs: readonly GameDocument[] = []): Choice[] =>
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
  const more: Choice = ["Older drafts and games…", "more", (): void => setCount(4 * count)];
  const hasMore = [drafts, games].some((listing) => listing && listing.total > count);
  const groups: [label: string, choices: Choice[]][] = [
    [
      "This game",
      files.map((each) => [labelOf(workspace, each), `file ${each.id}`, (): void => workspace.open(doc, each.id)]),
    ],
    ["Your drafts", others(drafts?.items)],
    ["Your games", [...others(games?.items), ...(hasMore ? [more] : [])]],
    ["New", [example(BLANK, "A blank feature"), ["A file in this game", "add", (): void => workspace.addFile()]]],
    ...Object.entries(FOLDERS).map(([label, folder]): [string, Choice[]] => [
      label,
      Object.keys(SOURCES).flatMap((path) => (path.startsWith(folder) && path !== BLANK ? [example(path)] : [])),
    ]),
  ];
  const choose = (chosen: string): unknown =>
    groups
      .flatMap(([, choices]) => choices)
      .find(([, value]) => value === chosen)?.[2]();
  return (
    <select aria-label="File" value={`file ${file.id}`} onChange={(event) => choose(event.currentTarget.value)}>
      {groups.map(
        ([label, choices]) =>
          choices.length > 0 && (
            <optgroup label={label}>
              {choices.map(([text, value]) => (
                <option value={value}>{text}</option>
              ))}
            </optgroup>
          ),
      )}
    </select>
  );
}

function labelOf(workspace: Workspace, file: SourceFile): string {
  if (workspace.isExample(file)) return `${declaredName(file.text)}, an example`;
  const isUnused = file.ran !== undefined && !workspace.isInGame(file);
  const isWaiting = workspace.doc.files.includes(file) && file.text !== file.ran;
  return declaredName(file.text) + (isWaiting ? ", not run" : isUnused ? ", not in use" : "");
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
