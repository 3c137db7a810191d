import { checkName } from "../ecs/check";
import { type Field, oneOf, readOnly, whole } from "../ecs/fields";
import type { IdRange } from "../ecs/ids";
import { mapValues } from "../ecs/world";
import { FEATURES } from "../features/index";
import { type Drawing, type Feature, type Offer, POWER_UP_KIND } from "../kit/feature";
import type { Cue } from "../kit/show";
import { type AnyPrefab, COMPONENTS, type Prefab } from "../sim/components";
import { RIGHT } from "../sim/court";
import { EVENT_TYPES, type GameEvent } from "../sim/events";
import { ballFor } from "../sim/prefabs";
import type { Rules } from "../sim/rules";
import { SCHEDULE } from "../sim/schedule";
import { setUp } from "../sim/spawn";
import { paddleOf } from "../sim/state";
import { type Game, type System, World } from "../sim/world";
import { checkFeatures } from "./check-features";
import { EXTENDED, extendAtStart } from "./formats/legacy/extended";
import { idsFor, RELEASED } from "./formats/legacy/released";
import { checkAttach, checkSpawn } from "./refusals";
import { mostBalls, tuningOf } from "../catalog/modes";

declare module "../sim/world" {
  /** Besides what the sim needs: all that is derived from the list of features. */
  interface Game {
    readonly features: readonly Feature[];
    /** If some of those were loaded in mid-play: the game that the match began with. */
    readonly base?: Game;
    /** Those that can be put anywhere on the court. */
    readonly prefabs: Readonly<Record<string, AnyPrefab>>;
    readonly powerUps: readonly Offer[];
    /** Names that stand for several components, in what a system reads or writes. */
    readonly groups: Readonly<Record<string, string[]>>;
    readonly kinds: readonly [name: string, component: string][];
    readonly eventTypes: readonly string[];
    readonly cues: readonly [type: string, cue: Cue][];
    readonly drawings: readonly Drawing[];
    readonly icons: Readonly<Record<string, string>>;
  }
  interface Ids {
    /** For what is spawned from outside or by a feature, and for the court's own pieces. */
    readonly extras: IdRange;
    readonly pieces: IdRange;
  }
}

/** On whatever a loaded feature has spawned in its `setUp`. */
const SET_UP = { SetUp: { by: readOnly(whole(0, 0xffffffff, 0)) } };

/** Plain Pong, with those of these features that the rules name. Throws an error that says what doesn't fit. */
export function assemble(recorded: Rules, known: readonly Feature[] = FEATURES): Game {
  const { features: names = RELEASED.features, offers = RELEASED.offers } = recorded;
  const features = names.flatMap((name) => known.find((each) => each.name === name) ?? []);
  checkFeatures(features);
  const rules = { ...recorded, ...tuningOf(features, recorded) };
  const all = <Value>(part: (feature: Feature) => Record<string, Value> | undefined): [string, NonNullable<Value>][] =>
    features.flatMap((feature) => Object.entries(part(feature) ?? {}) as [string, NonNullable<Value>][]);

  const declared = Object.fromEntries(all(({ powerUps }) => powerUps));
  const powerUps = offers.flatMap((name) => (declared[name] ? { name, ...declared[name] } : []));
  const withKinds = (field: Field): Field =>
    field.unit === POWER_UP_KIND.unit ? oneOf(powerUps.map(({ name }) => name)) : field;
  const components = all((each) => each.components).map(([name, fields]) => [name, mapValues(fields, withKinds)]);
  const isOn = ({ adds }: Feature): boolean => adds?.when?.some((rule) => rules[rule as keyof Rules]) ?? true;
  const added = (body: "ball" | "paddle"): Prefab =>
    Object.fromEntries(all((each) => (isOn(each) ? each.adds?.[body] : {})));
  const [passes, aims] = [all((each) => each.passes), all((each) => each.aims)];
  const drawings = features.flatMap((each) => each.drawings ?? []);
  const groups: Record<string, string[]> = {
    ball: [
      ...Object.keys(ballFor(rules)),
      "Previous",
      "Collider",
      ...all(({ adds }) => adds?.ball).map(([name]) => name),
    ],
    timers: powerUps.map(({ timer }) => timer[0]),
    passes: passes.map(([name]) => name),
    aims: aims.map(([name]) => name),
    drawings: drawings.flatMap(({ query }) => query.filter((term) => term[0] !== "!")),
  };
  // Those that narrow an event come before those that take all of it.
  const cues = all(({ events }) => events).sort(([, one], [, other]) => Number(!one.with) - Number(!other.with));
  return {
    rules,
    features,
    schema: {
      ...COMPONENTS,
      ...Object.fromEntries(components),
      ...EXTENDED,
      ...(features.some(({ text }) => text) && SET_UP),
    },
    schedule: scheduleOf(features).map((system) => spelledOut(system, groups)),
    ids: idsFor(mostBalls(rules), rules.pieces?.length ?? 0),
    adds: { ball: added("ball"), paddle: added("paddle") },
    passes,
    aims,
    powerUps,
    prefabs: { ball: ballFor(rules), ...Object.fromEntries(all(({ prefabs }) => prefabs)) },
    kinds: kindsOf(features),
    eventTypes: [...new Set([...EVENT_TYPES, ...cues.map(([type]) => type)])],
    cues,
    drawings,
    groups,
    icons: { ...Object.fromEntries(all(({ icons }) => icons)), ...mapValues(declared, ({ icon }) => icon) },
  };
}

/** The first that an entity has a component for is its name. */
function kindsOf(features: readonly Feature[]): Game["kinds"] {
  const byPrefab = ({ prefabs, components }: Feature): [string, string][] =>
    Object.entries(prefabs).flatMap(([name, prefab]) =>
      Object.keys(components).flatMap((each): [string, string][] => (prefab[each] ? [[name, each]] : [])),
    );
  const plain = Object.entries({ match: "MatchState", paddle: "Paddle", ball: "Ball", wall: "Barrier" });
  const rankOf = (kind: string): number => RELEASED.kinds.indexOf(RELEASED.kinds.includes(kind) ? kind : "…");
  const kinds = [...plain, ...features.flatMap((each) => (each.kinds ? Object.entries(each.kinds) : byPrefab(each)))];
  return kinds.sort(([one], [other]) => rankOf(one) - rankOf(other));
}

function scheduleOf(features: readonly Feature[]): System[] {
  const added = features.flatMap(({ systems = [] }) => systems) as (System & { after?: string })[];
  const withFollowers = (system: System): System[] => [
    system,
    ...added.filter(({ after }) => after === system.name).flatMap(withFollowers),
  ];
  const schedule = [...SCHEDULE, ...added.filter(({ after }) => after === undefined)].flatMap(withFollowers);
  for (const { name, after } of added) {
    if (after !== undefined)
      checkName(
        `system for ${name} to run after:`,
        after,
        schedule.map((each) => each.name),
      );
  }
  return schedule;
}

/** With only components in `reads` and `writes`, and all that its queries name among its reads. */
function spelledOut(system: System, groups: Game["groups"]): System {
  const reads = spell(groups, [...Object.values(system.queries).flat(), ...(system.reads ?? [])]);
  return { ...system, reads, writes: spell(groups, system.writes) };
}

export function spell(groups: Game["groups"], names: readonly string[]): string[] {
  return [...new Set(names.flatMap((name) => groups[name] ?? name.replace("!", "")))];
}

/** Each takes the place of the one with its name, or else goes last. */
export function withFeatures(features: readonly Feature[], added: readonly Feature[]): Feature[] {
  return [...new Map([...features, ...added].map((each) => [each.name, each])).values()];
}

/** A world at tick 0. A file may hold anything as a court or an opponent, so those are checked. */
export function startWorld(game: Game, seed: number): World {
  const world = new World(game, seed);
  setUp(world);
  extendAtStart(world);
  for (const piece of game.rules.pieces ?? []) {
    checkSpawn(world, piece);
    world.spawn(piece, game.ids.pieces);
  }
  for (const [name, fields = {}] of Object.entries(game.rules.opponent ?? {})) {
    world.attach(paddleOf(RIGHT), checkAttach(world, paddleOf(RIGHT), name, fields), fields);
  }
  for (const feature of game.features) {
    world.startRun(feature.name);
    feature.setUp?.(world);
  }
  return world;
}

export function cueFor(world: World, { type, other }: GameEvent): Cue | undefined {
  return world.game.cues.find(([each, cue]) => each === type && (!cue.with || world.has(other, cue.with)))?.[1];
}
