import { select } from "../ecs/world";
import type { Point } from "../match/frame";
import { shownX, shownY } from "../match/frame";
import { COLOURS } from "../sim/components";
import { TICKS_PER_SECOND } from "../sim/court";
import type { Query } from "../sim/world";
import type { Scene } from "./scene";
import type { Colour } from "./themes";

/** The marks that say what a piece does, on top of its Look. They differ in shape, so they need no colour. */

const KICKERS: Query = ["Kick", "Solid", "Look", "Position", "!Paddle"];
const PATROLS: Query = ["Patrol", "Velocity", "Look", "Position"];
const BRICKS: Query = ["Brick", "Solid", "Look", "Position"];
const FIELDS: Query = ["ForceField", "Look", "Position"];
const PORTALS: Query = ["Portal", "Look", "Position"];
const TURN = 2 * Math.PI;

export function drawPieces(scene: Scene): void {
  const { frame, theme } = scene;
  const mark = (query: Query, draw: (scene: Scene, piece: Piece) => void): void => {
    for (const id of select(frame.world, query)) {
      const colour = theme.looks[COLOURS[frame.world.components.Look.colour[id]]];
      // From the tick, so that it pauses and rewinds with the match.
      const seconds = scene.effects.isLively ? (frame.world.tick + frame.alpha) / TICKS_PER_SECOND : 0;
      draw(scene, { id, x: shownX(frame, id), y: shownY(frame, id), colour, seconds });
    }
  };
  mark(FIELDS, markField);
  mark(PATROLS, markTrack);
  mark(KICKERS, markBumper);
  mark(BRICKS, markBrick);
  mark(PORTALS, markPortal);
}

interface Piece extends Point {
  readonly id: number;
  readonly colour: Colour;
  readonly seconds: number;
}

/** A core that swells when it kicks. */
function markBumper({ frame, shapes, effects }: Scene, { id, x, y, colour }: Piece): void {
  const { halfWidth, halfHeight } = frame.world.components.Solid;
  const size = Math.min(halfWidth[id], halfHeight[id]) * (0.45 + 0.4 * (effects.recoil.get(id) ?? 0));
  shapes.box(x, y, size, size, { colour, rounding: size });
}

/** The line that it runs along, with a stop at each end. */
function markTrack({ frame, shapes }: Scene, { id, colour }: Piece): void {
  const { Patrol, Position, Velocity } = frame.world.components;
  const [from, to] = [Patrol.ticksLeft[id] - Patrol.legTicks[id], Patrol.ticksLeft[id]].map((ticks) => ({
    x: Position.x[id] + (Velocity.x[id] * ticks) / TICKS_PER_SECOND,
    y: Position.y[id] + (Velocity.y[id] * ticks) / TICKS_PER_SECOND,
  }));
  shapes.line(from.x, from.y, to.x, to.y, 3, { colour, opacity: 0.35 });
  for (const { x, y } of [from, to]) shapes.box(x, y, 5, 5, { colour, opacity: 0.6, rounding: 5 });
}

/** Filled while it has more than one hit left. */
function markBrick({ frame, shapes }: Scene, { id, x, y, colour }: Piece): void {
  const { Brick, Solid } = frame.world.components;
  shapes.box(x, y, Solid.halfWidth[id], Solid.halfHeight[id], { colour, opacity: Brick.hitsLeft[id] > 1 ? 0.9 : 0.25 });
}

/** A dotted rim, and arrowheads that drift with the pull. A filled disc would cost a software renderer far more. */
function markField({ frame, shapes }: Scene, { id, x, y, colour, seconds }: Piece): void {
  const { ForceField } = frame.world.components;
  const radius = ForceField.radius[id];
  for (let dot = 0; dot < 24; dot++) {
    const angle = (dot * TURN) / 24;
    shapes.box(x + radius * Math.cos(angle), y + radius * Math.sin(angle), 3, 3, { colour, opacity: 0.7, rounding: 3 });
  }
  const arrowhead = (outward: number, aside: number, heading: number, opacity: number): void => {
    const [cos, sin] = [Math.cos(heading), Math.sin(heading)];
    const [tipX, tipY] = [x + radius * (outward * cos - aside * sin), y + radius * (outward * sin + aside * cos)];
    for (const barb of [heading - 0.8, heading + 0.8]) {
      shapes.line(tipX - 22 * Math.cos(barb), tipY - 22 * Math.sin(barb), tipX, tipY, 5, { colour, opacity });
    }
  };
  const inward = ForceField.inward[id];
  const isWell = Math.abs(inward) > Math.hypot(ForceField.x[id], ForceField.y[id]);
  for (let index = 0; index < (isWell ? 12 : 9); index++) {
    const along = (seconds * 0.35 + (isWell ? (index % 2) / 2 : (index % 3) / 3) + 0.17) % 1;
    const opacity = 0.8 * Math.sin(Math.PI * along);
    const lane = Math.floor(index / 3) - 1;
    if (isWell)
      arrowhead(inward > 0 ? 0.75 * along - 0.85 : 0.25 + 0.75 * along, 0, ((index >> 1) * TURN) / 6, opacity);
    else arrowhead(1.5 * along - 0.7, lane / 2, Math.atan2(ForceField.y[id], ForceField.x[id]), opacity);
  }
}

/** A whirl of arms: three for the first pair, and two more for each pair after it. */
function markPortal({ frame, shapes }: Scene, { id, x, y, colour, seconds }: Piece): void {
  const { pair, radius } = frame.world.components.Portal;
  const arms = 3 + 2 * (pair[id] % 3);
  for (let arm = 0; arm < arms; arm++) {
    const point = (step: number): [number, number] => {
      const [angle, reach] = [2 * seconds + (arm * TURN) / arms + 0.7 * step, radius[id] * (0.12 + 0.25 * step)];
      return [x + reach * Math.cos(angle), y + reach * Math.sin(angle)];
    };
    for (let step = 0; step < 3; step++) shapes.line(...point(step), ...point(step + 1), 2.5 + step, { colour });
  }
}
