import { fair, twinOf } from "../../catalog/courts/fair";
import type { Schema } from "../../ecs/world";
import type { Vector } from "../../kit/geometry";
import { MAX_PIECES, type MadeCourt } from "../../match/formats/game-file";
import type { AnyPrefab } from "../../sim/components";
import { isSame, moved, paired } from "./pieces";

/** A court that is being edited, with its selection and its past. It needs no page. */
export class Draft {
  /** An index into the pieces, or -1. */
  selected = -1;
  isMirrored = true;
  onChange: () => void = () => {};
  private readonly past: MadeCourt[] = [];
  private future: MadeCourt[] = [];
  private gesture: unknown;
  /** What could be redone before the last gesture, for if that is cancelled. */
  private futureBefore: MadeCourt[] = [];

  constructor(public court: MadeCourt) {}

  get piece(): AnyPrefab | undefined {
    return this.court.pieces[this.selected];
  }

  /** The index of the piece that follows the selected one, or -1. */
  get twin(): number {
    const { piece } = this;
    return piece && this.isMirrored
      ? this.court.pieces.findIndex((other, at) => at !== this.selected && isSame(other, twinOf(piece)))
      : -1;
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Changes in a row that name the same gesture, such as those of a drag, are undone together. */
  change(changes: Partial<MadeCourt>, gesture?: unknown): void {
    const court = { ...this.court, ...changes };
    if (JSON.stringify(court) === JSON.stringify(this.court)) return;
    if (gesture === undefined || gesture !== this.gesture) {
      this.past.push(this.court);
      this.futureBefore = this.future;
    }
    this.court = court;
    this.gesture = gesture;
    this.future = [];
    this.onChange();
  }

  add(prefab: AnyPrefab, at: Vector, schema: Schema, gesture?: unknown): void {
    const { pieces } = this.court;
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
      { pieces: this.court.pieces.map((old, at) => (at === selected ? piece : at === twin ? twinOf(piece) : old)) },
      gesture,
    );
  }

  remove(): void {
    const gone = [this.selected, this.twin];
    this.selected = -1;
    this.change({ pieces: this.court.pieces.filter((_, at) => !gone.includes(at)) });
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

  private travel(from: MadeCourt[], to: MadeCourt[]): void {
    const court = from.pop();
    if (!court) return;
    to.push(this.court);
    if (court.pieces.length !== this.court.pieces.length) this.selected = -1;
    this.court = court;
    this.gesture = undefined;
    this.onChange();
  }
}
