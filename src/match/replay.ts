import { getDotPath, parse, safeParse } from "valibot";
import type { ComponentName } from "../sim/components";
import { LEFT, RIGHT, TICKS_PER_SECOND } from "../sim/court";
import { mostBalls, type Rules } from "../sim/rules";
import { SCHEDULE } from "../sim/schedule";
import { MAX_SPAWNED } from "../sim/world";
import { decodeCommands, encodeCommands } from "./command-text";
import { expectHash, Match } from "./match";
import { hashCountFor, Recording, type TimedAction } from "./recording";
import { REPLAY_FILE, REPLAY_FORMAT, REPLAY_VERSION, type ReplayFile } from "./replay-schema";
import type { Work } from "./work";

const MAX_MEGABYTES = 16;
const MAX_HOURS = 6;
/** Opening a replay plays it through; this keeps that under a minute. */
const MAX_BALL_TICKS = 500_000_000;
const OBSTACLES: string[] = ["Solid", "ForceField", "Portal"] satisfies ComponentName[];
const MAX_ACTIONS = 50_000;

/** The file's text for all that has been recorded. Throws if no one could open it again. */
export function exportReplay(match: Match): string {
  const { recording } = match;
  const { rules, seed, length, hashes } = recording;
  if (recording.origin) throw new Error("The code changed during this match, so no replay of it could be opened.");
  // A tick that is only half stepped through is not in the recording yet.
  const actions = recording.actions.filter(({ tick, after }) => tick < length || after === undefined);
  checkLimits(rules, length, actions);
  const commandsOf = (side: number): string => encodeCommands(length, (tick) => recording.commandAt(tick, side));
  const commands = { left: commandsOf(LEFT), right: commandsOf(RIGHT) };
  const file: ReplayFile = {
    format: REPLAY_FORMAT,
    version: REPLAY_VERSION,
    seed,
    ticks: length,
    rules,
    commands,
    actions,
    hashes,
    endHash: match.endHash(),
  };
  // The schema puts the keys in its own order, so the same match is always the same text.
  return JSON.stringify(parse(REPLAY_FILE, file));
}

/** Checks a replay and plays it through, which proves its hashes and leaves the match at its last tick. */
export function* openReplay(text: string): Work<Match> {
  const file = parseReplay(text);
  try {
    const match = new Match(toRecording(file));
    yield* match.seek(file.ticks);
    expectHash(match.world, file.endHash);
    return match;
  } catch (error) {
    throw damaged((error as Error).message);
  }
}

export function checkFileSize(bytes: number): void {
  if (bytes > MAX_MEGABYTES * 2 ** 20)
    throw new Error(`This file is too large: a replay is at most ${MAX_MEGABYTES} MB.`);
}

/** Reads UTF-8 or UTF-16, as editors and shells save it, with or without a byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  // JSON starts with an ASCII character, so in UTF-16 one of its two bytes is zero.
  const [first, second] = bytes;
  const isBigEndian = first === 0xfe || first === 0;
  const isLittleEndian = first === 0xff || second === 0;
  return new TextDecoder(isBigEndian ? "utf-16be" : isLittleEndian ? "utf-16le" : "utf-8").decode(bytes);
}

function parseReplay(text: string): ReplayFile {
  if (typeof text !== "string") throw new TypeError("A replay must be given as text, as exportReplay() returns it.");
  checkFileSize(text.length);
  const data = parseJson(text.trim());
  if (data?.format !== REPLAY_FORMAT) throw new Error("This is JSON, but not a Pong replay.");
  if (typeof data.version === "number" && data.version > REPLAY_VERSION) {
    throw new Error(
      `This replay is from a newer game: its version is ${data.version}, and this game reads up to ${REPLAY_VERSION}.`,
    );
  }
  const result = safeParse(REPLAY_FILE, data, { abortEarly: true });
  if (!result.success) throw damaged(`${getDotPath(result.issues[0])}: ${result.issues[0].message.slice(0, 200)}.`);
  checkLimits(result.output.rules, result.output.ticks, result.output.actions);
  return result.output;
}

function parseJson(text: string): { format?: unknown; version?: unknown } | null {
  if (text === "") throw new Error("This file is empty.");
  try {
    return JSON.parse(text);
  } catch {
    if (!text.startsWith("{")) throw new Error("This is not a Pong replay: the file is not JSON.");
    throw new Error("This file is truncated or damaged: it is not valid JSON.");
  }
}

function checkLimits(rules: Rules, ticks: number, actions: readonly TimedAction[]): void {
  if (ticks > MAX_HOURS * 3600 * TICKS_PER_SECOND)
    throw new Error(`This match is too long: a replay is at most ${MAX_HOURS} hours.`);
  if (workOf(rules, ticks, actions) > MAX_BALL_TICKS) {
    throw new Error(
      `This match is too heavy: in a replay, ticks × balls × (1 + added solids, fields and portals) is at most ${MAX_BALL_TICKS / 1e6} million.`,
    );
  }
  if (actions.length > MAX_ACTIONS)
    throw new Error(`This match has too many edits: a replay holds at most ${MAX_ACTIONS}.`);
}

/** At most: each ball is tested against the walls and paddles, and against every obstacle that has been added. */
function workOf(rules: Rules, ticks: number, actions: readonly TimedAction[]): number {
  const most = MAX_SPAWNED + (rules.pieces?.length ?? 0);
  let [balls, obstacles] = [0, 0];
  const add = (names: string[]): void => {
    if (names.includes("Ball")) balls = Math.min(balls + 1, most);
    if (names.some((name) => OBSTACLES.includes(name))) obstacles = Math.min(obstacles + 1, most);
  };
  const perTick = (): number => (mostBalls(rules) + balls) * (1 + obstacles);
  for (const piece of rules.pieces ?? []) add(Object.keys(piece));
  let work = ticks * perTick();
  for (const action of actions) {
    const before = perTick();
    if (action.type === "spawn") add(Object.keys(action.components));
    if (action.type === "attach") add([action.component]);
    work += Math.max(ticks - action.tick, 0) * (perTick() - before);
  }
  return work;
}

function toRecording({ rules, seed, ticks, commands, actions, hashes }: ReplayFile): Recording {
  if (hashes.length !== hashCountFor(ticks))
    throw new Error(`It has ${hashes.length} hashes, and needs ${hashCountFor(ticks)}.`);
  checkOrder(actions, ticks);
  const recording = new Recording(rules, seed);
  const [left, right] = [commands.left, commands.right].map((text) => decodeCommands(ticks, text));
  for (let tick = 0; tick < ticks; tick++) recording.append(left[tick], right[tick]);
  recording.actions = actions;
  recording.hashes = hashes;
  return recording;
}

/** An action whose moment never comes would silently hold up all those after it. */
function checkOrder(actions: readonly TimedAction[], ticks: number): void {
  const places = [undefined, ...SCHEDULE.slice(0, -1).map(({ name }) => name)];
  let previous = 0;
  for (const { tick, after } of actions) {
    const moment = tick + places.indexOf(after) / places.length;
    if (!places.includes(after) || moment < previous || moment > ticks)
      throw new Error(`The action at tick ${tick} is out of place.`);
    previous = moment;
  }
}

function damaged(cause: string): Error {
  return new Error(`This replay is damaged. ${cause}`);
}
