import { dequal } from "dequal/lite";
import { mapValues } from "../../ecs/world";
import { LEFT, RIGHT, TICKS_PER_SECOND } from "../../sim/court";
import { orderOf } from "../../sim/order";
import { type SavedWorld, World } from "../../sim/world";
import { freshStart } from "../actions/merge";
import type { Assembly, MatchWorld } from "../assembly/assembly";
import { copyAt } from "../history/futures";
import type { Match } from "../match";
import { usualRulesFor } from "../setup/usual-rules";
import { finish } from "../work";
import { MOMENT_FORMAT, MOMENT_VERSION, type MomentFile, type SavedEntity } from "./moment-schema";

const TICKS_AHEAD = 10 * TICKS_PER_SECOND;

/** The world as a tick begins, with what was recorded from there up to `until`. It has a line for each key and entity. */
export function exportMoment(match: Match, tick = match.world.tick, until = tick + TICKS_AHEAD): string {
  const { world, actionsDone, recording } = finish(copyAt(match, { tick, cursor: 0 }));
  const { assembly, seed } = world;
  // A tick that is half done is not in the recording yet.
  if (match.cursor > 0 && !match.isInThePast) recording.append(match.world.commands[LEFT], match.world.commands[RIGHT]);
  const end = Math.min(until, recording.length);
  const [ticks, left, right] = recording.textBetween(tick, end);
  const usualRules = usualRulesFor(assembly.setup, assembly.builtIn);
  const file: MomentFile = {
    format: MOMENT_FORMAT,
    version: MOMENT_VERSION,
    seed,
    tick,
    ...assembly.setup,
    usualRules: dequal(usualRules, JSON.parse(JSON.stringify(assembly.setup.rules))) ? undefined : usualRules,
    kit: assembly.kit,
    off: [...world.off],
    order: orderOf(world),
    commands: { ticks, left, right },
    actions: recording.actions.slice(actionsDone).filter((action) => action.tick <= end),
    entities: entitiesOf(world),
    newGame: entitiesOf(freshStart(assembly, seed)),
    joined: Object.fromEntries(
      [...world.authorship.joined].map(([name, saved]) => [name, startOf(saved as SavedWorld<Assembly>, seed)]),
    ),
  };
  const lines = Object.entries(file).flatMap(([key, value]) => {
    const isList = key === "entities" || key === "newGame";
    const text = isList ? `[\n    ${value.map(toJson).join(",\n    ")}\n  ]` : toJson(value);
    return value === undefined ? [] : `  "${key}": ${text}`;
  });
  return `{\n${lines.join(",\n")}\n}\n`;
}

function startOf(saved: SavedWorld<Assembly>, seed: number): MomentFile["joined"][string] {
  const world = new World(saved.assembly, seed);
  world.restore(saved);
  return { tick: saved.tick, entities: entitiesOf(world) };
}

function entitiesOf(world: MatchWorld): SavedEntity[] {
  const { spawned, altered } = world.authorship;
  return world.query().map((id) => {
    const stores = Object.entries(world.components).filter(([name]) => world.has(id, name));
    const components = stores.map(([name, store]) => [name, mapValues(store, (column) => column[id])]);
    return {
      id,
      birth: world.births[id],
      components: Object.fromEntries(components),
      spawnedBy: spawned.get(id),
      altered: altered.get(id),
    };
  });
}

function toJson(data: unknown): string {
  return JSON.stringify(data, (_, value) => {
    if (Object.is(value, -0)) return "-0";
    return typeof value === "number" && !Number.isFinite(value) ? String(value) : value;
  });
}
