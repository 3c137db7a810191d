import { ALL_FEATURES } from "../../catalog/all-features";
import type { Feature } from "../../kit/feature";
import { inOrder, movedIn, reordered } from "../../sim/order";
import { TUNING } from "../../sim/rules";
import type { System } from "../../sim/world";
import { assemble, type Derive, derive, type MatchWorld } from "../assembly/assembly";
import { type Coverage, hashFields } from "../hash";
import { Match, outOfPlace } from "../match";
import type { CommandText } from "../recording/command-log";
import { hashCountFor, Recording, TICKS_PER_HASH } from "../recording/recording";
import { namesOfSourceFeatures, sourceFeaturesOf } from "../setup/sources";
import type { Work } from "../work";
import { checkShape, parseFile } from "./json-file";
import { withOldLoading } from "./legacy/old-actions";
import { oldHasher } from "./legacy/old-hash";
import { oldReplaySchema } from "./legacy/old-replay";
import { deriveAs } from "./legacy/old-systems";
import { checkLimits, MAX_REPLAY_BYTES } from "./replay";
import { REPLAY_FILE, REPLAY_FORMAT, REPLAY_VERSION, type ReplayFile } from "./replay-schema";

/** Some more of a match than its replay holds. */
export interface Segment {
  /** The tick that it starts from. */
  readonly from: number;
  readonly commands: CommandText;
  readonly endHash: string;
}

/** Checks a replay and plays it through, which proves its hashes and leaves the match at its last tick. */
export function openReplay(text: string, features = ALL_FEATURES): Work<Match> {
  return open("replay", text, [], features);
}

/** Opens a replay, and plays on through its segments, which are in order, as far as they follow one another. */
export function openWithSegments(text: string, segments: readonly Segment[]): Work<Match> {
  return open("saved match", text, segments, ALL_FEATURES);
}

export function checkFileSize(bytes: number): void {
  if (bytes > MAX_REPLAY_BYTES)
    throw new Error(`This file is too large: a replay is at most ${MAX_REPLAY_BYTES / 2 ** 20} MB.`);
}

function* open(what: string, text: string, segments: readonly Segment[], features: readonly Feature[]): Work<Match> {
  const file = parseReplay(text);
  checkLimits(features, file.rules, file.ticks, file.actions);
  /** Where the file's end, and each segment's, has a hash. */
  const ends = [{ tick: file.ticks, hash: file.endHash }];
  let match: Match | undefined;
  try {
    const recording = recordingOf(file, features);
    for (const { from, commands, endHash } of segments) {
      if (from !== recording.length) break;
      checkLimits(features, file.rules, from + commands[0], file.actions);
      recording.appendText(commands);
      ends.push({ tick: recording.length, hash: endHash });
    }
    match = new Match(recording);
    yield* playThrough(match, file, ends);
    return match;
  } catch (error) {
    const { message } = error as Error;
    const lacking = file.rules.features.filter((name) => !features.some((each) => each.name === name));
    if (lacking.length > 0)
      throw new Error(`This ${what} needs a feature that this game lacks: ${lacking.join(", ")}.`);
    if (!match)
      throw new Error(`This ${what} is damaged, or was recorded with other code than this game's. ${message}`);
    const cause = "It may have been recorded with other code than this game's, or the file may be damaged.";
    throw new Error(`This ${what} plays differently by tick ${match.world.tick}. ${cause} ${message}`);
  }
}

function parseReplay(text: string): ReplayFile {
  if (typeof text !== "string") throw new TypeError("A replay must be given as text, as exportReplay() returns it.");
  checkFileSize(text.length);
  const data = parseFile(text, "replay", REPLAY_FORMAT, REPLAY_VERSION);
  return checkShape("replay", data.version < REPLAY_VERSION ? oldReplaySchema(data.version) : REPLAY_FILE, data);
}

/** With no actions yet, and none of the file's hashes: the match makes its own as it plays. */
function recordingOf(file: ReplayFile, features: readonly Feature[]): Recording {
  const { game, opponent, loaded, tuning, kit, seed, ticks, commands, actions, hashes } = file;
  if (hashes.length !== hashCountFor(ticks))
    throw new Error(`It has ${hashes.length} hashes, and needs ${hashCountFor(ticks)}.`);
  const late = actions.find(({ tick }) => tick > ticks);
  if (late) throw outOfPlace(late);
  // A rule that has been added since has today's value.
  const setup = { game, opponent, rules: { ...TUNING, ...file.rules }, loaded, tuning };
  const deriveFrom = inRecordedOrder(kit ? deriveAs(kit) : derive, file.systems);
  const recording = new Recording(assemble(setup, features, deriveFrom), seed);
  recording.appendText([ticks, commands.left, commands.right]);
  return recording;
}

function* playThrough(match: Match, file: ReplayFile, ends: readonly { tick: number; hash: string }[]): Work<void> {
  const { world, recording } = match;
  const hash = file.version < REPLAY_VERSION ? oldHasher(match) : (): string => hashListed(world, file.hashed);
  const expectHash = (recorded: string | undefined): void => {
    if (recorded !== undefined && recorded !== hash()) throw new Error(describeMismatch(world, file.hashed));
  };
  expectHash(file.hashes[0]);
  recording.actions = withOldLoading(file.actions, file.version, world.assembly);
  match.onTick = (): void => {
    if (world.tick % TICKS_PER_HASH === 0) expectHash(file.hashes[world.tick / TICKS_PER_HASH]);
  };
  match.rewind(0);
  for (const end of ends) {
    for (const _ of match.playTo(end.tick)) yield world.tick / recording.length;
    if (match.actionsDone < recording.actions.length) throw outOfPlace(recording.actions[match.actionsDone]);
    expectHash(end.hash);
  }
  match.onTick = match.afterWrite = undefined;
}

/** If this game's built-in systems are in another order than the file's, the file's is this match's usual one. */
function inRecordedOrder(deriveFrom: Derive, recorded: readonly string[]): Derive {
  return (rules, features) => {
    const derived = deriveFrom(rules, features);
    const sources = namesOfSourceFeatures(derived);
    const isBuiltIn = ({ author }: System): boolean => !sources.includes(author?.feature ?? "");
    const builtIn = derived.schedule.filter(isBuiltIn);
    if (movedIn(reordered(builtIn, recorded), builtIn).length === 0) return derived;
    const followers = derived.schedule.filter((each) => !isBuiltIn(each) && (each.after ?? each.before));
    const order = recorded.filter((place) => !followers.some(({ name }) => name === place));
    return { ...derived, schedule: inOrder(derived, order) };
  };
}

/** Only what the file lists, and the components of the sources that it holds. */
function hashListed(world: MatchWorld, listed: Coverage): string {
  const sources = sourceFeaturesOf(world.assembly);
  const coverage = Object.entries(world.assembly.hashed).flatMap(([name, fields]) => {
    if (sources.some(({ components }) => name in components)) return [[name, fields]];
    return Object.hasOwn(listed, name) ? [[name, fields.filter((field) => listed[name].includes(field))]] : [];
  });
  return hashFields(world, Object.fromEntries(coverage));
}

function describeMismatch({ schema }: MatchWorld, listed: Coverage): string {
  const lacking = Object.entries(listed).flatMap(([name, fields]) =>
    schema[name] ? fields.flatMap((field) => (field in schema[name] ? [] : `${name}.${field}`)) : name,
  );
  return lacking.length > 0
    ? `This game lacks ${lacking.slice(0, 5).join(", ").slice(0, 200)}.`
    : "The state there doesn't have the recorded hash.";
}
