import * as v from "valibot";
import { componentsOf } from "../../ecs/inspect";
import { mapValues } from "../../ecs/world";
import type { AnyPrefab } from "../../sim/components";
import type { Options, Rules } from "../../sim/rules";
import type { World } from "../../sim/world";
import { assemble, startWorld } from "../game";
import { checkShape, damaged, parseFile } from "./json-file";
import { loadedIn, MOST_LOADED } from "../loading";
import { OPTIONS } from "./replay-schema";
import { FEATURE_OPTIONS, MODES, rulesFor } from "../../catalog/modes";

/** A court that someone has made, as a file, a link and storage hold it. docs/formats.md describes each. */

export const COURT_FORMAT = "pong-ecs-court";
export const COURT_VERSION = 1;
export const MAX_PIECES = 40;
export const MAX_NAME_LENGTH = 40;
export const MAX_COURT_BYTES = 256 * 1024;

/** Its pieces are components and not names of prefabs, so it stays the same whatever becomes of those. */
export interface MadeCourt {
  readonly name: string;
  readonly rules: Options;
  readonly pieces: readonly AnyPrefab[];
  /** The text of each feature that it loads. */
  readonly features: readonly string[];
}

export const PIECES = v.pipe(
  v.array(v.record(v.string(), v.record(v.string(), v.number()))),
  v.maxLength(MAX_PIECES, `a court has at most ${MAX_PIECES} pieces`),
);
export const MADE_COURT = v.object({
  name: v.pipe(v.string(), v.maxLength(MAX_NAME_LENGTH, `a name has at most ${MAX_NAME_LENGTH} characters`)),
  rules: OPTIONS,
  pieces: PIECES,
  features: v.pipe(v.array(v.string()), v.maxLength(MOST_LOADED, `a court has at most ${MOST_LOADED} features`)),
});

export function exportCourt({ name, rules, pieces, features }: MadeCourt): string {
  return JSON.stringify({ format: COURT_FORMAT, version: COURT_VERSION, name, rules, pieces, features }, null, 2);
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
      startWorld(assemble(rulesFor({ ...court.rules, balls: 1, court: undefined, pieces: court.pieces })), 0);
  } catch (error) {
    throw damaged("court", (error as Error).message);
  }
  return court;
}

/** A match's rules and pieces as they stand. What a feature has set up is left to it. */
export function courtIn(world: World, name: string): MadeCourt {
  const { rules, schema, game } = world;
  const isPiece = (id: number): boolean => id >= game.ids.extras[0] && !("SetUp" in schema && world.has(id, "SetUp"));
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
  const { left, right, bounce, winningScore, balls, shape, levels, powerUps } = rules;
  const switches = Object.keys(FEATURE_OPTIONS).filter((option) => rules[option as keyof Rules]);
  const mode = rules.mode in MODES ? rules.mode : "custom";
  return {
    name,
    rules: {
      mode,
      left,
      right,
      bounce,
      winningScore,
      balls,
      shape,
      levels,
      powerUps,
      ...Object.fromEntries(switches.map((option) => [option, true])),
    },
    pieces,
    features: loadedIn(game).flatMap(({ text }) => text ?? []),
  };
}
