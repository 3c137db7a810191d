import { checkComponent, checkComponentOf, checkEntity, checkFields, checkNumber, checkObject } from "../../ecs/check";
import { freeId, NO_ENTITY } from "../../ecs/ids";
import type { Fields } from "../../ecs/inspect";
import { type AnyPrefab, COMPONENTS } from "../../sim/components";
import { MAX_SPAWNED } from "../../sim/ids";
import type { MatchWorld } from "../assembly/assembly";

/** Refuses the edits from outside that would break the sim. Every other set of components is allowed. */

const ONE_MATCH = "a match has exactly one entity for its own state";
const ONE_PADDLE = "each side has exactly one paddle, which takes its commands and keeps its score";
/** The components that are neither attached nor detached, each with the reason. */
export const FIXED: Partial<Record<string, string>> = {
  MatchState: ONE_MATCH,
  Paddle: ONE_PADDLE,
  Previous: "it comes and goes with Position",
  Scenery: "it marks the walls and shields",
};

export function checkPrefab(world: MatchWorld, components: AnyPrefab): void {
  checkObject("the components", components, Object.keys(world.schema));
  for (const [name, fields] of Object.entries(components)) {
    const component = checkComponent(world, name);
    // A copy of an entity in state() has a Previous, which is passed over.
    if (component !== "Previous") refuseFixed(component, "spawned");
    checkValues(world, NO_ENTITY, component, fields as Fields);
  }
}

export function checkSpawn(world: MatchWorld, components: AnyPrefab): void {
  checkPrefab(world, components);
  if (freeId(world, world.assembly.ids.extras) === NO_ENTITY) {
    throw new RangeError(`There is room for ${MAX_SPAWNED} spawned entities, and it is full. Despawn one first.`);
  }
}

export function checkDespawn(world: MatchWorld, id: number): void {
  checkEntity(world, id);
  if (world.has(id, "MatchState")) refuse(`Entity ${id} can't be despawned`, ONE_MATCH);
  if (world.has(id, "Paddle")) refuse(`Entity ${id} can't be despawned`, ONE_PADDLE);
}

export function checkAttach(world: MatchWorld, id: number, name: string, fields: Partial<Fields>): string {
  checkEntity(world, id);
  const component = checkComponent(world, name);
  refuseFixed(component, "attached");
  if (world.has(id, component)) refuse(`Entity ${id} already has ${name}`, "use set() to change its fields");
  if (world.has(id, "MatchState")) refuse(`Entity ${id} takes no other component`, ONE_MATCH);
  if (world.has(id, "Paddle") && despawnedIn(world).includes(name)) {
    refuse(`A paddle can't have ${name}`, `the game would despawn it, and ${ONE_PADDLE}`);
  }
  checkValues(world, id, component, fields);
  return component;
}

export function checkDetach(world: MatchWorld, id: number, name: string): string {
  const component = checkComponentOf(world, id, name);
  refuseFixed(component, "detached");
  if (world.has(id, "Paddle") && (component === "Position" || component === "Score")) {
    refuse(`A paddle needs its ${name}`, ONE_PADDLE);
  }
  return component;
}

export function checkEdit(world: MatchWorld, id: number, name: string, fields: Fields): string {
  const component = checkComponentOf(world, id, name);
  for (const field of Object.keys(fields ?? {})) {
    if (world.schema[name][field]?.editable === false) {
      refuse(`${name}.${field} is read-only`, "only systems write it");
    }
  }
  checkValues(world, id, component, fields);
  return component;
}

/** Some fields have a narrower range in this world, or on this entity, than they declare. */
function checkValues(world: MatchWorld, id: number, component: string, fields: Partial<Fields>): void {
  if (component === "Score" && world.assembly.winnerHooks.length === 0 && fields?.points !== undefined) {
    const { points } = COMPONENTS.Score;
    checkNumber("Score.points", fields.points, { ...points, max: world.rules.winningScore || points.max });
  }
  checkFields(world.schema, component, fields);
  if (component === "Solid" && "halfHeight" in fields && world.has(id, "Paddle")) {
    checkNumber("A paddle's Solid.halfHeight", fields.halfHeight, COMPONENTS.Paddle.halfHeight);
  }
  if (component === "BallTarget" && fields.ball && !world.has(fields.ball, "Ball")) {
    throw new RangeError(`BallTarget.ball must be a ball's id, or 0 for none, not ${fields.ball}.`);
  }
}

function refuseFixed(component: string, verb: string): void {
  const reason = FIXED[component];
  if (reason) refuse(`${component} can't be ${verb}`, reason);
}

function refuse(what: string, reason: string): never {
  throw new RangeError(`${what}: ${reason}.`);
}

/** The components whose entities the game despawns when it is done with them. */
export function despawnedIn(world: MatchWorld): string[] {
  return ["Ball", "Twin", ...world.assembly.features.flatMap(({ notOnPaddles = [] }) => notOnPaddles)];
}
