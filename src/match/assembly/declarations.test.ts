import fc from "fast-check";
import { expect, test } from "vitest";
import { newGame } from "../../catalog/games";
import { MINIGAMES } from "../../catalog/minigames/index";
import { dumpWorld } from "../../ecs/inspect";
import { FEATURES } from "../../features/index";
import { beginTick } from "../../sim/schedule";
import { anyEdit, applyEdit, BALL, edit, inPlay, LEFT_PADDLE, newMatch, PREFABS, put, shoot } from "../../testing";
import { Match } from "../match";
import { setupOf } from "../setup/setup";

/** Runs a tick, and returns what each system touched that it had not declared. */
function undeclared(world, schedule = world.schedule, checked = schedule) {
  const faults: string[] = [];
  beginTick(world);
  for (const system of schedule) {
    if (!checked.includes(system)) {
      world.run(system);
      continue;
    }
    const before = dumpWorld(world);
    world.run(system);
    const after = dumpWorld(world);
    for (const [id, components] of after) {
      // An id that has been despawned takes along whatever had been attached to it.
      if (kindIn(before.get(id)) !== kindIn(components) && before.has(id)) before.delete(id);
      for (const name of Object.keys({ ...before.get(id), ...components })) {
        const isChanged = JSON.stringify(before.get(id)?.[name]) !== JSON.stringify(components[name]);
        if (isChanged && !system.writes.includes(name)) faults.push(`${system.name} wrote ${name}`);
      }
    }
  }
  world.tick++;
  return faults;
}
const kindIn = (components = {}) => ["Ball", "Twin", "PowerUp", "Scenery"].filter((name) => name in components).join();

test("no system writes a component that it didn't declare, whatever the entities are made of", () => {
  const changes = fc.array(anyEdit, { minLength: 12, maxLength: 12 });
  const property = fc.property(fc.nat(), changes, (seed, script) => {
    const world = inPlay({ features: FEATURES, mode: "levels", powerUps: true, winningScore: 0, balls: 3 }, seed);
    for (const [index, change] of script.entries()) {
      if (world.has(BALL, "Ball") && world.has(BALL, "Position") && world.has(BALL, "Velocity")) {
        // A goal, a hit, or a power-up of each kind; and a change of level.
        shoot(world, [620, -550, 0][index % 3], 0, index % 3 === 1 ? -900 : 900, 0);
        edit(world, BALL, "Ball", { lastHit: 0 });
        if (index % 3 === 2) put(world, { ...PREFABS.powerUp, PowerUp: { kind: (seed + index) % 6 } });
      }
      edit(world, LEFT_PADDLE, "Score", { points: (index * 37) % 60 });
      applyEdit(world, change);
      for (let tick = 0; tick < 3; tick++) expect(undeclared(world)).toEqual([]);
    }
  });
  fc.assert(property, { seed: 9, numRuns: 12 });
});

test.each(MINIGAMES)("nor does any of $name", ({ name }) => {
  const { world } = Match.start(setupOf(newGame({ minigame: name }), { against: "expert", standIn: "expert" }), 7);
  const own = world.schedule.filter(({ author }) => author?.feature === name);
  expect(own.filter(({ writes }) => writes.length > 20)).toEqual([]);
  for (let tick = 0; tick < 1700; tick++) expect(undeclared(world, world.schedule, own)).toEqual([]);
});

test("that check fires for a system that leaves out a write", () => {
  const forgetful = inPlay().assembly.schedule.map((system) =>
    system.name === "movement" ? { ...system, writes: [] } : system,
  );
  expect(undeclared(inPlay(), forgetful)).toEqual(["movement wrote Position"]);
});

test.each(newMatch().world.schedule)("$name reads no store that it didn't declare", (system) => {
  const world = inPlay({ features: FEATURES, mode: "levels", powerUps: true, winningScore: 0 });
  for (const prefab of Object.values(PREFABS)) put(world, { ...prefab, Position: { x: 200 } });
  const used = new Set<string>();
  let isWatching = false;
  for (const name in world.schema) {
    for (const [field, column] of Object.entries(world.components[name])) {
      const get = () => {
        if (isWatching) used.add(name);
        return column;
      };
      Object.defineProperty(world.components[name], field, { get, enumerable: true });
    }
  }
  // Spawning and despawning touch every store that an entity has.
  for (const method of ["add", "remove"]) {
    const original = world[method].bind(world);
    world[method] = (...args) => {
      const wasWatching = isWatching;
      isWatching = false;
      original(...args);
      isWatching = wasWatching;
    };
  }
  for (let tick = 0; tick < 1500; tick++) {
    beginTick(world);
    for (const each of world.schedule) {
      isWatching = each.name === system.name;
      world.run(each);
    }
    isWatching = false;
    world.tick++;
  }
  const declared = [...system.reads, ...system.writes];
  expect([...used].filter((name) => !declared.includes(name))).toEqual([]);
});
