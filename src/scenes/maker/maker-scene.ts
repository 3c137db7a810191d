import { dequal } from "dequal/lite";
import { twinOf } from "../../catalog/courts/fair";
import type { Game } from "../../catalog/games";
import { builtInMinigame } from "../../catalog/minigames/index";
import type { Assembly } from "../../match/assembly";
import { MAX_PIECES } from "../../match/formats/game-schema";
import { declaredMinigame, ownsFeature } from "../../match/game";
import type { Match } from "../../match/match";
import { declaredName, featureFrom, hasRun } from "../../match/sources";
import { asTitle, cleanLine } from "../../match/title";
import type { PadButton } from "../../page/controls/pad-reader";
import { BackgroundTask } from "../../page/shell/background-task";
import { openSandbox } from "../../page/shell/on-demand";
import type { Page } from "../../page/shell/page";
import type { GameDocument } from "../../page/storage/game-document";
import { onAction } from "../../page/ui/actions";
import { BUILT_IN_SCHEMA, boxOfPiece, piecePicture } from "../../page/ui/court/court-picture";
import { offerToPlace } from "../../page/ui/court/placing";
import { byId, capitalised, element, rebuild, setShown, setText } from "../../page/ui/dom";
import { AgainstChoice } from "../../page/ui/menus/against";
import { reportFailure } from "../../page/ui/notices";
import type { AnyPrefab } from "../../sim/components";
import { phaseOf } from "../../sim/state";
import { type LocalNeeds, LocalScene } from "../local-scene";
import { problemsOf, simulate } from "./advice";
import { Board } from "./board";
import { Draft } from "./draft";
import { freeSpotNear, isSame, moved, paletteOf } from "./pieces";
import { Preview, previewSetup } from "./preview";
import { buildRulesForm } from "./rules-form";
import { Toolbar } from "./toolbar";

/** Of each frame, for the simulation. */
const SIMULATION_MS = 3;
const PAD_HINT = "A places a piece and puts it down. LB and RB pick one, X deletes it and Y turns it.";

export type MakerNeeds = LocalNeeds & Pick<Page, "layout" | "features" | "newMatch" | "settings">;

/** The scene in which a court is edited. Each change is saved, and shown in a rally at once. */
export class MakerScene extends LocalScene<MakerNeeds> {
  readonly name = "maker";
  override readonly refusals = { rewind: "The maker's rally can't be rewound. Press Play first." };
  protected override readonly isBackdrop = true;
  readonly isPreview = true;
  doc: GameDocument | undefined;
  draft!: Draft;
  private preview!: Preview;
  /** Code with which the preview could not start. */
  private faultyCode: readonly string[] | undefined;
  private stopListening = (): void => {};
  readonly against = new AgainstChoice(this.page.settings);
  private readonly board = new Board(this.page, () => ({ draft: this.draft, preview: this.preview }));
  private readonly toolbar = new Toolbar(() => ({ draft: this.draft, schema: this.world.schema }));
  private readonly simulation = new BackgroundTask<string | undefined>();
  private readonly nameField = byId<HTMLInputElement>("court-name");
  private readonly showRules = buildRulesForm(() => this.draft);
  /** What the preview was started from, and the game that the palette was built from. */
  private previewed: unknown;
  private paletteAssembly: Assembly | undefined;

  constructor(
    page: MakerNeeds,
    private readonly leave: () => void,
  ) {
    super(page);
    const { screens, features } = page;
    byId("court-rules").after(this.against.element);
    this.nameField.oninput = (): void => this.draft.change({ title: asTitle(this.nameField.value) }, this.nameField);
    onAction("run-court-code", async () => {
      await openSandbox();
      this.faultyCode = undefined;
      for (const source of this.game.code) featureFrom(source);
    });
    onAction("add-court-code", () => this.addCode(this.addable));
    onAction("drop-court-code", () => {
      this.removeCode();
      features.unloadAll();
    });
    addEventListener("keydown", (event) => screens.current === "maker" && this.toolbar.press(event));
  }

  override get game(): Game {
    return this.page.session.doc.game;
  }

  /** A game that is not kept yet is kept from its first change. The one that was last being made keeps its undo history. */
  open(doc: GameDocument): void {
    if (doc !== this.doc) {
      this.draft = new Draft(doc);
      const { pieces } = this.draft.game;
      this.draft.isMirrored = pieces.every((piece) => pieces.some((other) => isSame(other, twinOf(piece))));
    }
    this.doc = doc;
    this.page.session.enter(this, this.startPreview(), doc);
  }

  enter(): void {
    const { doc } = this.page.session;
    let { game } = doc;
    this.stopListening = doc.changed.listen(() => {
      if (doc.game === game) return;
      game = doc.game;
      doc.keep();
      this.followRules();
    });
    this.page.session.clock.setSpeed(1);
    this.against.show();
    this.page.screens.show("maker", this.leave);
    this.refresh();
    byId("palette").querySelector("button")?.focus({ preventScroll: true });
  }

  exit(): void {
    this.stopListening();
  }

  override advance(seconds: number): void {
    this.followRules();
    super.advance(seconds);
    if (this.page.screens.current === "maker") this.refresh();
  }

  pressPad(button: PadButton): boolean {
    return this.page.screens.current === "maker" && (this.toolbar.pressPad(button) || this.board.pressPad(button));
  }

  /** The player's loaded sources, but for those whose names the game has already. */
  private get addable(): string[] {
    return this.page.features.loaded.filter((source) => !ownsFeature(this.game, declaredName(source)));
  }

  private addCode(sources: readonly string[], gesture?: unknown): void {
    this.draft.change({ code: [...this.game.code, ...sources] }, gesture);
  }

  /** The pieces and the minigame that need the code go with it. */
  private removeCode(): void {
    const isBuiltIn = (piece: AnyPrefab): boolean =>
      Object.entries(piece).every(
        ([name, fields = {}]) =>
          name in BUILT_IN_SCHEMA && Object.keys(fields).every((field) => field in BUILT_IN_SCHEMA[name]),
      );
    const { minigame, pieces } = this.draft.game;
    this.draft.selected = -1;
    this.draft.change({ code: [], minigame: builtInMinigame(minigame)?.name, pieces: pieces.filter(isBuiltIn) });
  }

  /** A game's code runs here only once the player has let it. */
  private get runsCode(): boolean {
    const { code } = this.draft.game;
    return code !== this.faultyCode && code.every(hasRun);
  }

  private followRules(): void {
    const { session } = this.page;
    if (!dequal(this.previewed, this.previewKey) || this.hasEnded) session.show(this.startPreview(), session.doc);
  }

  private get previewKey(): unknown {
    const { options, minigame, code } = this.draft.game;
    return [options, minigame, this.runsCode && code];
  }

  private startPreview(): Match {
    let match: Match;
    try {
      match = this.page.newMatch(previewSetup(this.draft.game, this.runsCode));
    } catch (error) {
      reportFailure(error);
      this.faultyCode = this.draft.game.code;
      match = this.page.newMatch(previewSetup(this.draft.game, false));
    }
    while (phaseOf(match.world) === "countdown") match.step();
    this.preview = new Preview(match);
    this.previewed = this.previewKey;
    return match;
  }

  private refresh(): void {
    const { pieces, title = "", code } = this.draft.game;
    const { assembly } = this.world;
    const { addable } = this;
    this.preview.follow(pieces);
    if (assembly !== this.paletteAssembly) this.buildPalette(assembly);
    // Writing to the field would end what an input method is composing.
    if (cleanLine(this.nameField.value) !== title) this.nameField.value = title;
    this.nameField.placeholder = declaredMinigame(this.game)?.title ?? "Name it";
    this.showRules(this.draft.game);
    this.toolbar.refresh();
    setShown(byId("court-code"), code.length + addable.length > 0);
    setShown(byId("run-code"), code.length > 0 && !this.runsCode);
    setShown(byId("add-code"), addable.length > 0);
    setShown(byId("drop-code"), code.length > 0);
    this.advise(assembly);
  }

  private advise(assembly: Assembly): void {
    const { simulation } = this;
    const { pieces } = this.draft.game;
    const problems = problemsOf(pieces, assembly.schema);
    this.board.draw(problems.flatMap((problem) => problem.pieces));
    simulation.advance([pieces, assembly], () => simulate(assembly.setup, this.preview.fitting), SIMULATION_MS);
    const outcome = simulation.isBusy ? undefined : simulation.result;
    const warnings = [...problems.map(({ text }) => text), ...(outcome ? [outcome] : [])];
    const status = `${pieces.length} of ${MAX_PIECES} pieces. ${simulation.isBusy ? "Trying it out…" : "It plays fairly."}`;
    const hint = this.page.controls.gamepads.isConnected
      ? PAD_HINT
      : pieces.length === 0 && "Drag a piece onto the court, or press it.";
    setText(byId("advice"), warnings.join(" ") || hint || status);
    byId("advice").classList.toggle("warning", warnings.length > 0);
  }

  private buildPalette(assembly: Assembly): void {
    this.paletteAssembly = assembly;
    const chips = paletteOf(assembly).map(([name, prefab]) => {
      const label = capitalised(name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`));
      const chip = element(
        "button",
        { type: "button" },
        piecePicture(prefab, assembly.schema),
        element("span", {}, label),
      );
      const needsCode = assembly.features.some(({ source, prefabs }) => source && name in prefabs);
      return offerToPlace(chip, this.page.layout, (at) => {
        const gesture = {};
        if (needsCode) this.addCode(this.addable, gesture);
        this.draft.add(
          prefab,
          freeSpotNear({ ...boxOfPiece(prefab, assembly.schema), ...at }, this.draft.game.pieces, assembly.schema),
          assembly.schema,
          gesture,
        );
        this.board.element.focus({ preventScroll: true });
        return {
          move: (to) => this.draft.edit((piece) => moved(piece, to), gesture),
          cancel: () => this.draft.cancel(gesture),
        };
      });
    });
    // A drag from a chip would end if the chip were replaced.
    rebuild(byId("palette"), paletteOf(assembly), () => chips);
  }
}
