import { ALL_FEATURES } from "../../catalog/all-features";
import type { Feature } from "../../kit/feature";
import { assemble } from "../assembly";
import type { CommandText } from "../command-log";
import { expectHash, Match, outOfPlace } from "../match";
import { hashCountFor, Recording } from "../recording";
import type { Work } from "../work";
import { checkShape, damaged, parseFile } from "./json-file";
import { withOldLoading } from "./legacy/old-actions";
import { OLD_REPLAY_FILE } from "./legacy/old-replay";
import { checkLimits, MAX_REPLAY_BYTES } from "./replay";
import { REPLAY_FILE, REPLAY_FORMAT, REPLAY_VERSION, type ReplayFile } from "./replay-schema";

/** Checks a replay and plays it through, which proves its hashes and leaves the match at its last tick. */
export function* openReplay(text: string, features = ALL_FEATURES): Work<Match> {
  const file = parseReplay(text);
  checkLimits(features, file.rules, file.ticks, file.actions);
  try {
    const match = new Match(toRecording(file, features));
    yield* match.seek(file.ticks);
    if (match.actionsDone < file.actions.length) throw outOfPlace(file.actions[match.actionsDone]);
    expectHash(match.world, file.endHash);
    return match;
  } catch (error) {
    const lacking = file.rules.features.filter((name) => !features.some((each) => each.name === name));
    if (lacking.length > 0) throw new Error(`This replay needs a feature that this game lacks: ${lacking.join(", ")}.`);
    throw damaged("replay", (error as Error).message);
  }
}

/** Some more of a match than its replay holds. */
export interface Segment {
  /** The tick that it starts from. */
  readonly from: number;
  readonly commands: CommandText;
  readonly endHash: string;
}

/** Opens a replay, and plays on through its segments, which are in order, as far as they follow one another. */
export function* openWithSegments(text: string, segments: readonly Segment[]): Work<Match> {
  const match = yield* openReplay(text);
  const { recording, world } = match;
  let endHash = match.endHash();
  try {
    for (const segment of segments) {
      if (segment.from !== recording.length) break;
      checkLimits(recording.assembly.features, world.rules, segment.from + segment.commands[0], recording.actions);
      recording.appendText(segment.commands);
      endHash = segment.endHash;
    }
    yield* match.seek(recording.length);
    expectHash(world, endHash);
    return match;
  } catch (error) {
    throw damaged("saved match", (error as Error).message);
  }
}

export function checkFileSize(bytes: number): void {
  if (bytes > MAX_REPLAY_BYTES)
    throw new Error(`This file is too large: a replay is at most ${MAX_REPLAY_BYTES / 2 ** 20} MB.`);
}

function parseReplay(text: string): ReplayFile {
  if (typeof text !== "string") throw new TypeError("A replay must be given as text, as exportReplay() returns it.");
  checkFileSize(text.length);
  const data = parseFile(text, "replay", REPLAY_FORMAT, REPLAY_VERSION);
  return checkShape("replay", data.version < REPLAY_VERSION ? OLD_REPLAY_FILE : REPLAY_FILE, data);
}

function toRecording(file: ReplayFile, features: readonly Feature[]): Recording {
  const { version, game, opponent, rules, loaded, tuning, seed, ticks, commands, actions, hashes } = file;
  if (hashes.length !== hashCountFor(ticks))
    throw new Error(`It has ${hashes.length} hashes, and needs ${hashCountFor(ticks)}.`);
  const recording = new Recording(assemble({ game, opponent, rules, loaded, tuning }, features), seed);
  const late = actions.find(({ tick }) => tick > ticks);
  if (late) throw outOfPlace(late);
  recording.appendText([ticks, commands.left, commands.right]);
  recording.actions = withOldLoading(actions, version, recording.assembly);
  recording.hashes = hashes;
  return recording;
}
