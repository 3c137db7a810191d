import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { whole } from "../src/ecs/fields";
import { FEATURES } from "../src/features/index";
import { createMatch, defineFeature, real } from "../src/index";
import { withFeatures } from "../src/match/assembly/assembly";
import { openReplay } from "../src/match/formats/open-replay";
import { exportReplay } from "../src/match/formats/replay";
import { hashWorld } from "../src/match/hash";
import { finish } from "../src/match/work";
import { layOut } from "../src/page/render/gpu/atlas";
import { push } from "../src/sim/command";
import { MODE_NAMES } from "../src/sim/rules";
import { advance, BALL, LEFT_PADDLE, newMatch } from "../src/testing";

/** What holds for any feature that is put in the list. */

/** The blank one does nothing, and Coins is a game of its own. */
const files = readdirSync("examples").filter((name) => !/\.test\.|blank|coins/.test(name));
const EXAMPLES = await Promise.all(files.map(async (name) => (await import(`../examples/${name}`)).default));

describe.each(EXAMPLES)("with $name in the list", (example) => {
  const features = withFeatures(FEATURES, [example]);

  test("a new replay round-trips, and a game that lacks the feature says so", () => {
    const match = advance(newMatch({ mode: "arcade", left: "hard", features }), 6000);
    const text = exportReplay(match);
    const again = finish(openReplay(text, features));
    expect([hashWorld(again.world), exportReplay(again)]).toEqual([hashWorld(match.world), text]);
    const others = features.filter((each) => each !== example);
    expect(() => finish(openReplay(text, others))).toThrow(`needs a feature that this game lacks: ${example.name}`);
  });

  test("in Arcade the hash sees each of its fields", () => {
    const { world } = newMatch({ mode: "arcade", features });
    const hashes = [hashWorld(world)];
    for (const [name, fields] of Object.entries(example.components)) {
      world.attach(BALL, name);
      hashes.push(hashWorld(world));
      for (const field in fields) {
        world.components[name][field][BALL]++;
        hashes.push(hashWorld(world));
      }
    }
    expect(new Set(hashes).size).toBe(hashes.length);
  });
});

test("a new field on Boosts, a seventh kind and a new rule are all held by a replay", () => {
  const old = FEATURES.find(({ name }) => name === "powerUps");
  const longer = {
    ...old,
    components: { ...old.components, Boosts: { glue: whole(0, 1e9, 5), ...old.components.Boosts } },
    powerUps: { glue: { label: "Glue", icon: "M0 0h24", timer: ["Boosts", "glue"] }, ...old.powerUps },
    tuning: { arcade: { ...old.tuning.arcade, grip: real(0, 1, 0.5) } },
    options: { ...old.options, glue: "Glue" },
  };
  const features = withFeatures(FEATURES, [longer]);
  const match = advance(newMatch({ mode: "arcade", glue: true, features }), 3000);
  const { world } = finish(openReplay(exportReplay(match), features));
  expect(world.rules).toMatchObject({ glue: true, arcade: { grip: 0.5 }, offers: expect.arrayContaining(["glue"]) });
  world.components.Boosts.glue[LEFT_PADDLE]++;
  expect(hashWorld(world)).not.toBe(hashWorld(match.world));
});

test("the atlas has a place of its own for any number of icons", () => {
  const { width, height, centres } = layOut(
    Object.fromEntries(Array.from({ length: 45 }, (_, at) => [`icon${at}`, ""])),
  );
  expect(new Set([...centres.values()].map(String)).size).toBe(55);
  for (const [x, y] of centres.values()) expect(Math.min(width - x, height - y)).toBeGreaterThanOrEqual(16);
});

test.each(FEATURES)("without $name, every mode plays", (gone) => {
  const features = FEATURES.filter((each) => each !== gone);
  for (const mode of MODE_NAMES) {
    const match = advance(newMatch({ mode, right: "auto", spin: true, features }), 2400, push(1));
    expect(hashWorld(finish(openReplay(exportReplay(match), features)).world), mode).toBe(hashWorld(match.world));
    expect(match.recording.ticksWith("ballServed").length, mode).toBeGreaterThan(0);
  }
});

const system = { name: "new", queries: {}, writes: [], run() {} };
test.each([
  [{ components: { Position: {} } }, 'The name "Position" is taken'],
  [{ components: { Mark: { component: real(0, 1, 0) } } }, 'The name "component" is taken'],
  [{ components: { Mark: { size: real(0, 1, 5) } } }, "The default of Mark.size must be"],
  [{ tuning: { zones: {} } }, 'The name "zones" is taken'],
  [{ prefabs: { thing: { Solid: { width: 1 } } } }, 'Unknown field of Solid: "width"'],
  [{ systems: [{ ...system, queries: { all: ["!Wings"] } }] }, 'Unknown component "Wings"'],
  [{ systems: [{ ...system, name: "render" }] }, 'The name "render" is taken'],
  [{ systems: [{ ...system, after: "colision" }] }, 'to run after: "colision". Valid names: input, ai'],
])("%j is refused with its reason", async (parts, message) => {
  await expect(createMatch({ features: [defineFeature({ name: "odd", ...parts })] })).rejects.toThrow(message);
});

test.each([
  [{ mode: "online" }, 'Unknown mode "online". Valid names: classic'],
  [{ balls: 0 }, "balls must be a whole number from 1 to 10000"],
  [{ sead: 1 }, 'Unknown option "sead"'],
  [{ features: [{}] }, "what defineFeature() returns"],
])("createMatch(%j) says what is valid", async (options, message) => {
  await expect(createMatch(options)).rejects.toThrow(message);
});

test("a HUD that has a fault doesn't keep a program from the rest of the state", async () => {
  const match = await createMatch({ features: [defineFeature({ name: "odd", hud: () => ({ Ratio: 0 / 0 }) })] });
  expect(match.state()).toMatchObject({ tick: 0, hud: {} });
});
