import * as v from "valibot";
import { MAX_BALLS, MAX_SEED, MAX_WINNING_SCORE } from "../../catalog/modes";
import { MAX_RATING } from "../../kit/ladder";
import { TICKS_PER_SECOND } from "../../sim/court";
import { MAX_SPAWNED } from "../../sim/ids";
import { AI_LEVELS, BOUNCES, MODE_NAMES, type Options, SHAPES } from "../../sim/rules";
import type { TimedAction } from "../recording";
import type { Setup } from "../setup";
import { MOST_TEXTS } from "../texts";
import { VERSION_2 } from "./legacy/version-2";
import { cleanName, MAX_NAME_LENGTH } from "./names";

export const REPLAY_FORMAT = "pong-ecs-replay";
export const REPLAY_VERSION = 4;

export interface ReplayFile extends Setup {
  format: typeof REPLAY_FORMAT;
  /** Each version only adds to the last, so one schema reads them all. */
  version: 1 | 2 | 3 | typeof REPLAY_VERSION;
  seed: number;
  ticks: number;
  commands: { left: string; right: string };
  actions: TimedAction[];
  hashes: string[];
  endHash: string;
}

const between = (min: number, max: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.minValue(min), v.maxValue(max));
const whole = (min: number, max: number): v.GenericSchema<number> => v.pipe(between(min, max), v.integer());

const speed = between(1, 100_000);
const factor = between(0.1, 5);
const duration = whole(1, 3600 * TICKS_PER_SECOND);
const tick = whole(0, Number.MAX_SAFE_INTEGER);
const hash = v.pipe(v.string(), v.length(16));
const seat = v.picklist(["player", ...AI_LEVELS]);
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

const options = v.object({
  mode: v.picklist([...MODE_NAMES, "custom", "online", "tour"]),
  left: seat,
  right: seat,
  bounce: v.picklist(BOUNCES),
  winningScore: whole(0, MAX_WINNING_SCORE),
  balls: whole(1, MAX_BALLS),
  shape: v.picklist(SHAPES),
  levels: v.boolean(),
  powerUps: v.boolean(),
  spin: v.optional(v.boolean()),
  court: v.optional(v.pipe(v.string(), v.maxLength(40))),
});
/** Any other key is a feature's option. */
export const OPTIONS: v.GenericSchema<Options> = v.objectWithRest(options.entries, v.boolean());

/** The sim checks the names and values when it applies them. */
const fields = v.record(v.string(), v.number());
const prefab = v.record(v.string(), fields);

export const ESTIMATE = v.object({ value: between(0, MAX_RATING), shots: whole(0, 1e9) });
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

export const COURT_NAME = v.pipe(
  v.string(),
  v.maxLength(MAX_NAME_LENGTH, `a name has at most ${MAX_NAME_LENGTH} characters`),
  v.transform(cleanName),
);
export const TEXTS = v.pipe(v.array(v.string()), v.maxLength(MOST_TEXTS, `there are at most ${MOST_TEXTS} features`));

const names = v.pipe(v.array(v.string()), v.maxLength(100));

/** Any other key is a feature's option or tuning. It is kept, and checked when the game is assembled. */
const rules = v.objectWithRest(
  {
    ...options.entries,
    right: v.picklist([...seat.options, "nobody"]),
    paddleSpeed: speed,
    serveSpeed: speed,
    serveDelayTicks: duration,
    zones: v.object({ gain: factor, maxSpeed: speed }),
    ratio: v.object({ ratedFactor: factor, gain: factor, maxSpeed: speed }),
    skills: v.tuple([skill, skill]),
    levelTable: v.pipe(v.array(level), v.maxLength(100)),
    features: v.optional(names, VERSION_2.features),
    offers: v.optional(names, VERSION_2.offers),
    pieces: v.optional(v.pipe(v.array(prefab), v.maxLength(MAX_SPAWNED))),
    auto: v.optional(auto),
    stage: v.optional(whole(1, 1000)),
    opponent: v.optional(prefab),
  },
  v.union([v.boolean(), fields]),
);

const moment = { tick, after: v.optional(v.string()) };

const version = v.optional(v.literal(3));
const target = { id: v.number(), component: v.string() };
const action = v.variant("type", [
  v.object({ type: v.literal("edit"), ...target, fields, ...moment }),
  v.object({ type: v.literal("spawn"), components: prefab, ...moment }),
  v.object({ type: v.literal("despawn"), id: v.number(), ...moment }),
  v.object({ type: v.literal("attach"), ...target, fields, ...moment }),
  v.object({ type: v.literal("detach"), ...target, ...moment }),
  v.object({ type: v.literal("switch"), system: v.string(), enabled: v.boolean(), ...moment }),
  // A load and an unload change the schedule, so they come only between ticks.
  v.object({ type: v.literal("load"), text: v.string(), tick, version }),
  v.object({ type: v.literal("unload"), name: v.string(), tick, version }),
  v.object({ type: v.literal("skipLevel"), ...moment }),
  v.object({ type: v.literal("forfeit"), side: v.picklist([0, 1]), ...moment }),
  v.object({ type: v.literal("seat"), side: v.picklist([0, 1]), ai: v.boolean(), ...moment }),
]);

export const REPLAY_FILE: v.GenericSchema<unknown, ReplayFile> = v.object({
  format: v.literal(REPLAY_FORMAT),
  version: v.picklist([1, 2, 3, REPLAY_VERSION]),
  seed: whole(0, MAX_SEED),
  ticks: tick,
  rules,
  courtName: v.optional(COURT_NAME),
  minigame: v.optional(COURT_NAME),
  code: v.optional(TEXTS),
  loaded: v.optional(TEXTS),
  commands: v.object({ left: v.string(), right: v.string() }),
  actions: v.array(action),
  hashes: v.array(hash),
  endHash: hash,
});
