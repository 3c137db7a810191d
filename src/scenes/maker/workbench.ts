import type { App } from "../../page/shell/app";
import { Background } from "../../page/shell/background";
import { openSandbox } from "../../page/shell/loaded-features";
import { twinOf } from "../../catalog/courts/fair";
import type { Schema } from "../../ecs/world";
import type { Point } from "../../page/frame";
import { nameWrittenIn } from "../../match/loading";
import { MAX_PIECES, type MadeCourt } from "../../match/formats/made-court";
import { Match } from "../../match/match";
import { FEATURE_OPTIONS, MODES, rulesFor } from "../../catalog/modes";
import type { AnyPrefab } from "../../sim/components";
import { OPPONENTS, type Options, type Seat } from "../../sim/rules";
import type { Game } from "../../sim/world";
import { MY_COURTS } from "../../page/storage/courts";
import { attempt, onAction } from "../../page/ui/actions";
import { boxOfPiece, piecePicture } from "../../page/ui/court-picture";
import { byId, capitalised, element, setAttribute, setShown, setText } from "../../page/ui/dom";
import { onOff } from "../../page/ui/fields";
import { reportFailure } from "../../page/ui/notices";
import { type Box, offerToPlace, pick } from "../../page/ui/placing";
import { LANE_X, problemsOf, simulate } from "./advice";
import { Board } from "./board";
import { Draft } from "./draft";
import { GRID, isSame, moved, paletteOf, resized, turned } from "./pieces";
import { Rally } from "./rally";

/** Of each frame, for the simulation. */
const SIMULATION_MS = 3;
const OPPONENT_SEATS = [...OPPONENTS, "player"] as const;

interface Tool {
  readonly label: string;
  /** With Control or Command, if it starts with ^. */
  readonly keys: readonly string[];
  readonly isReady: () => boolean;
  use(): void;
}

/** The screen on which a court is edited. Each change is saved, and shown in a rally at once. */
export class Workbench {
  draft!: Draft;
  private rally!: Rally;
  private id: string | undefined;
  /** The texts that may run: those that the player has loaded, or has said yes to. */
  private readonly trusted = new Set<string>();
  private readonly board: Board;
  private readonly simulation = new Background<string | undefined>();
  private readonly name = byId<HTMLInputElement>("court-name");
  private readonly tools: [Tool, HTMLButtonElement][];
  private readonly showRules: (rules: Options) => void;
  private rallied = "";
  private game: Game | undefined;

  constructor(
    private readonly app: App,
    private readonly leave: () => void,
  ) {
    this.board = new Board(app, () => ({ draft: this.draft, rally: this.rally }));
    this.tools = this.listTools().map((tool) => {
      const title = tool.keys[0].replace("^", "Ctrl+").toUpperCase();
      return [tool, element("button", { type: "button", title, onclick: () => attempt(tool.use) }, tool.label)];
    });
    byId("tools").append(...this.tools.map(([, button]) => button));
    this.name.oninput = (): void => this.draft.change({ name: this.name.value }, this.name);
    this.showRules = this.buildRules();
    onAction("run-court-code", () => this.trust().then(() => this.startRally()));
    onAction("drop-court-code", () => this.dropCode());
    addEventListener("keydown", (event) => this.press(event));
    app.systems.presented.listen(() => app.screens.current === "maker" && this.refresh());
  }

  /** With no id, it is kept from its first change. */
  open(court: MadeCourt, id?: string): void {
    this.id = id;
    this.draft = new Draft(court);
    this.draft.isMirrored = court.pieces.every((piece) => court.pieces.some((other) => isSame(other, twinOf(piece))));
    this.draft.onChange = (): void => {
      this.id = MY_COURTS.keep(this.court, this.id);
    };
    this.resume();
  }

  resume(): void {
    this.startRally();
    byId("palette").querySelector("button")?.focus({ preventScroll: true });
  }

  /** With the features that the player has loaded, each in place of any of its name. */
  get court(): MadeCourt {
    const texts = [...this.draft.court.features, ...this.app.features.loaded];
    return { ...this.draft.court, features: [...new Map(texts.map((text) => [nameWrittenIn(text), text])).values()] };
  }

  async trust(): Promise<void> {
    const { features } = this.court;
    if (features.length > 0) await openSandbox();
    for (const text of features) this.trusted.add(text);
  }

  private get code(): string[] {
    return this.court.features.filter((text) => this.trusted.has(text));
  }

  private get setting(): string {
    return JSON.stringify([this.draft.court.rules, this.code]);
  }

  private startRally(): void {
    const { navigation, screens } = this.app;
    const focused = document.activeElement as HTMLElement | null;
    try {
      this.rally = new Rally(navigation, this.draft.court.rules, this.code);
    } catch (error) {
      this.trusted.clear();
      this.rally = new Rally(navigation, this.draft.court.rules, []);
      reportFailure(error);
    }
    this.rallied = this.setting;
    navigation.open(this.rally.match, "demo");
    screens.show("maker", this.leave);
    if (byId("maker").contains(focused)) focused?.focus();
    this.refresh();
  }

  private dropCode(): void {
    const world = Match.start(rulesFor(MODES.versus), 0).world;
    const isPlain = (piece: AnyPrefab): boolean =>
      Object.entries(piece).every(
        ([name, fields]) =>
          world.schema[name] && Object.keys(fields ?? {}).every((field) => field in world.schema[name]),
      );
    this.app.features.unloadAll();
    this.draft.selected = -1;
    this.draft.change({ features: [], pieces: this.draft.court.pieces.filter(isPlain) });
    this.draft.onChange();
  }

  private refresh(): void {
    const { draft, rally } = this;
    const { pieces, name, rules } = draft.court;
    const { game } = rally.match.world;
    if (this.rallied !== this.setting) {
      this.startRally();
      return;
    }
    rally.follow(pieces);
    if (game !== this.game) this.buildPalette(game);
    if (this.name.value !== name) this.name.value = name;
    this.showRules(rules);
    for (const [tool, button] of this.tools) {
      if (tool.label === "Mirror") setAttribute(button, "aria-pressed", draft.isMirrored);
      if (button.disabled === tool.isReady()) button.disabled = !button.disabled;
    }
    const { features } = this.court;
    setShown(byId("court-code"), features.length > 0);
    setShown(
      byId("run-code"),
      features.some((text) => !this.trusted.has(text) && !this.app.features.loaded.includes(text)),
    );
    const problems = problemsOf(pieces, game.schema);
    this.board.draw(problems.flatMap((problem) => problem.pieces));
    this.simulation.advance([pieces, game], () => simulate(game, rally.fitting), SIMULATION_MS);
    const outcome = this.simulation.isBusy ? undefined : this.simulation.result;
    const warnings = [...problems.map(({ text }) => text), ...(outcome ? [outcome] : [])];
    const calm =
      pieces.length === 0
        ? "Drag a piece onto the court, or press it."
        : `${pieces.length} of ${MAX_PIECES} pieces. ${this.simulation.isBusy ? "Trying it out…" : "It plays fairly."}`;
    setText(byId("advice"), warnings.join(" ") || calm);
    byId("advice").classList.toggle("warning", warnings.length > 0);
  }

  private buildPalette(game: Game): void {
    this.game = game;
    const chips = paletteOf(game).map(([name, prefab]) => {
      const label = capitalised(name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`));
      const chip = element("button", { type: "button" }, piecePicture(prefab, game.schema), element("span", {}, label));
      return offerToPlace(chip, this.app.stage, (at) => {
        const gesture = {};
        this.draft.add(prefab, this.freeSpotNear(at), game.schema, gesture);
        this.board.element.focus({ preventScroll: true });
        return (to): void => this.draft.edit((piece) => moved(piece, to), gesture);
      });
    });
    byId("palette").replaceChildren(...chips);
  }

  /** So that a piece that is pressed or copied hides no other. */
  private freeSpotNear(at: Point): Point {
    const boxes = this.draft.court.pieces.map((piece) => boxOfPiece(piece));
    const spots = [0, 100, -100, 200, -200, 300, -300, 400, -400].map((shift) => ({ x: at.x + shift, y: at.y }));
    return spots.find((spot) => Math.abs(spot.x) < LANE_X - 50 && pick(boxes, spot, 40) < 0) ?? at;
  }

  private listTools(): Tool[] {
    const schema = (): Schema => this.app.session.world.schema;
    const onPiece = (label: string, keys: string[], use: (piece: AnyPrefab, box: Box) => void): Tool => ({
      label,
      keys,
      isReady: (): boolean => this.draft.piece !== undefined,
      use: (): void => this.draft.piece && use(this.draft.piece, boxOfPiece(this.draft.piece, schema())),
    });
    const scale =
      (way: number) =>
      (piece: AnyPrefab, box: Box): void => {
        const [across, up] = [box.halfWidth, box.halfHeight].map(
          (half) => half + way * Math.max(GRID / 2, 0.15 * half),
        );
        this.draft.edit(() => resized(piece, schema(), across, up));
      };
    return [
      onPiece("Turn", ["r"], (piece) => this.draft.edit(() => turned(piece, schema()))),
      onPiece("Smaller", ["-"], scale(-1)),
      onPiece("Bigger", ["+", "="], scale(1)),
      onPiece("Copy", ["c", "^d"], (piece, box) => this.draft.add(piece, this.freeSpotNear(box), schema())),
      onPiece("Delete", ["delete", "backspace"], () => this.draft.remove()),
      { label: "Undo", keys: ["^z"], isReady: (): boolean => this.draft.canUndo, use: (): void => this.draft.undo() },
      {
        label: "Redo",
        keys: ["^y", "^Z"],
        isReady: (): boolean => this.draft.canRedo,
        use: (): void => this.draft.redo(),
      },
      {
        label: "Mirror",
        keys: ["x"],
        isReady: (): boolean => true,
        use: (): void => void Object.assign(this.draft, { isMirrored: !this.draft.isMirrored }),
      },
    ];
  }

  private press(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, shiftKey, altKey } = event;
    if (
      this.app.screens.current !== "maker" ||
      altKey ||
      (event.target as Element).closest("#court-name, select, #debugger")
    )
      return;
    const pressed = ctrlKey || metaKey ? `^${shiftKey ? key.toUpperCase() : key.toLowerCase()}` : key.toLowerCase();
    const [tool] = this.tools.find(([{ keys }]) => keys.includes(pressed)) ?? [];
    if (!tool) return;
    event.preventDefault();
    attempt(tool.use);
  }

  private buildRules(): (rules: Options) => void {
    const set = (changes: Partial<Options>): void =>
      this.draft.change({ rules: { ...this.draft.court.rules, ...changes } });
    const opponent = element(
      "select",
      { ariaLabel: "Opponent" },
      ...OPPONENT_SEATS.map((seat) => new Option(seat === "player" ? "A second player" : `AI: ${seat}`, seat)),
    );
    opponent.oninput = (): void => set({ right: opponent.value as Seat });
    const switches = Object.entries(FEATURE_OPTIONS).map(
      ([key, label]) => [key as "spin", onOff(label, (isOn) => set({ [key]: isOn }))] as const,
    );
    byId("court-rules").append(
      element("div", { className: "field" }, element("span", {}, "Opponent"), opponent),
      ...switches.map(([, field]) => field.element),
    );
    let shown: Options | undefined;
    return (rules): void => {
      if (rules === shown) return;
      shown = rules;
      opponent.value = rules.right;
      for (const [key, field] of switches) field.show(rules[key] ?? false);
    };
  }
}
