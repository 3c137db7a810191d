import { ALL_FEATURES } from "../../catalog/all-features";
import { rulesOfFeatures, tuningOf } from "../../catalog/modes";
import { type Field, oneOf } from "../../ecs/fields";
import type { Schema } from "../../ecs/world";
import { mapValues } from "../../ecs/world";
import type { Minigame } from "../../kit/feature";
import { type Drawing, type Feature, type Offer, POWER_UP_KIND } from "../../kit/feature";
import type { Cue } from "../../kit/presentation";
import { type AnyPrefab, COMPONENTS, type Prefab } from "../../sim/components";
import { EVENT_TYPES, type GameEvent } from "../../sim/events";
import { idsFor } from "../../sim/ids";
import { fitPaddles } from "../../sim/paddle-size";
import { ballFor } from "../../sim/prefabs";
import type { Rules } from "../../sim/rules";
import type { Definition, System, World } from "../../sim/world";
import { type Coverage, coverageOf } from "../hash";
import { minigameOf } from "../setup/game";
import { type Setup, sourcesOf } from "../setup/setup";
import { featureFrom, MAX_SOURCES } from "../setup/sources";
import { storedForm } from "../stored-form";
import { checkFeatures } from "./check-features";
import { hooksOf } from "./hooks";
import { scheduleOf } from "./schedule";

/** A setup, assembled: what the sim needs, and all else that follows from the list of features. */
export interface Assembly extends Definition {
  /** What the match runs now. A load or an unload gives it another assembly, from another setup. */
  readonly setup: Setup;
  readonly features: readonly Feature[];
  /** The features that the setup's rules name, whether or not a loaded source overrides them. */
  readonly builtIn: readonly Feature[];
  /** The prefabs that can be put anywhere on the court. */
  readonly prefabs: Readonly<Record<string, AnyPrefab>>;
  readonly powerUps: readonly Offer[];
  /** Names that stand for several components, in what a system reads or writes. */
  readonly groups: Readonly<Record<string, string[]>>;
  readonly kinds: readonly Kind[];
  readonly eventTypes: readonly string[];
  readonly cues: readonly [type: string, cue: Cue][];
  readonly drawings: readonly Drawing[];
  readonly icons: Readonly<Record<string, string>>;
  readonly minigame: (Minigame & { readonly name: string }) | undefined;
  readonly hashed: Coverage;
  /** For a match from an old file: which release's kit it is run by. */
  readonly kit?: OldKit;
  /** What made this, and makes the next one after a load. An old file brings its own. */
  readonly derive: Derive;
}

/** What an entity with this component is called. Of several that fit, the lower rank wins. */
interface Kind {
  readonly name: string;
  readonly component: string;
  readonly rank: number;
  /** True if its feature gives no `kinds`, so that it is called after its prefab or its component. */
  readonly isImplied: boolean;
}

export type OldKit = 4 | 5;
export type Derive = (
  rules: Rules,
  features: readonly Feature[],
) => Omit<Assembly, "setup" | "builtIn" | "minigame" | "derive">;

export type MatchWorld = World<Assembly>;

/** Which name an entity gets if it fits several. Any other kind has the place of the dots. */
const KIND_ORDER = [
  "match",
  "paddle",
  "ball",
  "…",
  "powerUp",
  "shield",
  "wall",
  "bumper",
  "brick",
  "block",
  "field",
  "portal",
];

/** Plain Pong with a setup's features. Throws an error that says what doesn't fit. */
export function assemble(setup: Setup, known = ALL_FEATURES, deriveFrom: Derive = derive): Assembly {
  const builtIn = setup.rules.features.flatMap((name) => known.find((each) => each.name === name) ?? []);
  const added = withFeatures([], sourcesOf(setup).map(featureFrom));
  if (added.length > MAX_SOURCES) throw new Error(`At most ${MAX_SOURCES} features can be loaded. Unload one first.`);
  const rules = added.length > 0 ? rulesWith(setup.rules, builtIn, added) : setup.rules;
  const features = withFeatures(builtIn, added);
  const played = minigameOf(setup.game, known);
  const tuned = mapValues(setup.tuning ?? {}, (fields, group) => ({ ...Object(rules)[group], ...fields }));
  return {
    ...deriveFrom(storedForm({ ...rules, ...tuned }), features),
    derive: deriveFrom,
    setup,
    builtIn,
    minigame: played && { ...played.minigame, name: played.name },
  };
}

/** An added feature brings its own tuning. No menu offers its options, so those that are new are on. */
export function rulesWith(rules: Rules, builtIn: readonly Feature[], added: readonly Feature[]): Rules {
  const optionsOf = (features: readonly Feature[]): string[] =>
    features.flatMap(({ options = {} }) => Object.keys(options));
  const newOptions = optionsOf(added).filter((option) => !optionsOf(builtIn).includes(option));
  const { features, offers } = rulesOfFeatures(withFeatures(builtIn, added));
  return {
    ...rules,
    ...Object.fromEntries(newOptions.map((option) => [option, true])),
    ...tuningOf(added),
    features,
    offers,
  };
}

export function derive(recorded: Rules, features: readonly Feature[]): ReturnType<Derive> {
  checkFeatures(features);
  const rules = { ...recorded, ...tuningOf(features, recorded) };
  const all = <Value>(part: (feature: Feature) => Record<string, Value> | undefined): [string, NonNullable<Value>][] =>
    features.flatMap((feature) => Object.entries(part(feature) ?? {}) as [string, NonNullable<Value>][]);

  const declared = Object.fromEntries(all(({ powerUps }) => powerUps));
  const powerUps = rules.offers.flatMap((name) => (declared[name] ? { name, ...declared[name] } : []));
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
  // Later cues win, so those that narrow an event come after those that take all of it.
  const generalCues = all(({ events }) => events).filter(([, cue]) => !cue.with);
  const narrowedCues = all(({ events }) => events).filter(([, cue]) => cue.with);
  const cues = [...generalCues, ...narrowedCues];
  const buttons = all((each) => each.buttons).map(([name, label]) => ({ name, label }));
  const schema = { ...COMPONENTS, ...Object.fromEntries(components) };
  return {
    rules,
    features,
    schema,
    hashed: coverageOf(schema),
    fitPaddles,
    schedule: scheduleOf(features).map((system) => withExpandedAccess(system, groups, schema)),
    sort: (order) => scheduleOf(features, order),
    ids: idsFor(rules),
    adds: { ball: added("ball"), paddle: added("paddle") },
    passes,
    aims,
    buttons,
    ...hooksOf(features, buttons),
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

function kindsOf(features: readonly Feature[]): Kind[] {
  const kind = (name: string, component: string, isImplied = false): Kind => ({
    name,
    component,
    isImplied,
    rank: KIND_ORDER.indexOf(KIND_ORDER.includes(name) ? name : "…"),
  });
  const declared = (kinds: Record<string, string>): Kind[] => Object.entries(kinds).map((each) => kind(...each));
  const implied = ({ prefabs, components }: Feature): Kind[] =>
    Object.keys(components).map((component) => {
      const users = Object.keys(prefabs).filter((name) => prefabs[name][component]);
      return kind(users.length === 1 ? users[0] : component, component, true);
    });
  const plain = declared({ match: "MatchState", paddle: "Paddle", ball: "Ball", wall: "Barrier" });
  return [...plain, ...features.flatMap((each) => (each.kinds ? declared(each.kinds) : implied(each)))];
}

/** Expands group names into components, and adds the queried ones to `reads`. With no `writes`, a system may write all. */
function withExpandedAccess(system: System, groups: Assembly["groups"], schema: Schema): System {
  const reads = expandGroups(groups, [...Object.values(system.queries).flat(), ...(system.reads ?? [])]);
  return { ...system, reads, writes: expandGroups(groups, system.writes ?? Object.keys(schema)) };
}

export function expandGroups(groups: Assembly["groups"], names: readonly string[]): string[] {
  return [...new Set(names.flatMap((name) => groups[name] ?? name.replace("!", "")))];
}

/** An added feature replaces the one with the same name, or else is appended. */
export function withFeatures(features: readonly Feature[], added: readonly Feature[]): Feature[] {
  return [...new Map([...features, ...added].map((each) => [each.name, each])).values()];
}

/** All that the features say of an event. Where two give the same key, the later one wins. */
export function cueFor(world: MatchWorld, { type, other }: GameEvent): Cue {
  const cues = world.assembly.cues.filter(([each, cue]) => each === type && (!cue.with || world.has(other, cue.with)));
  return Object.assign({}, ...cues.map(([, cue]) => cue));
}
