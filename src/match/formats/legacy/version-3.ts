import { rulesOfFeatures } from "../../../catalog/modes";
import { checkName } from "../../../ecs/check";
import { readOnly, whole } from "../../../ecs/fields";
import { hashText } from "../../../ecs/hash";
import type { Feature } from "../../../kit/feature";
import { derive, type Game, type GameWorld, rulesWith, withFeatures } from "../../game";
import { namesOfTexts, switchOnParts, textFeaturesOf } from "../../loading";
import type { TimedAction } from "../../recording";
import { setUpFeature } from "../../start";
import { version3FeatureFrom } from "../../texts";

/** `load` and `unload` as replays of version 3 recorded them, faults and all, so that those reach their hashes. */

/** On whatever a loaded feature has spawned in its `setUp`. */
const SET_UP = { SetUp: { by: readOnly(whole(0, 0xffffffff, 0)) } };

/** Gives each such action its own way of being replayed, and a mark that it keeps in a newer file. */
export function withOldLoading(actions: readonly TimedAction[], fileVersion: number, start: Game): TimedAction[] {
  return actions.map((action) => {
    if ((action.type !== "load" && action.type !== "unload") || (action.version ?? fileVersion) > 3) return action;
    const replay = (world: GameWorld): void => {
      if (action.type === "load") load(world, start, version3FeatureFrom(action.text));
      else unload(world, start, action.name);
      world.startStream("edit");
    };
    return { ...action, version: 3, replay };
  });
}

function load(world: GameWorld, start: Game, feature: Feature): void {
  change(world, feature.name, gameWith(start, withFeatures(textFeaturesOf(world.game), [feature])));
  if (start.features.some(({ name }) => name === feature.name)) return;
  const before = new Set(world.query());
  setUpFeature(world, feature);
  for (const id of world.query()) if (!before.has(id)) world.attach(id, "SetUp", { by: hashText(feature.name) >>> 0 });
}

function unload(world: GameWorld, start: Game, name: string): void {
  checkName("loaded feature", name, namesOfTexts(world.game));
  const others = textFeaturesOf(world.game).filter((each) => each.name !== name);
  change(world, name, gameWith(start, others));
}

function change(world: GameWorld, name: string, game: Game): void {
  const old = world.game;
  const lost = Object.keys(old.schema).filter((component) => !(component in game.schema) && component !== "SetUp");
  for (const id of world.query("!MatchState", "!Paddle")) {
    const isItsOwn =
      "SetUp" in world.schema && world.has(id, "SetUp") && world.components.SetUp.by[id] === hashText(name) >>> 0;
    if (isItsOwn || (!world.has(id, "Ball") && lost.some((component) => world.has(id, component)))) world.despawn(id);
  }
  world.become(game);
  for (const body of ["ball", "paddle"] as const) {
    for (const [added, fields] of Object.entries(game.adds[body]).filter(([each]) => !(each in old.adds[body]))) {
      for (const id of world.query(body === "ball" ? "Ball" : "Paddle", `!${added}`)) world.attach(id, added, fields);
    }
  }
  switchOnParts(world, name, old);
}

function gameWith(start: Game, loaded: readonly Feature[]): Game {
  if (loaded.length === 0) return start;
  const offers = [...new Set([...start.powerUps.map(({ name }) => name), ...rulesOfFeatures(loaded).offers])];
  const game = derive(
    { ...rulesWith(start.rules, start.features, loaded), offers },
    withFeatures(start.features, loaded),
  );
  return {
    ...start,
    ...game,
    setup: { ...start.setup, loaded: loaded.flatMap(({ text }) => text ?? []) },
    schema: { ...game.schema, ...SET_UP },
    unhashed: [...game.unhashed, "SetUp"],
  };
}
