import { fair, twinOf } from "../../catalog/courts/fair";
import type { Game } from "../../catalog/games";
import type { Schema } from "../../ecs/world";
import type { Vector } from "../../kit/geometry";
import { MAX_PIECES } from "../../match/formats/game-schema";
import { isSameGame } from "../../match/game";
import type { AnyPrefab } from "../../sim/components";
import { isSame, moved, paired } from "./pieces";

const MAX_UNDO_STEPS = 500;

/** A game whose court is being edited, with its selection and its past. It needs no page. */
export class Draft {
  /** An index into the pieces, or -1. */
  selected = -1;
  isMirrored = true;
  onChange: () => void = () => {};
  private readonly past: Game[] = [];
  private future: Game[] = [];
  private gesture: unknown;
  /** What could be redone before the last gesture, for if that is cancelled. */
  private futureBefore: Game[] = [];

  constructor(public game: Game) {}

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
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Changes in a row that name the same gesture, such as those of a drag, are undone together. */
  change(changes: Partial<Game>, gesture?: unknown): void {
    const game = { ...this.game, ...changes };
    if (isSameGame(game, this.game)) return;
    if (gesture === undefined || gesture !== this.gesture) {
      this.past.push(this.game);
      this.past.splice(0, this.past.length - MAX_UNDO_STEPS);
      this.futureBefore = this.future;
    }
    this.game = game;
    this.gesture = gesture;
    this.future = [];
    this.onChange();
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
    this.travel(this.past, this.future);
  }

  redo(): void {
    this.travel(this.future, this.past);
  }

  private travel(from: Game[], to: Game[]): void {
    const game = from.pop();
    if (!game) return;
    to.push(this.game);
    if (game.pieces.length !== this.game.pieces.length) this.selected = -1;
    this.game = game;
    this.gesture = undefined;
    this.onChange();
  }
}
