import { fair, twinOf } from "../../catalog/courts/fair";
import type { Game } from "../../catalog/games";
import type { Schema } from "../../ecs/world";
import type { Vector } from "../../kit/geometry";
import { MAX_PIECES } from "../../match/formats/game-schema";
import { isSameGame, piecesOf } from "../../match/setup/game";
import type { AnyPrefab } from "../../sim/components";
import { isSame, moved, paired } from "./pieces";

const MAX_UNDO_STEPS = 500;

/** The selection and the undo history of a document whose court is being edited. It needs no page. */
export class Draft {
  /** An index into the pieces, or -1. */
  selected = -1;
  isMirrored = true;
  private readonly past: Game[] = [];
  private future: Game[] = [];
  private gesture: unknown;
  /** What could be redone before the last gesture, for if that is cancelled. */
  private futureBefore: Game[] = [];

  /** The game as this last left it. If the document's differs, the editor or another tab has changed that. */
  private last: Game;

  constructor(private readonly doc: { readonly game: Game; change(game: Game): void }) {
    this.last = doc.game;
  }

  /** A built-in court's pieces become the game's own with the first change. */
  get game(): Game {
    const { game } = this.doc;
    const { court, ...options } = game.options;
    return court === undefined ? game : { ...game, options, pieces: piecesOf(game) };
  }

  get piece(): AnyPrefab | undefined {
    return this.game.pieces[this.selected];
  }

  /** The index of the piece that follows the selected one, or -1. */
  get twin(): number {
    const { piece } = this;
    return piece && this.isMirrored
      ? this.game.pieces.findIndex((other, at) => at !== this.selected && isSame(other, twinOf(piece)))
      : -1;
  }

  get canUndo(): boolean {
    return this.past.length > 0 || this.last !== this.doc.game;
  }

  get canRedo(): boolean {
    return this.future.length > 0 && this.last === this.doc.game;
  }

  /** Changes in a row that name the same gesture, such as those of a drag, are undone together. */
  change(changes: Partial<Game>, gesture?: unknown): void {
    const game = { ...this.game, ...changes };
    if (isSameGame(game, this.game)) return;
    this.noteOutsideChange();
    if (gesture === undefined || gesture !== this.gesture) {
      this.past.push(this.game);
      this.past.splice(0, this.past.length - MAX_UNDO_STEPS);
      this.futureBefore = this.future;
    }
    this.gesture = gesture;
    this.future = [];
    this.write(game);
  }

  add(prefab: AnyPrefab, at: Vector, schema: Schema, gesture?: unknown): void {
    const { pieces } = this.game;
    const piece = moved(paired(prefab, pieces, schema, !this.isMirrored), at);
    const added = this.isMirrored ? fair(piece) : [piece];
    if (pieces.length + added.length > MAX_PIECES)
      throw new RangeError(`A court has at most ${MAX_PIECES} pieces. Delete one first.`);
    this.selected = pieces.length;
    this.change({ pieces: [...pieces, ...added] }, gesture);
  }

  edit(alter: (piece: AnyPrefab) => AnyPrefab, gesture?: unknown): void {
    if (!this.piece) return;
    const { twin, selected } = this;
    const piece = alter(this.piece);
    this.change(
      { pieces: this.game.pieces.map((old, at) => (at === selected ? piece : at === twin ? twinOf(piece) : old)) },
      gesture,
    );
  }

  remove(): void {
    const gone = [this.selected, this.twin];
    this.selected = -1;
    this.change({ pieces: this.game.pieces.filter((_, at) => !gone.includes(at)) });
  }

  /** Leaves no trace of a gesture that is under way: not in the court, nor in what can be undone or redone. */
  cancel(gesture: unknown): void {
    if (gesture !== this.gesture) return;
    this.travel(this.past, []);
    this.future = this.futureBefore;
  }

  undo(): void {
    this.noteOutsideChange();
    this.travel(this.past, this.future);
  }

  redo(): void {
    this.noteOutsideChange();
    this.travel(this.future, this.past);
  }

  /** It is a step of undo like any other, so that none skips over it. */
  private noteOutsideChange(): void {
    if (this.last === this.doc.game) return;
    this.past.push(this.last);
    this.last = this.doc.game;
    this.future = [];
    this.gesture = undefined;
  }

  private write(game: Game): void {
    this.doc.change(game);
    this.last = this.doc.game;
  }

  private travel(from: Game[], to: Game[]): void {
    const game = from.pop();
    if (!game) return;
    to.push(this.game);
    if (game.pieces.length !== this.game.pieces.length) this.selected = -1;
    this.gesture = undefined;
    this.write(game);
  }
}
