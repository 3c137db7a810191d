import { rulesOfFeatures } from "../../../catalog/modes";
import { checkName } from "../../../ecs/check";
import { readOnly, whole } from "../../../ecs/fields";
import { hashText } from "../../../ecs/hash";
import type { Feature } from "../../../kit/feature";
import { switchOnParts } from "../../actions/loading";
import { type Assembly, type MatchWorld, rulesWith, withFeatures } from "../../assembly/assembly";
import { featureOfKit, namesOfSourceFeatures, sourceFeaturesOf } from "../../setup/sources";
import { setUpFeature } from "../../start";

/** `load` and `unload` as replays of version 3 recorded them, faults and all, so that those reach their hashes. */

/** On whatever a loaded feature has spawned in its `setUp`. No hash covers it. */
const SET_UP = { SetUp: { by: readOnly(whole(0, 0xffffffff, 0)) } };

export function load(world: MatchWorld, start: Assembly, source: string): void {
  const feature = featureOfKit(source, 3);
  change(world, feature.name, assemblyWith(start, withFeatures(sourceFeaturesOf(world.assembly), [feature])));
  if (start.features.some(({ name }) => name === feature.name)) return;
  const before = new Set(world.query());
  setUpFeature(world, feature);
  for (const id of world.query()) if (!before.has(id)) world.attach(id, "SetUp", { by: hashText(feature.name) >>> 0 });
}

export function unload(world: MatchWorld, start: Assembly, name: string): void {
  checkName("loaded feature", name, namesOfSourceFeatures(world.assembly));
  const others = sourceFeaturesOf(world.assembly).filter((each) => each.name !== name);
  change(world, name, assemblyWith(start, others));
}

function change(world: MatchWorld, name: string, assembly: Assembly): void {
  const old = world.assembly;
  const lost = Object.keys(old.schema).filter((component) => !(component in assembly.schema) && component !== "SetUp");
  for (const id of world.query("!MatchState", "!Paddle")) {
    const isItsOwn =
      "SetUp" in world.schema && world.has(id, "SetUp") && world.components.SetUp.by[id] === hashText(name) >>> 0;
    if (isItsOwn || (!world.has(id, "Ball") && lost.some((component) => world.has(id, component)))) world.despawn(id);
  }
  world.setAssembly(assembly);
  for (const body of ["ball", "paddle"] as const) {
    for (const [added, fields] of Object.entries(assembly.adds[body]).filter(([each]) => !(each in old.adds[body]))) {
      for (const id of world.query(body === "ball" ? "Ball" : "Paddle", `!${added}`)) world.attach(id, added, fields);
    }
  }
  switchOnParts(world, name, old);
}

function assemblyWith(start: Assembly, loaded: readonly Feature[]): Assembly {
  if (loaded.length === 0) return start;
  const offers = [...new Set([...start.powerUps.map(({ name }) => name), ...rulesOfFeatures(loaded).offers])];
  const assembly = start.derive(
    { ...rulesWith(start.rules, start.features, loaded), offers },
    withFeatures(start.features, loaded),
  );
  return {
    ...start,
    ...assembly,
    setup: { ...start.setup, loaded: loaded.flatMap(({ source }) => source ?? []) },
    schema: { ...assembly.schema, ...SET_UP },
  };
}
