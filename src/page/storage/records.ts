import * as v from "valibot";
import { estimateIn, NEWCOMER } from "../../catalog/auto";
import { type Game, newGame } from "../../catalog/games";
import { MODES } from "../../catalog/modes";
import { hashText } from "../../ecs/hash";
import { ESTIMATE } from "../../match/formats/replay-schema";
import { declaredMinigame, isMade, isSameGame, titleOf } from "../../match/game";
import type { Match } from "../../match/match";
import { STILL } from "../../sim/command";
import { LEFT, SIDE_NAMES, SIDES, TICKS_PER_SECOND } from "../../sim/court";
import { type AILevel, type Estimate, MODE_NAMES, type ModeName } from "../../sim/rules";
import { MATCH, matchState, scoreOf } from "../../sim/state";
import type { ResultLog } from "./results";
import { StoredValue } from "./stored-value";

type Tally = Record<AILevel, number>;

export interface Records {
  readonly bestLevelsScore: number;
  readonly longestRally: number;
  readonly wins: Tally;
  readonly losses: Tally;
  /** Auto's rating in Classic, and in each other game by `recordKey`. */
  readonly rating: Estimate;
  readonly ratings: Record<string, Estimate>;
  /** The best score in each game for one, by `recordKey`. */
  readonly bests: Record<string, number>;
}

const NO_MATCHES: Tally = { auto: 0, easy: 0, normal: 0, hard: 0, expert: 0 };
const NONE: Records = {
  bestLevelsScore: 0,
  longestRally: 0,
  wins: NO_MATCHES,
  losses: NO_MATCHES,
  rating: NEWCOMER,
  ratings: {},
  bests: {},
};

/** A first rally is a record however short it is, but no feat. */
const PRAISED_RALLY = 4;
/** A player whose command hasn't changed for this long has gone. */
const ABSENT_TICKS = 15 * TICKS_PER_SECOND;

/** The ratings and bests of the games that were played longest ago are dropped. */
const MAX_GAMES = 200;

const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const tally = v.object({ auto: v.optional(count, 0), easy: count, normal: count, hard: count, expert: count });
const SCHEMA = v.object({
  bestLevelsScore: count,
  longestRally: count,
  wins: tally,
  losses: v.optional(tally, NO_MATCHES),
  rating: v.optional(ESTIMATE, NEWCOMER),
  ratings: v.optional(v.record(v.string(), ESTIMATE), {}),
  bests: v.optional(v.record(v.string(), count), {}),
});

export class RecordStore {
  private readonly stored = new StoredValue<Records>("records", 4, SCHEMA, undefined, () => ({ label: "records" }));

  constructor(private readonly results: ResultLog) {}

  read(): Records {
    return this.stored.read() ?? NONE;
  }

  /** A game of plain Pong that has no rating yet starts from Classic's. */
  ratingIn(game: Game): Estimate | undefined {
    const { rating, ratings } = this.read();
    const key = recordKey(game);
    if (key === "classic") return rating;
    return own(ratings, key) ?? (declaredMinigame(game) ? undefined : { ...rating, slack: 0 });
  }

  bestIn(game: Game): number | undefined {
    return own(this.read().bests, recordKey(game));
  }

  /** Merges a match, finished or not, into what is stored now: another tab may have added to that. */
  update(match: Match): void {
    this.updateRating(match);
    this.updateBest(match);
    this.updateTally(match);
    if (!setsRecords(match)) return;
    const { world } = match;
    const { mode } = world.rules;
    const { longestRally } = world.components.MatchState;
    const old = this.read();
    const records: Records = {
      ...old,
      bestLevelsScore: Math.max(old.bestLevelsScore, mode === "levels" ? scoreOf(world, LEFT) : 0),
      longestRally: Math.max(old.longestRally, longestRally[MATCH]),
    };
    if (records.bestLevelsScore > old.bestLevelsScore) this.results.count(match, "best score");
    if (records.longestRally > old.longestRally && records.longestRally >= PRAISED_RALLY)
      this.results.count(match, "longest rally");
    if (JSON.stringify(records) !== JSON.stringify(old)) this.stored.write(records);
  }

  private updateTally(match: Match): void {
    const { world, setup } = match;
    const { left, right, levels } = world.rules;
    const isStandardMinigame =
      setup.game.minigame !== undefined && isSameGame(setup.game, newGame({ minigame: setup.game.minigame }));
    const counts =
      setsRecords(match) ||
      (isStandardMinigame && isUntouched(match) && left === "player" && isAttended(match, Infinity));
    if (!match.isOver || !counts || levels || right === "player" || right === "nobody") return;
    const [what, key] =
      matchState(world, "winner") === LEFT ? (["win", "wins"] as const) : (["loss", "losses"] as const);
    if (!this.results.count(match, what)) return;
    const old = this.read();
    this.stored.write({ ...old, [key]: { ...old[key], [right]: old[key][right] + 1 } });
  }

  private updateBest(match: Match): void {
    const { game } = match.setup;
    const score = scoreOf(match.world, LEFT);
    if (!keepsBest(match) || score <= (this.bestIn(game) ?? 0)) return;
    const old = this.read();
    this.results.count(match, "best score");
    this.stored.write({ ...old, bests: withLatest(old.bests, recordKey(game), score) });
  }

  private updateRating(match: Match): void {
    const rating = keepsRating(match) && estimateIn(match.world);
    if (!rating) return;
    const [old, key] = [this.read(), recordKey(match.setup.game)];
    const former = key === "classic" ? old.rating : own(old.ratings, key);
    // A rating that rests on fewer shots is from further back, or from an idle tab.
    if (rating.shots <= (former?.shots ?? 0)) return;
    this.stored.write(
      key === "classic" ? { ...old, rating } : { ...old, ratings: withLatest(old.ratings, key, rating) },
    );
  }

  /** The names of the records that this match has broken. */
  brokenBy(match: Match): string[] {
    return ["best score", "longest rally"].filter((name) => this.results.countedOf(match).includes(name));
  }
}

/** Tells one game from another, through edits to its code, and to any score. A built-in game's is its name. */
export function recordKey(game: Game): string {
  const { winningScore: _, ...options } = game.options;
  const choices = Object.entries(options).map((entry) => entry.join("="));
  const made = isMade(game) ? [`"${titleOf(game)}"`, hashText(JSON.stringify(game.pieces))] : [];
  return [declaredMinigame(game)?.name ?? game.mode, ...choices.sort(), ...made].join(" ");
}

function own<Value>(byKey: Record<string, Value>, key: string): Value | undefined {
  return Object.hasOwn(byKey, key) ? byKey[key] : undefined;
}

function withLatest<Value>(byKey: Record<string, Value>, key: string, value: Value): Record<string, Value> {
  const others = Object.entries(byKey).filter(([other]) => other !== key);
  return Object.fromEntries([...others, [key, value]].slice(-MAX_GAMES));
}

/** A person's own run of the game as it is: no loaded feature, skip, edit, switch or take-over. */
export function isUntouched({ recording, setup }: Match): boolean {
  return !setup.loaded?.length && recording.actions.length === 0 && !recording.origin;
}

/** Whether a player has touched the controls in the last so many ticks. */
export function isAttended({ recording, world }: Match, ticks = ABSENT_TICKS): boolean {
  const sides = SIDES.filter((side) => world.rules[SIDE_NAMES[side]] === "player");
  for (let tick = recording.length - 1; tick >= Math.max(recording.length - ticks, 0); tick--) {
    const before = (side: number): number => (tick > 0 ? recording.commandAt(tick - 1, side) : STILL);
    if (sides.some((side) => recording.commandAt(tick, side) !== before(side))) return true;
  }
  return false;
}

/** The Tour keeps a rating of its own. */
export function keepsRating(match: Match): boolean {
  return isUntouched(match) && isAttended(match) && !match.world.rules.stage;
}

function keepsBest(match: Match): boolean {
  const { left, right } = match.world.rules;
  return isUntouched(match) && left === "player" && right === "nobody" && isAttended(match, Infinity);
}

function setsRecords(match: Match): boolean {
  const { game } = match.setup;
  const { mode, left, right, winningScore, balls, pieces, spin } = match.world.rules;
  const standard = MODE_NAMES.includes(mode as ModeName) ? MODES[mode as ModeName] : undefined;
  const isStandard = winningScore === standard?.winningScore && balls === standard.balls && !pieces && !spin;
  const isAlone = mode !== "levels" || right !== "player";
  const isBuiltIn = !isMade(game) && !game.minigame;
  return isUntouched(match) && isStandard && isBuiltIn && isAlone && left === "player" && isAttended(match, Infinity);
}
