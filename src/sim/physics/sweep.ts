import { NO_ENTITY } from "../../ecs/entities";
import { has } from "../../ecs/world";
import { NOBODY } from "../court";
import type { World } from "../world";
import { face } from "./barrier";
import type { Path } from "./path";
import { shape } from "./shape";

/** Each sweep shortens `path.impact` if it finds its Solid sooner. */

export function sweepBarrier(world: World, path: Path, barrier: number): void {
  const { isUpright, front, line } = face.load(world, barrier);
  const from = isUpright ? path.fromX : path.fromY;
  const step = isUpright ? path.dx : path.dy;
  const isBehind = (from - line) * front < 0;
  if (isBehind ? world.components.Barrier.oneWay[barrier] : step * front >= 0) return;
  const time = isBehind ? 0 : (line - from) / step;
  if (time > path.impact || (time === path.impact && !winsTie(world, barrier, path.solid))) return;
  path.impact = time;
  path.solid = barrier;
}

/** Seen from the moving box, the ball's centre is a ray. */
export function sweepBox(world: World, path: Path, box: number): void {
  if (path.isPassing && !has(world, box, "Paddle")) return;
  shape.load(world, box, path);
  shape.rayDx = path.dx - shape.shiftX;
  shape.rayDy = path.dy - shape.shiftY;
  if (!shape.cast() || shape.entry > path.impact) return;
  if (shape.entry === path.impact && !winsTie(world, box, path.solid)) return;
  path.impact = shape.entry;
  path.solid = box;
}

export function ownerOf(world: World, solid: number): number {
  const { Owner, Paddle } = world.components;
  if (has(world, solid, "Paddle")) return Paddle.side[solid] | 0;
  return has(world, solid, "Owner") ? Owner.side[solid] | 0 : NOBODY;
}

/** The order of a list means nothing, so ties go by owner, then to a box over a barrier, then to the higher id. */
function winsTie(world: World, solid: number, other: number): boolean {
  return other === NO_ENTITY || (rankOf(world, solid) - rankOf(world, other) || solid - other) > 0;
}

function rankOf(world: World, solid: number): number {
  return 2 * ownerOf(world, solid) - Number(has(world, solid, "Barrier"));
}
