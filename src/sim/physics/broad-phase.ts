import { HALF_HEIGHT, HALF_WIDTH } from "../court";
import type { World } from "../world";
import { type Face, faceOf } from "./shape";

/** A box around all the places where a ball's centre could touch one Solid in this tick. */
export interface Bounds {
  readonly solid: number;
  /** For a Barrier. */
  readonly face: Face | undefined;
  left: number;
  right: number;
  bottom: number;
  top: number;
}

/** For balls of this radius. */
export function boundsOf(
  world: World,
  barriers: readonly number[],
  boxes: readonly number[],
  radius: number,
): Bounds[] {
  const solids = barriers.map((id) => boundsOfBarrier(world, id, radius));
  for (const box of boxes) solids.push(boundsOfBox(world, box, radius));
  return solids;
}

function boundsOfBarrier(world: World, solid: number, radius: number): Bounds {
  const face = faceOf(world, solid, radius);
  const bounds = { solid, face, left: -Infinity, right: Infinity, bottom: -Infinity, top: Infinity };
  if (face.isUpright) bounds[face.front > 0 ? "right" : "left"] = face.line;
  else bounds[face.front > 0 ? "top" : "bottom"] = face.line;
  return bounds;
}

function boundsOfBox(world: World, solid: number, radius: number): Bounds {
  const { Position, Previous, Solid } = world.components;
  const reachX = Solid.halfWidth[solid] + radius;
  const reachY = Solid.halfHeight[solid] + radius;
  return {
    solid,
    face: undefined,
    left: Math.min(Previous.x[solid], Position.x[solid]) - reachX,
    right: Math.max(Previous.x[solid], Position.x[solid]) + reachX,
    bottom: Math.min(Previous.y[solid], Position.y[solid]) - reachY,
    top: Math.max(Previous.y[solid], Position.y[solid]) + reachY,
  };
}

/** A ball that stays nearer to the centre than both of these can meet nothing. That is most of them. */
export function clearAreaAmong(solids: readonly Bounds[]): { clearX: number; clearY: number } {
  let clearX = Infinity;
  let clearY = Infinity;
  // Each Solid shrinks the clear area in width or in height, whichever loses less.
  for (const { left, right, bottom, top } of solids) {
    const gapX = Math.max(left, -right);
    const gapY = Math.max(bottom, -top);
    if (gapX * HALF_HEIGHT > gapY * HALF_WIDTH) clearX = Math.min(clearX, gapX);
    else clearY = Math.min(clearY, gapY);
  }
  return { clearX, clearY };
}

/** Whether the box around a ball's line, a unit larger against rounding, overlaps any of these bounds. */
export function mayMeet(solids: readonly Bounds[], fromX: number, fromY: number, toX: number, toY: number): boolean {
  for (let index = 0; index < solids.length; index++) {
    const { left, right, bottom, top } = solids[index];
    const isBeside = (fromX < left - 1 && toX < left - 1) || (fromX > right + 1 && toX > right + 1);
    const isAboveOrBelow = (fromY < bottom - 1 && toY < bottom - 1) || (fromY > top + 1 && toY > top + 1);
    if (!isBeside && !isAboveOrBelow) return true;
  }
  return false;
}
