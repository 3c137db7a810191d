import { applyAction } from "./actions";
import { STILL } from "./command";
import type { GameEvent } from "./events";
import { MODES, type Options, rulesFor } from "./rules";
import { runTick } from "./schedule";
import { createGame } from "./spawn";
import { PADDLES, scoreOf, type World } from "./world";

/** Helpers for the sim's tests. */

export const [LEFT_PADDLE, RIGHT_PADDLE] = PADDLES;
/** The first ball's id. */
export const BALL = 4;

export function newGame(options: Partial<Options> = {}, seed = 1) {
  const base = MODES[options.mode as keyof typeof MODES] ?? MODES.versus;
  return createGame(rulesFor({ ...base, ...options }), seed);
}

/** A game whose countdown has just ended. */
export function inPlay(options: Partial<Options> = {}, seed = 1) {
  const world = newGame(options, seed);
  run(world, 360);
  return world;
}

/** Returns the events, each with the tick that the world had reached after it. */
export function run(world: World, ticks = 1, left = STILL, right = STILL) {
  const events: (GameEvent & { tick: number })[] = [];
  for (let done = 0; done < ticks; done++) {
    world.commands.set([left, right]);
    runTick(world);
    for (const event of world.events.list()) events.push({ ...event, tick: world.tick });
  }
  return events;
}

export function edit(world: World, id: number, component: string, fields: Record<string, number>) {
  applyAction(world, { type: "edit", id, component, fields });
}

export function shoot(world: World, x: number, y: number, vx: number, vy: number, ball = BALL) {
  edit(world, ball, "Position", { x, y });
  edit(world, ball, "Velocity", { x: vx, y: vy });
}

export function body(world: World, id = BALL) {
  const { Position, Velocity } = world.components;
  const [vx, vy] = [Velocity.x[id], Velocity.y[id]];
  const degrees = (Math.atan2(vy, Math.abs(vx)) * 180) / Math.PI;
  return { x: Position.x[id], y: Position.y[id], vx, vy, speed: Math.hypot(vx, vy), degrees };
}

export const scores = (world: World) => [scoreOf(world, 0), scoreOf(world, 1)];
export const typesOf = (events: readonly { type: string }[]) => events.map(({ type }) => type);
