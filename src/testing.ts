import fc from "fast-check";
import { setupWithRules } from "../test/support/setups";
import { MODES, rulesFor } from "./catalog/modes";
import type { Field } from "./ecs/fields";
import { type ComponentData, componentsOf } from "./ecs/inspect";
import { mapValues } from "./ecs/world";
import { FEATURES } from "./features/index";
import { createMatch } from "./index";
import { applyAction } from "./match/actions/actions";
import { assemble } from "./match/assembly/assembly";
import { Match } from "./match/match";
import { STILL } from "./sim/command";
import type { GameEvent } from "./sim/events";
import { runTick } from "./sim/schedule";
import { scoreOf } from "./sim/state";
import type { World } from "./sim/world";

/** Helpers for the tests. */

/** The ids that a new game hands out first. */
export const [LEFT_PADDLE, RIGHT_PADDLE, BALL] = [2, 3, 4];
export const BLOCK = { Position: {}, Solid: { halfWidth: 14, halfHeight: 60 }, Look: {} };

/** Every feature's. */
export const PREFABS = assemble(setupWithRules(rulesFor(MODES.versus))).prefabs;

/** With every feature, unless the options list others. */
export function newMatch({ features = FEATURES, ...options } = {}, seed = 1) {
  const rules = rulesFor({ ...(MODES[options.mode] ?? MODES.classic), ...options }, undefined, features);
  return Match.start(setupWithRules(rules), seed, features);
}

export function advance(match: Match, ticks: number, left = 0, right = 0) {
  for (let done = 0; done < ticks; done++) match.step(left, right);
  return match;
}

/** Plain Pong, unless the options list features. */
export function newGame(options = {}, seed = 1) {
  return newMatch({ mode: "versus", features: [], ...options }, seed).world;
}

/** A game whose countdown has just ended. */
export function inPlay(options = {}, seed = 1) {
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
    for (const event of world.events) events.push({ ...event, tick: world.tick });
  }
  return events;
}

/** Switches off every system but these, so that a test of them holds whatever the others come to do. */
export function only(world: World, ...names: string[]) {
  for (const { name } of world.schedule) if (!names.includes(name)) world.off.add(name);
  return world;
}

export function edit(world: World, id: number, component: string, fields: Record<string, number>) {
  applyAction(world, { type: "edit", id, component, fields });
}

export function put(world: World, components: ComponentData) {
  return applyAction(world, { type: "spawn", components });
}

/** A test that aims a ball counts on a straight flight. If you add a system that bends one, name it here, and such tests run without it. */
export const BENDS_FLIGHTS: string[] = [];

export function shoot(world: World, x: number, y: number, vx: number, vy: number, ball = BALL) {
  for (const name of BENDS_FLIGHTS) world.off.add(name);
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

const { schema } = assemble(setupWithRules(rulesFor(MODES.versus)));
const anyComponent = fc.constantFrom(...Object.keys(schema)).chain((component) => {
  const anyValue = ({ min, max, whole }: Field) => {
    const near = { min: Math.max(min, -400), max: Math.min(max, 400) };
    const usual = whole
      ? fc.integer(near)
      : fc.noBias(fc.nat(1000)).map((at) => near.min + ((near.max - near.min) * at) / 1000);
    return fc.oneof({ arbitrary: usual, weight: 12 }, fc.constantFrom(min, max));
  };
  const fields = fc.record(mapValues<Field, unknown>(schema[component], anyValue), { requiredKeys: [] });
  return fc.record({ component: fc.constant(component), fields });
});

/** A random change to what exists, which the game may refuse. `pick` chooses among the entities at that moment. */
export const anyEdit = fc.record({
  type: fc.constantFrom("spawn", "spawn", "attach", "attach", "attach", "detach", "detach", "despawn", "edit"),
  pick: fc.noBias(fc.nat(1000)),
  prefab: fc.constantFrom({}, { Position: {} }, ...Object.values(PREFABS)),
  parts: fc.array(fc.noBias(anyComponent), { minLength: 1, maxLength: 3 }),
});

/** Returns false if the change was refused. */
export function applyEdit(world: World, { type, pick, prefab, parts }, act = (action) => applyAction(world, action)) {
  const ids = world.query();
  const id = ids[pick % ids.length];
  const own = Object.keys(componentsOf(world, id));
  const components = { ...prefab, ...Object.fromEntries(parts.map(({ component, fields }) => [component, fields])) };
  const actions = {
    spawn: { components },
    despawn: { id },
    detach: { id, component: own[(pick >> 3) % own.length] },
  };
  try {
    act({ type, ...(actions[type] ?? { id, ...parts[0] }) });
    return true;
  } catch (error) {
    if (error instanceof RangeError) return false;
    throw error;
  }
}

/** A minigame whose countdown has just ended, and ways to look into it. */
export async function playing(minigame: string, options = {}) {
  const match = await createMatch({ minigame, mode: "versus", seed: 1, ...options });
  for (const name of BENDS_FLIGHTS) match.setEnabled(name, false);
  match.step(361);
  const of = (id: number) => match.state().entities.find((each) => each.id === id)?.components;
  const place = (x: number, y: number, vx: number, vy = 0, ball = BALL) => {
    match.set(ball, "Position", { x, y });
    match.set(ball, "Velocity", { x: vx, y: vy });
  };
  return { match, of, place };
}
