import { ALL_FEATURES } from "../../catalog/all-features";
import { COURT_NAMES } from "../../catalog/courts/index";
import { MINIGAME_NAMES } from "../../catalog/minigames/index";
import { MAX_BALLS, MAX_SEED, MAX_WINNING_SCORE, STAGE_COUNT } from "../../catalog/modes";
import { PRESENTER_NAMES } from "../../match/assembly/presenter-names";
import { scheduleOf } from "../../match/assembly/schedule";
import type { Parameters } from "../../match/setup/launch";
import { reordered } from "../../sim/order";
import type { ModeName } from "../../sim/rules";
import { AI_LEVELS, MODE_NAMES } from "../../sim/rules";
import type { System } from "../../sim/world";
import type { Switches } from "./switches";

export interface Launch extends Parameters {
  mode?: ModeName | "online" | "tour";
  stage?: number;
  minigame?: string;
  seed?: number;
  room?: string;
  paused?: boolean;
  debug?: boolean;
  /** From `off` and `order`. With either, the tab's own switches are set aside. */
  switches?: Switches;
  /** What is wrong with the link. */
  fault?: string;
}

/** A link with a bad value asks for nothing. */
export function readLaunch(search: string): Launch {
  try {
    return parseLaunch(search);
  } catch (error) {
    return { fault: (error as Error).message };
  }
}

/** Parameters that aren't ours belong to the host, and are left alone. */
function parseLaunch(search: string): Launch {
  const launch: Launch = {};
  // The minigame comes first, since it says which systems there are.
  const isMinigame = ([key]: string[]): number => Number(key.toLowerCase() === "minigame");
  for (const [key, text] of [...new URLSearchParams(search)].sort(
    (one, other) => isMinigame(other) - isMinigame(one),
  )) {
    const name = key.toLowerCase();
    const value = text.trim().toLowerCase();
    const refuse = (valid: string): never => {
      throw new Error(`The link has ${name}="${text.slice(0, 60)}", but ${name} must be ${valid}.`);
    };
    const oneOf = <Name extends string>(names: readonly Name[]): Name =>
      names.find((each) => each === value) ?? refuse(`one of ${names.join(", ")}`);
    const whole = (min: number, max: number): number =>
      /^\d+$/.test(value) && +value >= min && +value <= max ? +value : refuse(`a whole number from ${min} to ${max}`);

    if (name === "mode") launch.mode = oneOf([...MODE_NAMES, "online", "tour"]);
    if (name === "minigame") launch.minigame = oneOf(MINIGAME_NAMES);
    if (name === "ai") launch.ai = oneOf(AI_LEVELS);
    if (name === "stage") launch.stage = whole(1, STAGE_COUNT);
    if (name === "court") launch.court = oneOf(COURT_NAMES);
    if (name === "seed") launch.seed = whole(0, MAX_SEED);
    if (name === "balls") launch.balls = whole(1, MAX_BALLS);
    if (name === "to") launch.to = whole(0, MAX_WINNING_SCORE);
    if (name === "room") launch.room = roomCodeIn(value) ?? refuse("a room's code of letters and digits");
    if (name === "off" || name === "order") {
      const schedule = scheduleOf(ALL_FEATURES.filter((each) => !each.minigame || each.name === launch.minigame));
      const valid = [...namesOf(schedule), ...(name === "off" ? PRESENTER_NAMES : [])];
      const systems = systemsIn(value, valid) ?? refuse(`a list of systems from ${valid.join(", ")}`);
      const { off = [], order = [] } = launch.switches ?? {};
      if (name === "order" && new Set(systems).size < systems.length) refuse("a list that names each system once");
      launch.switches =
        name === "off" ? { off: [...off, ...systems], order } : { off, order: namesOf(reordered(schedule, systems)) };
    }
    if (name === "paused" || name === "debug") {
      launch[name] = value === "" || ["1", "true"].includes(oneOf(["1", "true", "0", "false"]));
    }
  }
  return launch;
}

function namesOf(systems: readonly System[]): string[] {
  return systems.map(({ name }) => name);
}

/** Undefined if a word in the list is neither a system nor a group. */
function systemsIn(list: string, valid: readonly string[]): string[] | undefined {
  const found = (list.match(/[^,\s]+/g) ?? []).map((word) =>
    valid.filter((name) => `${name.toLowerCase()}.`.startsWith(`${word}.`)),
  );
  return found.every((names) => names.length > 0) ? found.flat() : undefined;
}

/** Finds a code in what was typed or pasted. Messengers add punctuation and parameters to a link. */
export function roomCodeIn(text: string): string | undefined {
  // An input method may type wide letters and digits.
  const rest = text
    .normalize("NFKC")
    .replace(/.*?[?&;]room(=|%3D)/is, "")
    .trim()
    .toUpperCase();
  return (rest.match(/^[^A-Z0-9]*([A-Z0-9]{5})(?![A-Z0-9])/) ??
    rest.replace(/[ -]/g, "").match(/^([A-Z0-9]{1,16})$/))?.[1];
}

/** A link's query without what asks for one match, so that a reload doesn't start that again. */
export function withoutMatch(search: string): string {
  return without(search, /^(mode|minigame|stage|ai|court|balls|to|paused)(=|$)/i);
}

/** Once the player has changed a switch, a reload must not change it back. */
export function withoutSwitches(search: string): string {
  return without(search, /^(off|order)(=|$)/i);
}

function without(search: string, parameters: RegExp): string {
  const rest = search
    .slice(1)
    .split("&")
    .filter((pair) => pair && !parameters.test(pair));
  return rest.length > 0 ? `?${rest.join("&")}` : "";
}
