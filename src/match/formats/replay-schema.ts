import * as v from "valibot";
import { SLACK } from "../../catalog/auto";
import { MAX_BALLS, MAX_SEED, MAX_WINNING_SCORE } from "../../catalog/modes";
import { MAX_RATING } from "../../kit/ladder";
import { TICKS_PER_SECOND } from "../../sim/court";
import { MAX_SPAWNED } from "../../sim/ids";
import type { OldKit } from "../assembly/assembly";
import type { Coverage } from "../hash";
import type { TimedAction } from "../recording/recording";
import type { Setup } from "../setup/setup";
import { between, FIELDS, GAME, OPPONENT, OPTION_ENTRIES, PREFAB, SEAT, SOURCES, whole } from "./game-schema";

export const REPLAY_FORMAT = "pong-ecs-replay";
export const REPLAY_VERSION = 6;

export interface ReplayFile extends Setup {
  format: typeof REPLAY_FORMAT;
  version: number;
  seed: number;
  ticks: number;
  kit?: OldKit;
  /** The sim's systems, in their order at the start. A replacement goes by the name of the one that it replaces. */
  systems: readonly string[];
  hashed: Coverage;
  commands: { left: string; right: string };
  actions: TimedAction[];
  hashes: string[];
  endHash: string;
}

const speed = between(1, 100_000);
const factor = between(0.1, 5);
const duration = whole(1, 3600 * TICKS_PER_SECOND);
const tick = whole(0, Number.MAX_SAFE_INTEGER);
const hash = v.pipe(v.string(), v.length(16));
const skill = v.object({
  reactionTicks: duration,
  aimError: between(0, 1000),
  placement: between(0, 1),
  paddleSpeed: speed,
});
const level = v.object({
  from: whole(0, MAX_WINNING_SCORE),
  balls: whole(1, MAX_BALLS),
  serveSpeed: speed,
  aiSpeed: speed,
});

export const ESTIMATE = v.object({
  value: between(0, MAX_RATING),
  shots: whole(0, 1e9),
  slack: v.optional(between(SLACK.min, SLACK.max)),
});
const auto = v.object({
  ...ESTIMATE.entries,
  firstStep: between(0, MAX_RATING),
  leastStep: between(0, MAX_RATING),
  settlingShots: between(1, 1e9),
  trendStep: between(0, MAX_RATING),
  ladder: v.pipe(
    v.array(v.object({ ...skill.entries, serveSpeed: speed, reach: between(50, 100) })),
    v.minLength(2),
    v.maxLength(100),
  ),
});

const pieces = v.pipe(v.array(PREFAB), v.maxLength(MAX_SPAWNED));
export const NAMES = v.pipe(v.array(v.string()), v.maxLength(1000));

export const SEATED_OPTIONS = { ...OPTION_ENTRIES, right: v.picklist([...SEAT.options, "nobody"]) };
export const KIT = v.optional(v.picklist([4, 5]));

/** Any other key is a feature's option or tuning, or a rule that a fork has added. It is kept, and checked when the game is assembled. */
export const RULES = v.objectWithRest(
  {
    ...SEATED_OPTIONS,
    paddleSpeed: speed,
    serveSpeed: speed,
    serveDelayTicks: duration,
    zones: v.object({ gain: factor, maxSpeed: speed }),
    ratio: v.object({ ratedFactor: factor, gain: factor, maxSpeed: speed }),
    skills: v.tuple([skill, skill]),
    levelTable: v.pipe(v.array(level), v.maxLength(100)),
    features: NAMES,
    offers: NAMES,
    pieces: v.optional(pieces),
    auto: v.optional(auto),
    stage: v.optional(whole(1, 1000)),
    opponent: v.optional(PREFAB),
  },
  v.union([v.boolean(), v.pipe(v.number(), v.finite()), FIELDS]),
);

const moment = { tick, after: v.optional(v.string()) };

const version = v.optional(v.picklist([3, 4]));
const target = { id: v.number(), component: v.string() };
const action = v.variant("type", [
  v.object({ type: v.literal("edit"), ...target, fields: FIELDS, ...moment }),
  v.object({ type: v.literal("spawn"), components: PREFAB, ...moment }),
  v.object({ type: v.literal("despawn"), id: v.number(), ...moment }),
  v.object({ type: v.literal("attach"), ...target, fields: FIELDS, ...moment }),
  v.object({ type: v.literal("detach"), ...target, ...moment }),
  v.object({ type: v.literal("switch"), system: v.string(), enabled: v.boolean(), ...moment }),
  // These three change the schedule, so they come only between ticks.
  v.object({ type: v.literal("reorder"), systems: NAMES, tick }),
  v.object({ type: v.literal("load"), text: v.string(), tick, version }),
  v.object({ type: v.literal("unload"), name: v.string(), tick, version }),
  v.object({ type: v.literal("skipLevel"), ...moment }),
  v.object({ type: v.literal("forfeit"), side: v.picklist([0, 1]), ...moment }),
  v.object({ type: v.literal("seat"), side: v.picklist([0, 1]), ai: v.boolean(), ...moment }),
]);

export const HEADER = {
  format: v.literal(REPLAY_FORMAT),
  version: v.picklist([1, 2, 3, 4, 5, REPLAY_VERSION]),
  seed: whole(0, MAX_SEED),
  ticks: tick,
};
export const SETUP = { game: v.object({ ...GAME.entries, pieces }), opponent: OPPONENT, tuning: v.optional(PREFAB) };
export const HISTORY = {
  rules: RULES,
  loaded: v.optional(SOURCES),
  commands: v.object({ left: v.string(), right: v.string() }),
  actions: v.array(action),
  hashes: v.array(hash),
  endHash: hash,
};

export const REPLAY_FILE: v.GenericSchema<unknown, ReplayFile> = v.object({
  ...HEADER,
  ...SETUP,
  kit: KIT,
  systems: NAMES,
  hashed: v.record(v.string(), NAMES),
  ...HISTORY,
});
