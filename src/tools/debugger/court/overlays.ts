import { type Frame, shownX, shownY } from "../../../page/frame";
import { outlineOf } from "../../../page/ui/court/outline";
import { FACE_REACH, outward, PADDLE_HALF_WIDTH, SIDES, TICKS_PER_SECOND, WALL_Y } from "../../../sim/court";
import { interceptY, isApproaching, timeToArrive } from "../../../sim/physics/prediction";
import { MAX_RATIO, ZONE_SINES } from "../../../sim/physics/returns";
import { paddleOf } from "../../../sim/state";
import type { OverlayCanvas } from "./overlay-canvas";

export interface ContactPoint {
  readonly tick: number;
  readonly x: number;
  readonly y: number;
}

export interface OverlayInput {
  readonly overlay: OverlayCanvas;
  readonly frame: Frame;
  readonly contacts: readonly ContactPoint[];
}

/** Past this many balls the overlays would be a solid sheet, and slow. */
const MAX_BALLS = 200;
export const CONTACT_TICKS = 2 * TICKS_PER_SECOND;
/** A velocity's arrow is as long as this much travel. */
const ARROW_SECONDS = 0.12;

export const CONTACTS = "Contact points";

export const OVERLAYS: Record<string, (scene: OverlayInput) => void> = {
  Colliders: drawColliders,
  "Paddle zones": drawZones,
  Velocities: drawVelocities,
  [CONTACTS]: drawContacts,
  "AI path and aim": drawPlans,
  "Time to arrive": drawArrivals,
};

function drawColliders({ overlay, frame }: OverlayInput): void {
  const { world } = frame;
  overlay.colour = "#5dff8f";
  for (const body of [...world.query("Solid"), ...world.query("Collider").slice(0, MAX_BALLS)]) {
    if (world.has(body, "Position")) overlay.box(shownX(frame, body), shownY(frame, body), ...outlineOf(world, body));
  }
}

/** For each tenth of a face, the direction in which a ball would leave it. */
function drawZones({ overlay, frame }: OverlayInput): void {
  const { components } = frame.world;
  overlay.colour = "#ffd23f";
  for (const side of SIDES) {
    const paddle = paddleOf(side);
    const x = shownX(frame, paddle) - outward(side) * PADDLE_HALF_WIDTH;
    for (const [zone, sine] of ZONE_SINES.entries()) {
      const offset = 1 - (2 * zone + 1) / ZONE_SINES.length;
      const y = shownY(frame, paddle) + offset * components.Paddle.halfHeight[paddle];
      const ratio = Math.min(Math.abs(offset), MAX_RATIO);
      const angle = frame.world.has(paddle, "Zones")
        ? Math.asin(sine)
        : Math.sign(offset) * Math.atan2(ratio, 1 - ratio);
      overlay.line(x, y, x - outward(side) * 40 * Math.cos(angle), y + 40 * Math.sin(angle));
    }
  }
}

function drawVelocities({ overlay, frame }: OverlayInput): void {
  const { Velocity } = frame.world.components;
  overlay.colour = "#ff6b9d";
  for (const body of frame.world.query("Velocity").slice(0, MAX_BALLS)) {
    const [x, y] = [shownX(frame, body), shownY(frame, body)];
    overlay.arrow(x, y, x + Velocity.x[body] * ARROW_SECONDS, y + Velocity.y[body] * ARROW_SECONDS);
  }
}

function drawContacts({ overlay, frame, contacts }: OverlayInput): void {
  const arm = 7 * overlay.unit;
  overlay.colour = "#ff5252";
  for (const { tick, x, y } of contacts) {
    if (tick > frame.world.tick || tick < frame.world.tick - CONTACT_TICKS) continue;
    for (const slant of [-arm, arm]) overlay.line(x - arm, y - slant, x + arm, y + slant);
  }
}

function drawPlans({ overlay, frame }: OverlayInput): void {
  const { world } = frame;
  const { AIControl, BallTarget, Paddle, Position, Velocity } = world.components;
  overlay.colour = "#c8f560";
  for (const paddle of world.query("AIControl")) {
    const toGoal = outward(Paddle.side[paddle]);
    const faceX = Position.x[paddle] - toGoal * FACE_REACH;
    overlay.box(Position.x[paddle], AIControl.goalY[paddle], PADDLE_HALF_WIDTH + 3, Paddle.halfHeight[paddle] + 3, 4);
    overlay.label(faceX - toGoal * 24, AIControl.goalY[paddle] - Paddle.halfHeight[paddle], "aim");

    const ball = BallTarget.ball[paddle];
    if (!world.has(ball, "Ball") || !isApproaching(world, ball, paddle)) continue;
    let [x, y, slope] = [Position.x[ball], Position.y[ball], Velocity.y[ball] / Math.abs(Velocity.x[ball])];
    for (let leg = 0; leg < 50 && slope !== 0; leg++) {
      const wallY = Math.sign(slope) * WALL_Y;
      const wallX = x + (toGoal * (wallY - y)) / slope;
      if (toGoal * wallX >= toGoal * faceX) break;
      overlay.line(x, y, wallX, wallY);
      [x, y, slope] = [wallX, wallY, -slope];
    }
    overlay.arrow(x, y, faceX, interceptY(world, ball, paddle));
  }
}

/** At the AI's paddle, as the AI reckons it; with no AI, or two, at the nearer one in time. */
function drawArrivals({ overlay, frame }: OverlayInput): void {
  const { world } = frame;
  const paddles = world.query("AIControl").length === 1 ? world.query("AIControl") : world.query("Paddle");
  overlay.colour = "#fff";
  for (const ball of world.query("Ball").slice(0, MAX_BALLS)) {
    const seconds = Math.min(...paddles.map((paddle) => timeToArrive(world, ball, paddle)));
    const y = shownY(frame, ball);
    if (seconds < Infinity) overlay.label(shownX(frame, ball), y + (y > 0 ? -42 : 42), `${seconds.toFixed(2)} s`);
  }
}
