import { ALL_FEATURES } from "../../../catalog/all-features";
import { hashTables, type Table } from "../../../ecs/hash";
import { MATCH } from "../../../sim/state";
import type { Action } from "../../actions/actions";
import type { MatchWorld } from "../../assembly/assembly";
import { type Match, WRITERS } from "../../match";

/** The hash of replays up to version 5. It only ever grew: a match that an earlier version could have played kept its hash. */

/** The fields of these two versions count even at their defaults, in this order. */
const VERSION_1_FIELDS: Record<string, string> = {
  Position: "x y",
  Previous: "x y",
  Velocity: "x y",
  Ball: "wait ratedSpeed lastHit touching",
  Twin: "side",
  Paddle: "side halfHeight",
  PaddleControl: "command speed speedFactor jumps",
  Score: "points",
  Boosts: "grow haste shrink slow split shield",
  PowerUp: "kind ticksLeft",
  MatchState: "winner level skipped rally longestRally serveSpeed ballPace",
};

const VERSION_2_FIELDS: Record<string, string> = {
  ...VERSION_1_FIELDS,
  ...{ Rail: "", Zones: "", Ratio: "", Collider: "", Scenery: "" },
  Solid: "halfWidth halfHeight rounding",
  Barrier: "facing oneWay",
  Owner: "side",
  Kick: "speed",
  Cushion: "speed",
  Patrol: "legTicks ticksLeft",
  Brick: "hitsLeft",
  ForceField: "radius x y inward",
  Portal: "pair radius",
  Look: "colour size roundness bevel glow outline",
  Spin: "rate",
  Hurry: "ticksAway",
  Stroke: "rough speed",
  Rating: "value playingAt shots trend risk",
};

/** These count only where they have left their defaults, as do all the fields of a feature that is not built in. */
const LATER_FIELDS: Record<string, string> = {
  Rail: "sideways",
  Collider: "radius",
  Paddle: "height fittedTo",
  PaddleControl: "stunned held heldBefore",
  Rut: "a b c d e f ticks",
  Leeway: "factor ticksLeft",
  Tile: "hitsLeft column",
  Progress: "lives wall",
  Attempts: "left",
  Gun: "reloadTicks",
  Player: "home slide",
  Swing: "ticksLeft",
  Caught: "side above ticks",
  AutoSkill: "rating points playingAt won lost",
  ...{ Bomb: "", FrontWall: "", Bolt: "", Golden: "" },
};

/** Follows a match from its start, and returns a function that gives its old hash at that moment. */
export function oldHasher(match: Match): () => string {
  const { world, recording } = match;
  const { auto, spin, pieces, opponent } = world.rules;
  /** Whether the match holds more than version 1 could. A tag on the match's entity said so. */
  let isExtended = Boolean(auto || spin || pieces || opponent);
  match.afterWrite = (writer): void => {
    if (writer === WRITERS.edit) isExtended ||= !isInVersion1(world, recording.actions[match.actionsDone - 1]);
  };
  return (): string => {
    const tag = { name: "Extended", entities: isExtended ? [MATCH] : [], columns: [] };
    const tables = Object.keys(world.assembly.hashed).flatMap((name) => tablesOf(world, name, isExtended));
    return hashTables(world.tick, world.seed, [tag, ...tables]);
  };
}

function isInVersion1(world: MatchWorld, action: Action): boolean {
  if (action.type !== "edit") return !["spawn", "despawn", "attach", "detach"].includes(action.type);
  const isOld = action.component in VERSION_1_FIELDS || ["AIControl", "BallTarget"].includes(action.component);
  return isOld && !world.has(action.id, "Scenery");
}

/** None for a component that this game has added since. */
function tablesOf(world: MatchWorld, name: string, isExtended: boolean): Table[] {
  const [store, fields] = [world.components[name], world.schema[name]];
  const isBuiltIn = !world.assembly.features.some((each) => name in each.components && !ALL_FEATURES.includes(each));
  if (isBuiltIn && !(name in VERSION_2_FIELDS || name in LATER_FIELDS)) return [];
  const [fixed, later] = [VERSION_2_FIELDS, LATER_FIELDS].map((table): string[] => table[name]?.match(/\w+/g) ?? []);
  const others = Object.keys(fields).filter((field) => (isBuiltIn ? later.includes(field) : !fixed.includes(field)));
  return [
    { name, entities: covered(world, name, isExtended), columns: fixed.flatMap((field) => store[field] ?? []) },
    ...others.map((field) => ({
      name: `${name}.${field}`,
      entities: world.query(name).filter((id) => store[field][id] !== fields[field].initial),
      columns: [store[field]],
    })),
  ];
}

/** Of the entities that have a component, those that the hash covers. */
function covered(world: MatchWorld, name: string, isExtended: boolean): readonly number[] {
  const entities = world.query(name);
  const { own, extras } = world.assembly.ids;
  // Version 1 had nothing among the extras. A feature may have put something there.
  if (isExtended || (world.query().at(-1) ?? 0) >= extras[0] || !(name in VERSION_2_FIELDS)) return entities;
  if (!(name in VERSION_1_FIELDS)) return [];
  if (name !== "Position" && name !== "Previous") return entities;
  // Version 1 had no scenery, and its power-ups no Previous.
  return entities.filter((id) => id < own[1] && (name === "Position" || !world.has(id, "PowerUp")));
}
