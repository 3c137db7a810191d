import { twinOf } from "../../catalog/courts/fair";
import type { Assembly } from "../../match/assembly";
import { MAX_PIECES, type MadeCourt } from "../../match/formats/game-file";
import { cleanName } from "../../match/formats/names";
import type { Match } from "../../match/match";
import { featureFrom } from "../../match/texts";
import type { PadButton } from "../../page/controls/pad-reader";
import { BackgroundTask } from "../../page/shell/background-task";
import { openSandbox } from "../../page/shell/loaded-features";
import type { Page } from "../../page/shell/page";
import { MY_COURTS } from "../../page/storage/games";
import { onAction } from "../../page/ui/actions";
import { boxOfPiece, piecePicture } from "../../page/ui/court-picture";
import { byId, capitalised, element, rebuild, setShown, setText } from "../../page/ui/dom";
import { reportFailure } from "../../page/ui/notices";
import { offerToPlace } from "../../page/ui/placing";
import { phaseOf } from "../../sim/state";
import { type LocalNeeds, LocalScene } from "../local-scene";
import { problemsOf, simulate } from "./advice";
import { Board } from "./board";
import { CourtCode } from "./court-code";
import { Draft } from "./draft";
import { freeSpotNear, isSame, moved, paletteOf } from "./pieces";
import { Preview, previewSetup } from "./preview";
import { buildRulesForm, forGame } from "./rules-form";
import { Toolbar } from "./toolbar";

/** Of each frame, for the simulation. */
const SIMULATION_MS = 3;
const PAD_HINT = "A places a piece and puts it down. LB and RB pick one, X deletes it and Y turns it.";

export type MakerNeeds = LocalNeeds & Pick<Page, "layout" | "features" | "newMatch" | "controls">;

/** The scene in which a court is edited. Each change is saved, and shown in a rally at once. */
export class MakerScene extends LocalScene<MakerNeeds> {
  readonly name = "maker";
  override readonly refusals = { rewind: "The maker's rally can't be rewound. Press Play first." };
  protected override readonly isBackdrop = true;
  draft!: Draft;
  private preview!: Preview;
  private id: string | undefined;
  private readonly code = new CourtCode(
    () => this.draft,
    () => this.page.features.loaded,
  );
  private readonly board = new Board(this.page, () => ({ draft: this.draft, preview: this.preview }));
  private readonly toolbar = new Toolbar(() => ({ draft: this.draft, schema: this.world.schema }));
  private readonly simulation = new BackgroundTask<string | undefined>();
  private readonly nameField = byId<HTMLInputElement>("court-name");
  private readonly showRules = buildRulesForm(() => this.draft);
  /** What the preview was started from, and the game that the palette was built from. */
  private previewed = "";
  private paletteAssembly: Assembly | undefined;

  constructor(
    page: MakerNeeds,
    private readonly leave: () => void,
  ) {
    super(page);
    const { session, screens, features } = page;
    this.nameField.oninput = (): void => this.draft.change({ name: cleanName(this.nameField.value) }, this.nameField);
    onAction("run-court-code", () => this.trustCode());
    onAction("add-court-code", () => this.code.add(this.code.addable));
    onAction("drop-court-code", () => {
      features.unloadAll();
      this.code.removeAll();
    });
    addEventListener("keydown", (event) => screens.current === "maker" && this.toolbar.press(event));
    session.acted.listen((action) => {
      if (session.scene !== this) return;
      if (action.type === "load") this.takeCode(action.text);
      if (action.type === "unload") this.code.trustOnly(this.world.assembly.setup.code ?? []);
    });
  }

  /** With no id, the court is kept from its first change. */
  open(court: MadeCourt, id?: string): void {
    this.id = id;
    this.draft = new Draft(court);
    this.draft.isMirrored = court.pieces.every((piece) => court.pieces.some((other) => isSame(other, twinOf(piece))));
    this.draft.onChange = (): void => {
      this.id = MY_COURTS.keep(this.draft.court, this.id);
    };
    this.resume();
  }

  resume(): void {
    this.page.session.enter(this, this.startPreview());
  }

  enter(): void {
    this.page.session.clock.setSpeed(1);
    this.page.screens.show("maker", this.leave);
    this.refresh();
    byId("palette").querySelector("button")?.focus({ preventScroll: true });
  }

  override advance(seconds: number): void {
    if (this.previewed !== this.previewKey || this.hasEnded) this.page.session.show(this.startPreview());
    super.advance(seconds);
    if (this.page.screens.current === "maker") this.refresh();
  }

  pressPad(button: PadButton): boolean {
    return this.page.screens.current === "maker" && (this.toolbar.pressPad(button) || this.board.pressPad(button));
  }

  async trustCode(): Promise<void> {
    if (this.draft.court.features.length > 0) await openSandbox();
    this.code.trustAll();
  }

  /** A minigame's file makes the court one for that game. */
  private takeCode(text: string): void {
    const { name, minigame } = featureFrom(text);
    const gesture = {};
    this.code.add([text], gesture);
    if (minigame && name !== this.draft.court.minigame)
      this.draft.change(forGame(this.draft.court, name, minigame), gesture);
  }

  private get previewKey(): string {
    return JSON.stringify([this.draft.court.rules, this.draft.court.minigame, this.code.running]);
  }

  private startPreview(): Match {
    let match: Match;
    try {
      match = this.page.newMatch(previewSetup(this.draft.court, this.code.running));
    } catch (error) {
      reportFailure(error);
      this.code.trustOnly([]);
      match = this.page.newMatch(previewSetup(this.draft.court, []));
    }
    while (phaseOf(match.world) === "countdown") match.step();
    this.preview = new Preview(match);
    this.previewed = this.previewKey;
    return match;
  }

  private refresh(): void {
    const { pieces, name, features } = this.draft.court;
    const { assembly } = this.world;
    const { addable, running } = this.code;
    this.preview.follow(pieces);
    if (assembly !== this.paletteAssembly) this.buildPalette(assembly);
    // Writing to the field would end what an input method is composing.
    if (cleanName(this.nameField.value) !== name) this.nameField.value = name;
    this.showRules(this.draft.court);
    this.toolbar.refresh();
    setShown(byId("court-code"), features.length + addable.length > 0);
    setShown(byId("run-code"), running.length < features.length);
    setShown(byId("add-code"), addable.length > 0);
    setShown(byId("drop-code"), features.length > 0);
    this.advise(assembly);
  }

  private advise(assembly: Assembly): void {
    const { simulation } = this;
    const { pieces } = this.draft.court;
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
      const needsCode = assembly.features.some(({ text, prefabs }) => text && name in prefabs);
      return offerToPlace(chip, this.page.layout, (at) => {
        const gesture = {};
        if (needsCode) this.code.add(this.code.addable, gesture);
        this.draft.add(
          prefab,
          freeSpotNear({ ...boxOfPiece(prefab, assembly.schema), ...at }, this.draft.court.pieces, assembly.schema),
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
