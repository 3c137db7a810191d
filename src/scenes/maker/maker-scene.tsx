import { dequal } from "dequal/lite";
import type { JSX } from "preact";
import { twinOf } from "../../catalog/courts/fair";
import type { Game } from "../../catalog/games";
import { builtInMinigame } from "../../catalog/minigames/index";
import type { Vector } from "../../kit/geometry";
import type { Assembly } from "../../match/assembly/assembly";
import { MAX_PIECES } from "../../match/formats/game-schema";
import type { Match } from "../../match/match";
import { NEW_COURT, ownsFeature, takesPieces, withMinigame } from "../../match/setup/game";
import { declaredName, featureFrom, hasRun } from "../../match/setup/sources";
import { asTitle } from "../../match/setup/title";
import { BackgroundTask } from "../../page/shell/background-task";
import { openSandbox } from "../../page/shell/on-demand";
import type { Page } from "../../page/shell/page";
import type { GameDocument } from "../../page/storage/game-document";
import { BUILT_IN_SCHEMA, boxOfPiece, planOfPiece } from "../../page/ui/court/court-picture";
import type { Placed } from "../../page/ui/court/placing";
import { report } from "../../page/ui/notices";
import { capitalised } from "../../page/ui/wording";
import { type Chip, Maker } from "../../screens/maker";
import type { AnyPrefab } from "../../sim/components";
import { phaseOf } from "../../sim/state";
import { type LocalNeeds, LocalScene } from "../local-scene";
import { problemsOf, simulate } from "./advice";
import { Board } from "./board";
import { Draft } from "./draft";
import { freeSpotNear, isSame, moved, paletteOf } from "./pieces";
import { Preview, previewSetup } from "./preview";
import { Toolbar } from "./toolbar";

/** Of each frame, for the simulation. */
const SIMULATION_MS = 3;
const PAD_HINT = "A places a piece and puts it down. LB and RB pick one, X deletes it and Y turns it.";

const TAKEN_OUT = "Its minigame's code has been taken out. Undo brings it back.";

type Needs = LocalNeeds & Pick<Page, "layout" | "features" | "newMatch" | "settings">;

/** The scene in which a court is edited. Each change is saved, and shown in a rally at once. */
export class MakerScene extends LocalScene<Needs> {
  readonly name = "maker";
  override readonly refusals = { rewind: "The maker's rally can't be rewound. Press Play first." };
  protected override readonly isBackdrop = true;
  private doc!: GameDocument;
  private draft!: Draft;
  private preview!: Preview;
  /** Code with which the preview could not start, and why. */
  private fault: { readonly code: readonly string[]; readonly message: string } | undefined;
  private readonly board = new Board(this.page, () => ({ draft: this.draft, preview: this.preview }));
  private readonly toolbar = new Toolbar(() => ({ draft: this.draft, schema: this.world.schema }));
  private readonly simulation = new BackgroundTask<string | undefined>();
  private palette: readonly Chip[] = [];
  private advice = { text: "", isWarning: false };
  /** What the preview was started from, the palette built from, and the screen drawn from. */
  private previewed: unknown;
  private paletteAssembly: Assembly | undefined;
  private drawn: readonly unknown[] = [];

  /** Whether this is the court that was last being made, so that a match on it leads back here. */
  isMaking(doc: GameDocument): boolean {
    return doc === this.doc && takesPieces(doc.game);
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

  enter(until: AbortSignal): void {
    const { session, screens } = this.page;
    const { doc, toolbar, board } = this;
    let { game } = doc;
    doc.changed.listen(() => {
      if (doc.game === game) return;
      // All that has been said was about the court as it was.
      if (this.isOnTop) screens.dismissNotice();
      game = doc.game;
      doc.keep();
      this.followRules();
    }, until);
    addEventListener("keydown", (event) => this.isOnTop && toolbar.press(event), { signal: until });
    session.clock.setSpeed(1);
    screens.show({
      name: "maker",
      depth: 2,
      view: () => this.panel(),
      dismiss: () => this.go.title().then(this.go.courts),
      pressPad: (button) => toolbar.pressPad(button) || board.pressPad(button),
    });
    this.refresh();
  }

  override advance(seconds: number): void {
    this.followRules();
    super.advance(seconds);
    if (this.isOnTop) this.refresh();
  }

  private get game(): Game {
    return this.doc.game;
  }

  private get isOnTop(): boolean {
    return this.page.screens.top?.name === "maker";
  }

  private panel(): JSX.Element {
    const { draft, addable } = this;
    const hasCode = this.game.code.length > 0;
    return (
      <Maker
        doc={this.doc}
        settings={this.page.settings}
        go={this.go}
        layout={this.page.layout}
        palette={this.palette}
        tools={this.toolbar.buttons}
        advice={this.advice.text}
        isWarning={this.advice.isWarning}
        onName={(name) => draft.change({ title: asTitle(name) }, "naming")}
        onMinigame={(name) => this.chooseMinigame(name)}
        onOption={(key, isOn) => draft.change({ options: { ...draft.game.options, [key]: isOn } })}
        onRunCode={hasCode && !this.runsCode ? () => this.runCode() : undefined}
        onAddCode={addable.length > 0 ? () => this.addCode(addable) : undefined}
        onRemoveCode={hasCode ? () => this.removeCode() : undefined}
        onBack={this.page.screens.dismiss}
      />
    );
  }

  private chooseMinigame(name: string | undefined): void {
    const game = withMinigame(this.draft.game, name);
    const losesCode = game.code.length < this.game.code.length;
    this.draft.change(name ? game : { ...game, options: { ...game.options, ...NEW_COURT.options } });
    if (losesCode) report(TAKEN_OUT);
  }

  private async runCode(): Promise<void> {
    await this.page.screens.wait(openSandbox());
    this.fault = undefined;
    for (const source of this.game.code) featureFrom(source);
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
    this.page.features.unloadAll();
  }

  /** A game's code runs here only once the player has let it. */
  private get runsCode(): boolean {
    const { code } = this.draft.game;
    return code !== this.fault?.code && code.every(hasRun);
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
      this.fault = { code: this.draft.game.code, message: (error as Error).message };
      match = this.page.newMatch(previewSetup(this.draft.game, false));
    }
    while (phaseOf(match.world) === "countdown") match.step();
    this.preview = new Preview(match);
    this.previewed = this.previewKey;
    return match;
  }

  private refresh(): void {
    const { draft, world } = this;
    this.preview.follow(draft.game.pieces);
    if (world.assembly !== this.paletteAssembly) this.buildPalette(world.assembly);
    this.advise(world.assembly);
    const state = [this.game, draft.selected, draft.isMirrored, draft.canRedo, world.assembly, this.advice.text];
    if (state.some((part, at) => part !== this.drawn[at])) this.page.screens.redraw();
    this.drawn = state;
  }

  private advise(assembly: Assembly): void {
    const { simulation } = this;
    const { pieces } = this.draft.game;
    const problems = problemsOf(pieces, assembly.schema);
    this.board.draw(problems.flatMap((problem) => problem.pieces));
    simulation.advance([pieces, assembly], () => simulate(assembly.setup, this.preview.fitting), SIMULATION_MS);
    const outcome = simulation.isBusy ? undefined : simulation.result;
    const fault = this.fault?.code === this.game.code && this.fault.message;
    const warnings = [fault, ...problems.map(({ text }) => text), outcome].filter(Boolean);
    const status = `${pieces.length} of ${MAX_PIECES} pieces. ${simulation.isBusy ? "Trying it out…" : "It plays fairly."}`;
    const hint = this.page.controls.gamepads.isConnected
      ? PAD_HINT
      : pieces.length === 0 && "Drag a piece onto the court, or press it.";
    this.advice = { text: warnings.join(" ") || hint || status, isWarning: warnings.length > 0 };
  }

  private buildPalette(assembly: Assembly): void {
    this.paletteAssembly = assembly;
    this.palette = paletteOf(assembly).map(([name, prefab]) => ({
      label: capitalised(name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)),
      plan: planOfPiece(prefab, assembly.schema),
      onPlace: (at) => this.place(name, prefab, at),
    }));
  }

  private place(name: string, prefab: AnyPrefab, at: Vector): Placed {
    const { draft } = this;
    const { schema, features } = this.world.assembly;
    const gesture = {};
    if (features.some(({ source, prefabs }) => source && name in prefabs)) this.addCode(this.addable, gesture);
    draft.add(
      prefab,
      freeSpotNear({ ...boxOfPiece(prefab, schema), ...at }, draft.game.pieces, schema),
      schema,
      gesture,
    );
    this.board.element.focus({ preventScroll: true });
    return { move: (to) => draft.edit((piece) => moved(piece, to), gesture), cancel: () => draft.cancel(gesture) };
  }
}
