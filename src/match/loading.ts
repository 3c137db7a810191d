import { checkName } from "../ecs/check";
import { hashText } from "../ecs/hash";
import type { Feature } from "../kit/feature";
import type { Rules } from "../sim/rules";
import type { Game, World } from "../sim/world";
import { FeatureError, lineWith } from "./feature-error";
import { assemble, withFeatures } from "./game";
import { rulesOfFeatures } from "../catalog/modes";

/** Features that join a match from their text, and leave it again, in mid-play. */

export const MOST_LOADED = 16;

/** Only a page that has fetched the sandbox has one. The server never does. */
let compile = (_text: string): Feature => {
  throw new Error("This has code of its own, which only the game's page can run.");
};

export function useSandbox(compiler: typeof compile): void {
  compile = compiler;
}

export function nameIn(text: string): string {
  if (typeof text !== "string") throw new TypeError("Give a feature as the text of its file.");
  return compile(text).name;
}

/** Throws a FeatureError, and changes nothing, if it doesn't fit. */
export function load(world: World, text: string): void {
  const feature = compile(text);
  const loaded = withFeatures(loadedIn(world.game), [feature]);
  const before = world.save();
  try {
    if (loaded.length > MOST_LOADED)
      throw new Error(`At most ${MOST_LOADED} features can be loaded. Unload one first.`);
    change(world, feature.name, loaded);
    // The built-in one has set the match up already.
    if (!baseOf(world.game).features.some(({ name }) => name === feature.name)) setUpLoaded(world, feature);
  } catch (error) {
    world.restore(before);
    if (error instanceof FeatureError) throw error;
    const { message } = error as Error;
    throw new FeatureError(
      message,
      lineWith(text, message.match(/"([\w-]+)"/)?.[1] ?? message.match(/\w\.(\w+)/)?.[1] ?? ""),
    );
  }
}

export function unload(world: World, name: string): void {
  const loaded = loadedIn(world.game);
  checkName(
    "loaded feature",
    name,
    loaded.map((each) => each.name),
  );
  change(
    world,
    name,
    loaded.filter((each) => each.name !== name),
  );
}

export function loadedIn({ features }: Game): Feature[] {
  return features.filter(({ text }) => text !== undefined);
}

function baseOf(game: Game): Game {
  return game.base ?? game;
}

/** Takes out what the feature of that name has brought, and gives the world the game that has these. */
function change(world: World, name: string, loaded: readonly Feature[]): void {
  const [old, game] = [world.game, gameWith(baseOf(world.game), loaded)];
  const lost = Object.keys(old.schema).filter((component) => !(component in game.schema) && component !== "SetUp");
  for (const id of world.query("!MatchState", "!Paddle")) {
    const isItsOwn = world.has(id, "SetUp") && world.components.SetUp.by[id] === hashText(name) >>> 0;
    if (isItsOwn || (!world.has(id, "Ball") && lost.some((component) => world.has(id, component)))) world.despawn(id);
  }
  world.become(game);
  for (const [body, component] of [
    ["ball", "Ball"],
    ["paddle", "Paddle"],
  ] as const) {
    for (const [added, fields] of Object.entries(game.adds[body]).filter(([each]) => !(each in old.adds[body]))) {
      for (const id of world.query(component, `!${added}`)) world.attach(id, added, fields);
    }
  }
  // New code gets a new try.
  const systems = old.features.find((each) => each.name === name)?.systems ?? [];
  for (const off of world.off)
    if (off.startsWith(`${name}'s `) || systems.some((each) => each.name === off)) world.off.delete(off);
}

/** Marks what it spawns, which goes again when the feature does. */
function setUpLoaded(world: World, feature: Feature): void {
  const before = new Set(world.query());
  world.startRun(feature.name);
  feature.setUp?.(world);
  for (const id of world.query()) if (!before.has(id)) world.attach(id, "SetUp", { by: hashText(feature.name) >>> 0 });
}

/** The same object for the same texts, since a seek loads them again. */
const games = new WeakMap<Game, Map<string, Game>>();

function gameWith(base: Game, loaded: readonly Feature[]): Game {
  if (loaded.length === 0) return base;
  const known = games.get(base) ?? new Map<string, Game>();
  const key = JSON.stringify(loaded.map(({ text }) => text));
  const game = known.get(key) ?? { ...assemble(rulesWith(base, loaded), withFeatures(base.features, loaded)), base };
  games.set(base, known.set(key, game));
  return game;
}

/** A loaded feature has the tuning in its text. No menu offers its options, so those that are new are on. */
function rulesWith({ rules, features, powerUps }: Game, loaded: readonly Feature[]): Rules {
  const optionsOf = (list: readonly Feature[]): string[] => list.flatMap(({ options = {} }) => Object.keys(options));
  const options = optionsOf(loaded).filter((option) => !optionsOf(features).includes(option));
  const added = rulesOfFeatures(loaded);
  return {
    ...rules,
    ...Object.fromEntries(options.map((option) => [option, true])),
    ...added,
    features: withFeatures(features, loaded).map(({ name }) => name),
    offers: [...new Set([...powerUps.map(({ name }) => name), ...(added.offers ?? [])])],
  };
}

/** Whether a replay's text needs the sandbox. */
export function hasCode(replay: string): boolean {
  return /"type"\s*:\s*"load"/.test(replay);
}

/** A feature's name as it is written, without running it. */
export function nameWrittenIn(text: string): string {
  return text.match(/\bname: ["']([\w-]{1,40})["']/)?.[1] ?? "feature";
}
