import { CLASSIC, newGame } from "../../catalog/games";
import { builtInMinigame } from "../../catalog/minigames/index";
import { hasCodeToEdit } from "../../match/setup/game";
import { declarationIn, declaredName, featureFrom, sourceFeaturesOf } from "../../match/setup/sources";
import type { Page } from "../../page/shell/page";
import { Signal } from "../../page/signal";
import type { GameDocument, SourceFile } from "../../page/storage/game-document";
import { newId } from "../../page/storage/rows";
import type { Runner } from "./runner";

export const BLANK = "examples/blank.ts";
const FIRST_EXAMPLE = "examples/gravity.ts";
/** How many kept games are looked through for the one whose code was last worked on. */
const RECENT = 5;

/** Which document and which of its files the editor has open, and all that can be done to them. It needs no page. */
export class Workspace {
  /** Sent when another file has been opened. */
  readonly opened = new Signal();
  /** Sent when the document has changed, by whatever hand. */
  readonly changed = new Signal();
  doc!: GameDocument;
  private fileId: string | undefined;
  /** An example that is shown in the document, and is no part of it until it is typed in or run. */
  private example: SourceFile | undefined;
  /** The document that was on screen when the editor last looked. */
  private followed: GameDocument | undefined;
  private stopListening = (): void => {};

  /** `sources` are the built-in ones, by path. */
  constructor(
    private readonly page: Pick<Page, "session" | "features" | "documents">,
    private readonly runner: Runner,
    private readonly sources: Readonly<Record<string, string>>,
  ) {
    this.openExample(FIRST_EXAMPLE);
    page.session.reassigned.listen(() => this.follow());
  }

  /** The document's texts, each source of its game that has none yet, and its built-in minigame's. */
  get files(): SourceFile[] {
    const { game, files } = this.doc;
    const isBuiltIn = !game.code.some((source) => declarationIn(source).minigame);
    const builtIn = isBuiltIn && game.minigame ? [this.sources[`src/catalog/minigames/${game.minigame}.ts`]] : [];
    const sources = [...game.code, ...builtIn].filter((text) => text && !files.some(({ ran }) => ran === text));
    // By name, since a game's sources may change places. Only code that has never run can have one twice.
    const names = sources.map(declaredName);
    const untouched = sources.map((text, at) => ({
      id: `source ${names[at]}${names.indexOf(names[at]) < at ? at : ""}`,
      text,
      ran: text,
    }));
    const all = [...files, ...untouched];
    const example = this.example ?? (all.length === 0 && { id: FIRST_EXAMPLE, text: this.sources[FIRST_EXAMPLE] });
    return example ? [...all, example] : all;
  }

  get file(): SourceFile {
    const { files } = this;
    return files.find(({ id }) => id === this.fileId) ?? this.mainFileAmong(files);
  }

  get hasUnrunText(): boolean {
    return this.doc.files.some(({ text, ran }) => text !== ran);
  }

  /** Whether the match on screen is this document's, or has one of its features loaded. */
  get isOnScreen(): boolean {
    const { session, features } = this.page;
    const { doc } = this;
    return doc === session.doc || (doc.isPortable && features.loaded.some((source) => doc.game.code.includes(source)));
  }

  /** The name under which the open file is running, or in the maker is part of the court. */
  get runningName(): string | undefined {
    const { ran } = this.file;
    if (ran === undefined || !this.isOnScreen || !this.doc.game.code.includes(ran)) return undefined;
    const { session, features } = this.page;
    const name = declaredName(ran);
    return session.scene.name === "maker" || features.names.includes(name) ? name : undefined;
  }

  /** A minigame that is no built-in one has nothing to go back to. */
  get canUnload(): boolean {
    const name = this.runningName;
    const { minigame } = this.page.session.world.assembly;
    return name !== undefined && (name !== minigame?.name || builtInMinigame(name) !== undefined);
  }

  /** Whether Keep or Share would leave out what the editor shows. A file that was unloaded is left out on purpose. */
  get needsRun(): boolean {
    const { doc, file } = this;
    const { session } = this.page;
    const isRunning = sourceFeaturesOf(session.world.assembly).some(({ source }) => source === file.text);
    if (doc !== session.doc) return !this.isOnScreen || !isRunning;
    if (doc.game.code.includes(file.text)) return !isRunning && session.scene.name !== "maker";
    return doc.files.includes(file) && file.text !== file.ran;
  }

  isInGame({ ran }: SourceFile): boolean {
    const { game } = this.doc;
    const isBuiltIn = ran === this.sources[`src/catalog/minigames/${game.minigame}.ts`];
    return ran !== undefined && (game.code.includes(ran) || isBuiltIn);
  }

  open(doc: GameDocument, fileId?: string, example?: SourceFile): void {
    this.stopListening();
    this.stopListening = doc.changed.listen(() => this.changed.send());
    this.doc = doc;
    this.example = example;
    this.fileId = fileId;
    this.fileId = this.file.id;
    this.opened.send();
  }

  /** Opens the game on screen, when another has come that has anything to edit. */
  follow(): void {
    const { doc, scene } = this.page.session;
    if (doc === this.followed) return;
    this.followed = doc;
    const hasCode = hasCodeToEdit(doc.game) || doc.files.length > 0;
    // A feature that is being tried in one game after another stays open.
    const isInUse = this.doc.isStored && this.isOnScreen && doc.game.code.length === 0;
    if (doc !== this.doc && (scene.name === "maker" || (!isInUse && (hasCode || doc.isStored)))) this.open(doc);
  }

  /** Opens the game on screen, or with nothing to edit there the code that was last worked on. */
  async start(): Promise<void> {
    const { session, documents } = this.page;
    const lists = await Promise.all([documents.list("draft", 1), documents.list("kept", RECENT)]);
    const [latest] = lists
      .flatMap(({ items }) => items)
      .filter(({ files, game, isReceived }) => !isReceived && files.length + game.code.length > 0)
      .sort((one, other) => other.entry.changed - one.entry.changed);
    this.follow();
    if (latest && this.doc !== session.doc) this.open(latest);
  }

  /** A minigame opens as its game, and any other source as a new draft, but in the maker as a part of the court. */
  openExample(path: string): void {
    const { session, documents } = this.page;
    const text = this.sources[path];
    const minigame = builtInMinigame(declaredName(text))?.name;
    const { game, isStored } = session.doc;
    if (!minigame) {
      const joinsCourt = session.scene.name === "maker" && this.runner.belongsOnScreen(text);
      this.open(joinsCourt ? session.doc : documents.create(CLASSIC), path, { id: path, text });
    } else if (!isStored && game.minigame === minigame && game.code.length === 0) this.open(session.doc);
    else this.open(documents.create(newGame({ minigame })));
  }

  addFile(): void {
    this.open(this.doc, BLANK, { id: BLANK, text: this.sources[BLANK] });
  }

  /** For a file from the disk. It joins the document that it belongs in, or that has its text already. */
  async openText(text: string): Promise<void> {
    const { session, documents } = this.page;
    const name = declaredName(text);
    const hasText = ({ files }: GameDocument): boolean => files.some((file) => file.text === text);
    const isEarlierCopy = (file: SourceFile): boolean => !file.isEdited && declaredName(file.text) === name;
    const doc = this.runner.belongsOnScreen(text)
      ? session.doc
      : hasText(this.doc) || (this.doc.isPortable && this.doc.files.some(isEarlierCopy))
        ? this.doc
        : ((await documents.list("draft", Infinity)).items.find(hasText) ?? documents.create(CLASSIC));
    const same = doc.files.find((file) => file.text === text);
    const earlier = same ?? doc.files.find(isEarlierCopy);
    const file = { id: newId(), ran: doc.game.code.find((source) => source === text), ...earlier, text };
    if (!same) doc.change(doc.game, [file, ...doc.files.filter((each) => each !== earlier)]);
    this.open(doc, file.id);
  }

  type(text: string): void {
    this.store({ text, isEdited: true });
  }

  /** Goes back to the version that last ran. */
  revert(): void {
    const { text, ran = text } = this.file;
    if (ran !== text) this.type(ran);
  }

  /** Returns why the match has had to start again, if it has. */
  run(isRepeat = false): string | undefined {
    const { session } = this.page;
    const { file, files } = this;
    const { name } = featureFrom(file.text);
    const joinsCourt = session.scene.name === "maker" && this.doc.isPortable && this.runner.belongsOnScreen(file.text);
    const doc = joinsCourt ? session.doc : this.doc;
    if (doc !== this.doc) {
      this.open(doc, file.id, file);
      return this.run();
    }
    const formerName = this.isInGame(file) ? declaredName(file.ran ?? "") : undefined;
    // A kept game may have the only copy of a source that another file is about to replace.
    const displaced = files.find(
      (each) =>
        each.id !== file.id && !doc.files.includes(each) && this.isInGame(each) && declaredName(each.text) === name,
    );
    const spares = displaced && doc.isKept && !doc.isReceived ? [{ ...displaced, id: newId(), isEdited: true }] : [];
    const restart = this.runner.run(doc, file.text, { formerName, isRepeat });
    this.example = undefined;
    // A file that last ran as this very text, and has been typed in since, would be taken for this one.
    const hasTwin = doc.files.some(({ text, ran }) => ran === file.text && text !== ran);
    if (doc.files.includes(file) || hasTwin || spares.length > 0) this.store({ ...file, ran: file.text }, spares);
    else this.fileId = this.files.find(({ ran }) => ran === file.text)?.id;
    this.followed = session.doc;
    return restart;
  }

  unload(): string | undefined {
    const { ran } = this.file;
    const note = this.runner.unload(this.runningName ?? "");
    this.fileId = this.files.find((file) => file.ran === ran)?.id;
    return note;
  }

  /** Whether a file is only being shown, and is no part of the document yet. */
  isExample(file: SourceFile): boolean {
    return !this.doc.files.includes(file) && !this.isInGame(file);
  }

  /** An example is nothing to delete, and must not stand for its whole game. */
  get canRemove(): boolean {
    return this.doc.isStored && !this.isExample(this.file);
  }

  /** Whether Delete takes only the open file, since the game doesn't use it. */
  get isSpareFile(): boolean {
    const { doc, file } = this;
    return doc.files.includes(file) && !this.isInGame(file) && (this.files.length > 1 || doc.isKept);
  }

  /** Returns a way to undo that. */
  remove(): () => void {
    const { doc, file, isSpareFile } = this;
    if (isSpareFile)
      doc.change(
        doc.game,
        doc.files.filter((each) => each !== file),
      );
    const restore = isSpareFile ? (): void => doc.change(doc.game, [file, ...doc.files]) : doc.remove();
    if (isSpareFile) this.open(doc);
    else this.open(this.page.documents.create(CLASSIC));
    return (): void => {
      restore();
      this.open(doc, file.id);
    };
  }

  /** Text that is waiting to be run, or else the game's minigame, or else its last source. */
  private mainFileAmong(files: readonly SourceFile[]): SourceFile {
    const inGame = files.filter((file) => this.isInGame(file));
    const waiting = this.doc.files.find(({ text, ran }) => text !== ran);
    return waiting ?? inGame.find(({ text }) => declarationIn(text).minigame) ?? inGame.at(-1) ?? files[0];
  }

  private store(changes: Partial<SourceFile>, others: readonly SourceFile[] = []): void {
    const { doc } = this;
    const file = { ...this.file, ...changes };
    const id = doc.files.some((each) => each.id === file.id) ? file.id : newId();
    this.fileId = id;
    this.example = undefined;
    doc.change(doc.game, [{ ...file, id }, ...doc.files.filter((each) => each.id !== id), ...others]);
  }
}
