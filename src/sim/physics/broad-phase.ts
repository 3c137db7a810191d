import { BALL_RADIUS, HALF_HEIGHT, HALF_WIDTH } from "../court";
import type { World } from "../world";
import { face } from "./barrier";
import type { Path } from "./path";
import { sweepBarrier, sweepBox } from "./sweep";

/** A box for each Solid, around all the places where a ball's centre could touch it in this tick. */
export class BroadPhase {
  /** A ball that stays nearer to the centre than both of these can meet nothing. That is most of them. */
  clearX = 0;
  clearY = 0;
  private count = 0;
  private barrierCount = 0;
  private solids = new Int32Array(0);
  /** Left, right, bottom and top, for each Solid. */
  private bounds = new Float64Array(0);

  fill(world: World, barriers: readonly number[], boxes: readonly number[]): void {
    const { Position, Previous, Solid } = world.components;
    this.barrierCount = barriers.length;
    this.count = barriers.length + boxes.length;
    if (this.count > this.solids.length) {
      this.solids = new Int32Array(2 * this.count);
      this.bounds = new Float64Array(8 * this.count);
    }
    const { solids, bounds } = this;
    let at = 0;
    for (const barrier of barriers) {
      const { isUpright, front, line } = face.load(world, barrier);
      solids[at >> 2] = barrier;
      bounds[at] = bounds[at + 2] = -Infinity;
      bounds[at + 1] = bounds[at + 3] = Infinity;
      bounds[at + (isUpright ? 0 : 2) + (front > 0 ? 1 : 0)] = line;
      at += 4;
    }
    const { x, y } = Position;
    const { x: fromX, y: fromY } = Previous;
    const { halfWidth, halfHeight } = Solid;
    for (let index = 0; index < boxes.length; index++, at += 4) {
      const box = boxes[index];
      const shiftX = fromX[box] - x[box];
      const shiftY = fromY[box] - y[box];
      solids[at >> 2] = box;
      bounds[at] = (shiftX < 0 ? fromX[box] : x[box]) - (halfWidth[box] + BALL_RADIUS);
      bounds[at + 1] = (shiftX < 0 ? x[box] : fromX[box]) + (halfWidth[box] + BALL_RADIUS);
      bounds[at + 2] = (shiftY < 0 ? fromY[box] : y[box]) - (halfHeight[box] + BALL_RADIUS);
      bounds[at + 3] = (shiftY < 0 ? y[box] : fromY[box]) + (halfHeight[box] + BALL_RADIUS);
    }
    this.findClearing();
  }

  /** Finds the first Solid on what is left of the path. */
  sweep(world: World, path: Path): void {
    const { solids, bounds, count } = this;
    // Half a unit more than the path can need, so that rounding here never hides a contact.
    const halfX = Math.abs(path.dx * path.impact) / 2 + 0.5;
    const halfY = Math.abs(path.dy * path.impact) / 2 + 0.5;
    const left = path.fromX + (path.dx * path.impact) / 2 - halfX;
    const bottom = path.fromY + (path.dy * path.impact) / 2 - halfY;
    const right = left + 2 * halfX;
    const top = bottom + 2 * halfY;
    for (let index = 0, at = 0; index < count; index++, at += 4) {
      // One branch that is nearly always taken costs less than four that can't be guessed.
      const isApart =
        +(right < bounds[at]) | +(left > bounds[at + 1]) | +(top < bounds[at + 2]) | +(bottom > bounds[at + 3]);
      if (isApart) continue;
      if (index < this.barrierCount) sweepBarrier(world, path, solids[index]);
      else sweepBox(world, path, solids[index]);
    }
  }

  /** Each Solid narrows the clearing, or lowers it, whichever loses less. */
  private findClearing(): void {
    const { bounds, count } = this;
    let clearX = Infinity;
    let clearY = Infinity;
    for (let at = 0; at < 4 * count && clearX > 0 && clearY > 0; at += 4) {
      const gapX = Math.max(bounds[at], -bounds[at + 1]);
      const gapY = Math.max(bounds[at + 2], -bounds[at + 3]);
      if (gapX * HALF_HEIGHT > gapY * HALF_WIDTH) clearX = Math.min(clearX, gapX);
      else clearY = Math.min(clearY, gapY);
    }
    this.clearX = clearX;
    this.clearY = clearY;
  }
}
