import { ALL_FEATURES } from "../../catalog/all-features";
import type { Feature } from "../../kit/feature";
import { type Command, STILL } from "../../sim/command";
import { LEFT, RIGHT, SIDES } from "../../sim/court";
import { inOrder } from "../../sim/order";
import { MATCH, paddleOf } from "../../sim/state";
import { World } from "../../sim/world";
import { applyAction } from "../actions/actions";
import { freshStart, mergeStarts } from "../actions/merge";
import { type Assembly, assemble, type MatchWorld } from "../assembly/assembly";
import { Match } from "../match";
import { CommandLog } from "../recording/command-log";
import { Recording, type TimedAction } from "../recording/recording";
import type { Setup } from "../setup/setup";
import { mergeRules, usualRulesFor } from "../setup/usual-rules";
import { checkShape, damaged, parseFile } from "./json-file";
import { deriveAs } from "./legacy/old-systems";
import { MOMENT_FILE, MOMENT_FORMAT, MOMENT_VERSION, type MomentFile } from "./moment-schema";

/** Ten thousand balls take about 6 MB. */
const MAX_MOMENT_BYTES = 16 * 2 ** 20;

/** A match, and what its players are to do unless they are told otherwise. */
export interface Playback {
  /** One from a moment makes its recorded edits as their ticks come. */
  readonly match: Match;
  /** What each side did in a tick, for the caller to play. The AI takes no notice, and thinks afresh. */
  commandsAt(tick: number): [Command, Command];
}

export function parseMoment(text: string): MomentFile {
  if (typeof text !== "string") throw new TypeError("A moment must be given as text, as exportMoment() returns it.");
  if (text.length > MAX_MOMENT_BYTES)
    throw new Error(`This text is too large: a moment is at most ${MAX_MOMENT_BYTES / 2 ** 20} MB.`);
  return checkShape("moment", MOMENT_FILE, parseFile(text, "moment", MOMENT_FORMAT, MOMENT_VERSION));
}

/** The moment's setup, with each rule that this code has changed. */
export function setupOfMoment(file: MomentFile, known: readonly Feature[] = ALL_FEATURES): Setup {
  const { game, opponent, loaded, unloaded, tuning, usualRules = file.rules } = file;
  const today = usualRulesFor(file, known);
  checkTypes("rules", file.rules, today);
  return { game, opponent, rules: mergeRules(usualRules, today, file.rules), loaded, unloaded, tuning };
}

function checkTypes(path: string, value: unknown, model: unknown): void {
  if (value === undefined || model === undefined) return;
  if (value?.constructor !== model?.constructor)
    throw damaged("moment", `${path}: Expected a value like ${JSON.stringify(model).slice(0, 40)}.`);
  if (typeof model !== "object") return;
  for (const [key, each] of Object.entries(Object(model))) checkTypes(`${path}.${key}`, Object(value)[key], each);
}

/** The moment's world, as this code would have it. */
export function worldOfMoment(file: MomentFile, setup = setupOfMoment(file), known = ALL_FEATURES): MatchWorld {
  const { seed, kit } = file;
  const assembly = assemble(setup, known, kit && deriveAs(kit));
  const [was, is] = [
    worldOf({ tick: 0, entities: file.newGame }, "newGame", assembly, seed),
    freshStart(assembly, seed),
  ];
  const world = worldOf(file, "entities", assembly, seed);
  mergeStarts(world, was, is, true);
  for (const [name, start] of Object.entries(file.joined))
    world.authorship.joined.set(name, worldOf(start, "joined", assembly, seed).save());
  for (const name of file.off) world.off.add(name);
  world.schedule = inOrder(assembly, file.order);
  return world;
}

/** Starts a match from a moment. A component or an edit that no longer fits is left out, and `onLeftOut` is told why. */
export function openMoment(
  file: MomentFile,
  onLeftOut: (reason: string) => void,
  world = worldOfMoment(file),
): Playback {
  const { seed, tick, commands } = file;
  const names = new Set(file.entities.flatMap(({ components }) => Object.keys(components)));
  const unknown = [...names].filter((name) => !Object.hasOwn(world.schema, name));
  if (unknown.length > 0) onLeftOut(`This code has no ${unknown.join(", ")}, so the moment goes without.`);
  const log = new CommandLog();
  try {
    log.appendText([commands.ticks, commands.left, commands.right]);
  } catch (error) {
    throw damaged("moment", (error as Error).message);
  }
  const recording = new Recording(world.assembly, seed, world.save());
  while (recording.length < tick) recording.append(STILL, STILL);
  recording.actions = actionsFor(world, file, onLeftOut);
  const match = new Match(recording);
  const commandsAt = (at: number): [Command, Command] =>
    at - tick < log.length ? [log.commandAt(at - tick, LEFT), log.commandAt(at - tick, RIGHT)] : [STILL, STILL];
  return { match, commandsAt };
}

/** A component or a field that this code lacks is dropped, and a field that it has added takes its default. */
function worldOf(
  { tick, entities }: Pick<MomentFile, "tick" | "entities">,
  key: string,
  assembly: Assembly,
  seed: number,
): MatchWorld {
  const world = new World(assembly, seed);
  const refuse = (cause: string): Error => damaged("moment", `${key}: ${cause}`);
  for (const { id, birth, components, spawnedBy, altered } of entities) {
    if (id >= world.capacity) throw refuse(`this game has no room for an entity ${id}.`);
    if (world.exists(id)) throw refuse(`entity ${id} is there twice.`);
    world.create(id);
    world.births[id] = birth;
    for (const name in assembly.schema) if (Object.hasOwn(components, name)) world.add(id, name, components[name]);
    if (spawnedBy) world.authorship.spawned.set(id, spawnedBy);
    if (altered) world.authorship.altered.set(id, altered);
  }
  world.tick = tick;
  world.lastBirth = Math.floor(entities.reduce((last, { birth }) => Math.max(last, birth), 0));
  const paddleParts = SIDES.flatMap((side) =>
    ["Paddle", "Position", "Score"].map((name) => [paddleOf(side), name] as const),
  );
  for (const [id, name] of [[MATCH, "MatchState"] as const, ...paddleParts])
    if (!world.has(id, name)) throw refuse(`entity ${id} must have a ${name}.`);
  return world;
}

/** In the order in which this code's systems reach them. One that followed a system which is gone comes as its tick begins. */
function actionsFor(world: MatchWorld, file: MomentFile, onLeftOut: (reason: string) => void): TimedAction[] {
  const cursorOf = ({ after }: TimedAction): number => world.schedule.findIndex(({ name }) => name === after) + 1;
  const early = file.actions.find(({ tick }) => tick < file.tick);
  if (early) throw damaged("moment", `actions: the one at tick ${early.tick} is before the moment.`);
  const actions = file.actions.map(
    ({ version: _, ...action }): TimedAction => ({
      ...action,
      after: cursorOf(action) % world.schedule.length > 0 ? action.after : undefined,
      replay(each): void {
        try {
          applyAction(each, action);
        } catch (error) {
          onLeftOut(
            `The ${action.type} at tick ${action.tick} no longer fits, and was left out. ${(error as Error).message}`,
          );
        }
      },
    }),
  );
  return actions.sort((one, other) => one.tick - other.tick || cursorOf(one) - cursorOf(other));
}
