import { checkFields } from "../ecs/check";
import type { ComponentData, Fields } from "../ecs/inspect";
import { mapValues, type Schema } from "../ecs/world";
import { FEATURES } from "../features/index";
import type { Feature } from "../kit/feature";
import { rungAt } from "../kit/ladder";
import { LEVELS } from "../sim/levels";
import {
  type Difficulty,
  type ModeName,
  type Options,
  type Rules,
  type Seat,
  SKILLS,
  type Skill,
  TUNING,
} from "../sim/rules";
import { AUTO, autoRulesFor, NEWCOMER } from "./auto";
import { COURT_NAMES, COURTS } from "./courts/index";

export const MAX_BALLS = 10_000;
export const MAX_WINNING_SCORE = 1_000_000;
/** Of the Tour, whose stages the page fetches only when they are needed. */
export const STAGE_COUNT = 15;
export const MAX_SEED = 0xffffffff;

const PLAIN = { left: "player", balls: 1, shape: "circle", levels: false, powerUps: false } as const;

export const MODES: Record<ModeName | "custom", Options> = {
  classic: { ...PLAIN, mode: "classic", right: "normal", bounce: "ratio", winningScore: 11 },
  levels: { ...PLAIN, mode: "levels", right: "normal", bounce: "ratio", winningScore: 199, levels: true },
  versus: { ...PLAIN, mode: "versus", right: "player", bounce: "zones", winningScore: 11 },
  arcade: { ...PLAIN, mode: "arcade", right: "normal", bounce: "zones", winningScore: 21, powerUps: true },
  watch: { ...PLAIN, mode: "watch", left: "normal", right: "normal", bounce: "zones", winningScore: 11 },
  custom: { ...PLAIN, mode: "custom", right: "normal", bounce: "zones", winningScore: 11 },
};

/** The label of each switch that a feature offers. */
export const FEATURE_OPTIONS: Record<string, string> = Object.assign({}, ...FEATURES.map(({ options }) => options));

/** `estimate` is what Auto knows of the player so far. */
export function rulesFor(
  options: Options & Partial<Rules>,
  estimate = NEWCOMER,
  features: readonly Feature[] = FEATURES,
): Rules {
  const { left, right, levels, court = "" } = options;
  const auto = !levels && [left, right].includes("auto") ? autoRulesFor(estimate) : undefined;
  const { serveSpeed, reach: _, ...adapted } = rungAt((auto ?? AUTO).ladder, estimate.value);
  const skillOf = (seat: Seat): Skill =>
    seat === "auto" && auto ? adapted : (SKILLS[seat as Difficulty] ?? SKILLS.normal);
  return {
    ...options,
    ...TUNING,
    serveSpeed: auto ? serveSpeed : TUNING.serveSpeed,
    skills: [skillOf(left), skillOf(right)],
    levelTable: levels ? LEVELS : [],
    // A replay may name a court that has since gone.
    pieces: COURT_NAMES.includes(court) ? COURTS[court] : options.pieces,
    auto,
    ...rulesOfFeatures(features),
  };
}

export function rulesOfFeatures(features: readonly Feature[]): Pick<Rules, "features" | "offers"> {
  const offers = features.flatMap(({ powerUps = {} }) => Object.keys(powerUps));
  return { ...tuningOf(features), features: features.map(({ name }) => name), offers };
}

/** Each feature's tuning: as it was recorded, or else as it is declared. */
export function tuningOf(features: readonly Feature[], recorded: object = {}): Record<string, Fields> {
  const declared: Schema = Object.assign({}, ...features.map(({ tuning }) => tuning));
  return mapValues(declared, (fields, group) => {
    const values = { ...mapValues(fields, ({ initial }) => initial), ...(recorded as ComponentData)[group] };
    checkFields(declared, group, values);
    return values;
  });
}
