import * as v from "valibot";
import { COURTS } from "../../catalog/courts/index";
import { FEATURE_OPTIONS, MODES } from "../../catalog/modes";
import { componentsOf } from "../../ecs/inspect";
import { mapValues } from "../../ecs/world";
import type { AnyPrefab } from "../../sim/components";
import type { Estimate, Options } from "../../sim/rules";
import type { Assembly } from "../assembly";
import { assemble, type MatchWorld } from "../assembly";
import { runningTexts } from "../loading";
import { minigameNamed, setupWith } from "../minigame-setup";
import type { Setup } from "../setup";
import { startWorld } from "../start";
import { featureFrom } from "../texts";
import { checkShape, damaged, parseFile } from "./json-file";
import { cleanName, MAX_NAME_LENGTH } from "./names";
import { COURT_NAME, OPTIONS, TEXTS } from "./replay-schema";

/** A court that someone has made, as a file, a link and storage hold it. docs/formats.md describes each. */

export const COURT_FORMAT = "pong-ecs-court";
export const COURT_VERSION = 2;
export const MAX_PIECES = 40;
export const MAX_COURT_BYTES = 256 * 1024;

/** Its pieces are components and not names of prefabs, so it stays the same whatever becomes of those. */
export interface MadeCourt {
  readonly name: string;
  readonly rules: Options;
  readonly pieces: readonly AnyPrefab[];
  /** The text of each feature that it loads. */
  readonly features: readonly string[];
  /** The minigame that is played on it: a built-in one, or one that its code declares. */
  readonly minigame?: string;
}

export const PIECES = v.pipe(
  v.array(v.record(v.string(), v.record(v.string(), v.number()))),
  v.maxLength(MAX_PIECES, `a court has at most ${MAX_PIECES} pieces`),
);
export const MADE_COURT = v.object({
  name: COURT_NAME,
  rules: OPTIONS,
  pieces: PIECES,
  features: TEXTS,
  minigame: v.optional(COURT_NAME),
});

/** `rating` is what Auto knows of the player. */
export function setupOfCourt({ name, rules, pieces, features, minigame }: MadeCourt, rating?: Estimate): Setup {
  const options = { ...rules, court: undefined, pieces: pieces.length > 0 ? pieces : undefined };
  return setupWith({ courtName: name, code: features, minigame }, options, rating);
}

/** A court with no minigame is written as version 1, which older copies of the game can open too. */
export function versionOf({ minigame }: MadeCourt): number {
  return minigame === undefined ? 1 : COURT_VERSION;
}

/** A minigame with code of its own and no pieces. It is changed in the editor, and not in the maker. */
export function isOnlyAGame({ minigame, features, pieces }: MadeCourt): boolean {
  return minigame !== undefined && features.length > 0 && pieces.length === 0;
}

/** With no name of its own, it takes its minigame's. */
export function courtOfSetup({ rules, courtName, minigame, code = [] }: Setup): MadeCourt {
  const title = minigame && minigameNamed(minigame, code.map(featureFrom)).minigame.title;
  const pieces = rules.pieces ?? COURTS[rules.court ?? ""] ?? [];
  return { name: courtName ?? cleanName(title ?? ""), rules: optionsIn(rules), pieces, features: code, minigame };
}

/** For a friend to play: a match's court, with all the code that runs in it now. `name` is for if it has none. */
export function courtWithCode(first: Setup, assembly: Assembly, name: string): MadeCourt {
  const court = courtOfSetup({ ...first, code: runningTexts(assembly) });
  // The editor's rally is two AIs', and endless.
  const { classic } = MODES;
  const winningScore = court.minigame ? court.rules.winningScore : court.rules.winningScore || classic.winningScore;
  const seats = court.rules.left !== "player" && {
    mode: classic.mode,
    left: classic.left,
    right: "normal" as const,
    winningScore,
  };
  return { ...court, name: court.name || name.slice(0, MAX_NAME_LENGTH), rules: { ...court.rules, ...seats } };
}

export function isSameCourt(one: MadeCourt, other: MadeCourt): boolean {
  const [first, second] = [one, other].map((court) => exportCourt({ ...court, rules: optionsIn(court.rules) }));
  return first === second;
}

export function exportCourt(court: MadeCourt): string {
  const { name, rules, pieces, features, minigame } = court;
  return JSON.stringify(
    { format: COURT_FORMAT, version: versionOf(court), name, rules, pieces, features, minigame },
    null,
    2,
  );
}

export function openCourtFile(text: string): MadeCourt {
  if (text.length > 4 * MAX_COURT_BYTES) throw new Error("This file is too large: a court's is at most 1 MB.");
  return checkCourt(parseFile(text, "court", COURT_FORMAT, COURT_VERSION));
}

/** Runs none of its code, so the pieces of a court that has any are checked only when it is played. */
export function checkCourt(data: unknown): MadeCourt {
  const court = checkShape("court", MADE_COURT, data);
  try {
    if (court.features.length === 0)
      startWorld(assemble(setupOfCourt({ ...court, rules: { ...court.rules, balls: 1 } })), 0);
  } catch (error) {
    throw damaged("court", (error as Error).message);
  }
  return court;
}

/** A match's rules and pieces as they stand. What a feature has spawned is left to that feature. */
export function courtIn(world: MatchWorld, name: string): MadeCourt {
  const { rules, schema, assembly } = world;
  const isPiece = (id: number): boolean => id >= assembly.ids.extras[0] && !world.authorship.spawned.has(id);
  const pieces = world
    .query("!Scenery")
    .filter(isPiece)
    .map((id) => {
      const { Previous: _, ...components } = componentsOf(world, id);
      return mapValues(components, (fields, component) =>
        Object.fromEntries(
          Object.entries(fields).filter(([field, value]) => value !== schema[component][field].initial),
        ),
      );
    });
  if (pieces.length > MAX_PIECES)
    throw new RangeError(`A link holds at most ${MAX_PIECES} pieces, and this court has ${pieces.length}.`);
  return {
    name,
    rules: optionsIn(rules),
    pieces,
    features: runningTexts(assembly),
    minigame: assembly.setup.minigame,
  };
}

/** The choices that a court holds, without the tuning and all else that rules add to them. */
function optionsIn(rules: Options): Options {
  const right = rules.right === "nobody" ? "normal" : rules.right;
  const { left, bounce, winningScore, balls, shape, levels, powerUps } = rules;
  const mode = rules.mode in MODES ? rules.mode : "custom";
  const switches = Object.keys(FEATURE_OPTIONS).filter((option) => rules[option as keyof Options]);
  const switchedOn = Object.fromEntries(switches.map((option) => [option, true]));
  return { mode, left, right, bounce, winningScore, balls, shape, levels, powerUps, ...switchedOn };
}
