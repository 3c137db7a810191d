import { dequal } from "dequal/lite";
import * as v from "valibot";
import { estimateIn, NEWCOMER } from "../../catalog/auto";
import { type Game, newGame } from "../../catalog/games";
import { MODES } from "../../catalog/modes";
import { hashText } from "../../ecs/hash";
import { mapValues } from "../../ecs/world";
import { ESTIMATE } from "../../match/formats/replay-schema";
import type { Match } from "../../match/match";
import { declaredMinigame, isMade, isSameGame, titleOf } from "../../match/setup/game";
import { STILL } from "../../sim/command";
import { LEFT, SIDE_NAMES, SIDES, TICKS_PER_SECOND } from "../../sim/court";
import { type AILevel, type Estimate, MODE_NAMES, type ModeName } from "../../sim/rules";
import { MATCH, matchState, scoreOf } from "../../sim/state";
import type { GameDocument } from "./game-document";
import { IS_WEBSITE } from "./prefix";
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

const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const tally = v.object({ auto: v.optional(count, 0), easy: count, normal: count, hard: count, expert: count });
export const RECORDS = v.object({
  bestLevelsScore: count,
  longestRally: count,
  wins: tally,
  losses: v.optional(tally, NO_MATCHES),
  rating: v.optional(ESTIMATE, NEWCOMER),
  ratings: v.optional(v.record(v.string(), ESTIMATE), {}),
  bests: v.optional(v.record(v.string(), count), {}),
});

export class RecordStore {
  readonly stored: StoredValue<Records> = new StoredValue<Records>("records", 4, RECORDS, (other) => this.merge(other));

  constructor(private readonly results: ResultLog) {}

  read(): Records {
    return this.stored.read() ?? NONE;
  }

  /** A game of plain Pong that has no rating yet starts from Classic's. */
  ratingIn(game: Game, doc?: GameDocument): Estimate | undefined {
    const { rating, ratings } = this.read();
    const key = recordKey(game, doc);
    if (key === "classic") return rating;
    return own(ratings, key) ?? (declaredMinigame(game) ? undefined : { ...rating, slack: 0 });
  }

  bestUnder(key: string): number | undefined {
    return own(this.read().bests, key);
  }

  /** Merges a match, finished or not, into what is stored now: another tab may have added to that. */
  update(match: Match, key: string): void {
    this.updateRating(match, key);
    this.updateBest(match, key);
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
    this.write(records);
  }

  /** Keeps the better of each record, and the rating that rests on more play. Doing it twice adds nothing. */
  merge(other: Records): void {
    const old = this.read();
    const most = <Counts extends Record<string, number>>(one: Counts, two: Counts): Counts =>
      mapValues({ ...one, ...two }, (count, key) => Math.max(count, own(one, key) ?? 0)) as Counts;
    const settled = (one: Estimate | undefined, two: Estimate): Estimate => (one && one.shots >= two.shots ? one : two);
    this.write({
      bestLevelsScore: Math.max(old.bestLevelsScore, other.bestLevelsScore),
      longestRally: Math.max(old.longestRally, other.longestRally),
      wins: most(old.wins, other.wins),
      losses: most(old.losses, other.losses),
      rating: settled(old.rating, other.rating),
      ratings: { ...old.ratings, ...mapValues(other.ratings, (rating, key) => settled(own(old.ratings, key), rating)) },
      bests: most(old.bests, other.bests),
    });
  }

  /** Merges one game's best and rating into another's. */
  copy(from: string, to: string): void {
    const old = this.read();
    const [best, rating] = [own(old.bests, from), own(old.ratings, from)];
    if (from === to || (!best && !rating)) return;
    this.merge({ ...old, bests: best ? { [to]: best } : {}, ratings: rating ? { [to]: rating } : {} });
  }

  private write(records: Records): void {
    if (!dequal(records, this.read())) this.stored.write(records);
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
    this.write({ ...old, [key]: { ...old[key], [right]: old[key][right] + 1 } });
  }

  private updateBest(match: Match, key: string): void {
    const [old, score] = [this.read(), scoreOf(match.world, LEFT)];
    if (!keepsBest(match) || score <= (own(old.bests, key) ?? 0)) return;
    this.results.count(match, "best score");
    this.write({ ...old, bests: { ...old.bests, [key]: score } });
  }

  private updateRating(match: Match, key: string): void {
    const rating = keepsRating(match) && estimateIn(match.world);
    if (!rating) return;
    const old = this.read();
    const former = key === "classic" ? old.rating : own(old.ratings, key);
    // A rating that rests on fewer shots is from further back, or from an idle tab.
    if (rating.shots <= (former?.shots ?? 0)) return;
    this.write(key === "classic" ? { ...old, rating } : { ...old, ratings: { ...old.ratings, [key]: rating } });
  }

  /** The names of the records that this match has broken. */
  brokenBy(match: Match): string[] {
    return ["best score", "longest rally"].filter((name) => this.results.countedOf(match).includes(name));
  }
}

/**
 * A game that someone has made has its document's key, through every edit. A built-in one, a site's only game and a
 * court in Custom have no lasting document, so they go by their name and options.
 */
export function recordKey(game: Game, doc?: GameDocument): string {
  if (doc && isMade(game) && !IS_WEBSITE && (doc.isStored || declaredMinigame(game))) return doc.recordKey;
  const { winningScore: _, ...options } = game.options;
  const choices = Object.entries(options).map((entry) => entry.join("="));
  const made = isMade(game) ? [`"${titleOf(game)}"`, hashText(JSON.stringify(game.pieces))] : [];
  return [declaredMinigame(game)?.name ?? game.mode, ...choices.sort(), ...made].join(" ");
}

function own<Value>(byKey: Record<string, Value>, key: string): Value | undefined {
  return Object.hasOwn(byKey, key) ? byKey[key] : undefined;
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
