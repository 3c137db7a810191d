import * as v from "valibot";
import { MAX_RATING } from "../sim/components";
import { TICKS_PER_SECOND } from "../sim/court";
import {
  BOUNCES,
  MAX_BALLS,
  MAX_WINNING_SCORE,
  MODE_NAMES,
  OPPONENTS,
  type Options,
  type Rules,
  SHAPES,
} from "../sim/rules";
import { MAX_SPAWNED } from "../sim/world";
import type { TimedAction } from "./recording";

export const REPLAY_FORMAT = "pong-ecs-replay";
export const REPLAY_VERSION = 2;
export const MAX_SEED = 0xffffffff;

export interface ReplayFile {
  format: typeof REPLAY_FORMAT;
  /** Version 2 only adds to version 1, so one schema reads both. */
  version: 1 | typeof REPLAY_VERSION;
  seed: number;
  ticks: number;
  rules: Rules;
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
const seat = v.picklist(["player", ...OPPONENTS]);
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
export const OPTIONS: v.GenericSchema<Options> = options;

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

const rules = v.object({
  ...options.entries,
  paddleSpeed: speed,
  serveSpeed: speed,
  serveDelayTicks: duration,
  zones: v.object({ gain: factor, maxSpeed: speed }),
  ratio: v.object({ ratedFactor: factor, gain: factor, maxSpeed: speed }),
  arcade: v.object({
    intervalTicks: duration,
    lifeTicks: duration,
    boostTicks: duration,
    growFactor: factor,
    shrinkFactor: factor,
    hasteFactor: factor,
    slowFactor: factor,
  }),
  skills: v.tuple([skill, skill]),
  levelTable: v.pipe(v.array(level), v.maxLength(100)),
  curve: v.optional(v.object({ bend: between(0, 10), fade: between(0, 10), grip: between(0, 1) })),
  pieces: v.optional(v.pipe(v.array(prefab), v.maxLength(MAX_SPAWNED))),
  auto: v.optional(auto),
  stage: v.optional(whole(1, 1000)),
  opponent: v.optional(prefab),
});

const moment = { tick, after: v.optional(v.string()) };

const target = { id: v.number(), component: v.string() };
const action = v.variant("type", [
  v.object({ type: v.literal("edit"), ...target, fields, ...moment }),
  v.object({ type: v.literal("spawn"), components: prefab, ...moment }),
  v.object({ type: v.literal("despawn"), id: v.number(), ...moment }),
  v.object({ type: v.literal("attach"), ...target, fields, ...moment }),
  v.object({ type: v.literal("detach"), ...target, ...moment }),
  v.object({ type: v.literal("switch"), system: v.string(), enabled: v.boolean(), ...moment }),
  v.object({ type: v.literal("skipLevel"), ...moment }),
  v.object({ type: v.literal("forfeit"), side: v.picklist([0, 1]), ...moment }),
  v.object({ type: v.literal("seat"), side: v.picklist([0, 1]), ai: v.boolean(), ...moment }),
]);

export const REPLAY_FILE: v.GenericSchema<unknown, ReplayFile> = v.object({
  format: v.literal(REPLAY_FORMAT),
  version: v.picklist([1, REPLAY_VERSION]),
  seed: whole(0, MAX_SEED),
  ticks: tick,
  rules,
  commands: v.object({ left: v.string(), right: v.string() }),
  actions: v.array(action),
  hashes: v.array(hash),
  endHash: hash,
});
