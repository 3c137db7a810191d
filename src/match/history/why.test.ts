import fc from "fast-check";
import { expect, test } from "vitest";
import { mix } from "../../ecs/hash";
import { changesBetween, dumpWorld } from "../../ecs/inspect";
import { push } from "../../sim/command";
import { advance, anyEdit, applyEdit, BALL, body, LEFT_PADDLE, newMatch, RIGHT_PADDLE, scores } from "../../testing";
import { hashWorld } from "../hash";
import { finish } from "../work";
import { copyAt, firstDifference, followBalls } from "./futures";
import { trace } from "./questions";
import { momentOf, writeAfter, writeBefore } from "./why";

const { schedule } = newMatch().world.assembly;

/** A random match, with a plain log of every change and every tick's state, both made by comparing whole worlds. */
function loggedMatch(seed, script) {
  const match = newMatch({ mode: "arcade", balls: 2, winningScore: 0 }, seed);
  const { world } = match;
  advance(match, 350);
  const log = [];
  const [states, births] = [new Map(), new Map()];
  let before = dumpWorld(world);
  match.afterWrite = (system) => {
    const after = dumpWorld(world);
    for (const change of changesBetween(before, after)) log.push({ ...change, tick: world.tick, system });
    before = after;
  };
  for (const [index, change] of script.entries()) {
    // Some edits come in mid-tick, and the low ids that despawning frees are soon used again.
    for (let place = 0; place < 7 * schedule.length + (change.pick % 3); place++) {
      if (match.cursor === 0) states.set(world.tick, before);
      if (match.cursor === 0) births.set(world.tick, world.births.slice());
      match.stepSystem(push((index % 3) - 1), 0);
    }
    applyEdit(world, change, (action) => match.act(action));
  }
  match.afterWrite = undefined;
  return { match, log, states, births };
}

const plain = (write) => write && { tick: write.tick, system: write.system, from: write.from, to: write.to };

test("why and trace agree with a plain log, and leave the match as it was", () => {
  const script = fc.array(anyEdit, { minLength: 24, maxLength: 24 });
  const writers = new Set();
  let recycled = 0;
  const property = fc.property(fc.nat(), script, (seed, changes) => {
    const { match, log, states, births } = loggedMatch(seed, changes);
    const [hash, moment] = [hashWorld(match.world), match.moment];
    const rare = log.filter(({ system, to }) => system === "edit" || to === null);
    const asked = [0, 1, 2, 3, 4, 5, 6, 7]
      .map((key) => (key % 2 ? log : rare))
      .map((from, key) => from[(mix(seed, key) >>> 0) % from.length]);
    for (const { id, component, field } of asked) {
      const address = { id, component, field };
      const own = log.filter((each) => each.id === id && each.component === component && each.field === field);
      if (own.filter(({ from }) => from === null).length > 1) recycled++;
      let write = finish(writeBefore(match, address));
      for (const expected of own.toReversed().slice(0, 4)) {
        expect(plain(write)).toEqual(plain(expected));
        writers.add(write.system);
        const earlier = finish(writeBefore(match, address, write.place));
        if (earlier && write.tick < match.recording.length)
          expect(finish(writeAfter(match, address, earlier.place))).toEqual(write);
        write = earlier;
      }
      const values = finish(trace(match, address, 351, 500));
      const isPresentOne = (tick) => !match.world.exists(id) || births.get(tick)[id] === match.world.births[id];
      const valueAt = (tick) => (isPresentOne(tick) ? (states.get(tick).get(id)?.[component]?.[field] ?? null) : null);
      expect(values).toEqual(values.map((_, at) => valueAt(351 + at)));
      expect(values).toHaveLength(150);
    }
    expect([hashWorld(match.world), match.moment]).toEqual([hash, moment]);

    const tick = 351 + (seed % 150);
    finish(match.seek(tick));
    for (const { id, component, field } of asked) {
      const isDone = (each) => each.tick < tick;
      const last = log.findLast(
        (each) => each.id === id && each.component === component && each.field === field && isDone(each),
      );
      if (last) expect(plain(finish(writeBefore(match, { id, component, field }, [tick, 0, -1])))).toEqual(plain(last));
    }
  });
  fc.assert(property, { seed: 10, numRuns: 6, endOnFailure: true });
  expect([...writers]).toEqual(expect.arrayContaining(["edit", "movement"]));
  expect(recycled).toBeGreaterThan(0);
});

test("a change from long ago is found, with the moment just before its system", () => {
  const match = advance(newMatch({ mode: "versus", winningScore: 0 }), 400);
  match.act({ type: "edit", id: BALL, component: "Position", fields: { x: 625, y: 300 } });
  match.act({ type: "edit", id: BALL, component: "Velocity", fields: { x: 1200, y: 0 } });
  advance(match, 1).act({ type: "switch", system: "serve", enabled: false });
  advance(match, 5000);
  const write = finish(writeBefore(match, { id: LEFT_PADDLE, component: "Score", field: "points" }));
  expect(plain(write)).toEqual({ tick: 400, system: "scoring", from: 0, to: 1 });
  expect(finish(writeBefore(match, { id: RIGHT_PADDLE, component: "Score", field: "points" }))).toBeNull();
  finish(match.goTo(momentOf(write)));
  expect([schedule[match.cursor].name, scores(match.world)]).toEqual(["scoring", [0, 0]]);
});

test("a bad question says what is valid, and an edit in mid-answer stops it", () => {
  const match = advance(newMatch(), 900);
  const address = { id: BALL, component: "Position", field: "x" };
  expect(() => finish(writeBefore(match, { ...address, field: "z" }))).toThrow("Valid names: x, y.");
  expect(() => finish(trace(match, address, 0, 901))).toThrow("from 0 to 900");
  const work = trace(match, address, 0, 900);
  work.next();
  match.act({ type: "skipLevel" });
  expect(() => finish(work)).toThrow("The match was changed");
});

test("a copy runs ahead as the match then does, and a branch's first difference is named", () => {
  const match = advance(newMatch({ mode: "watch" }), 400);
  const [path] = finish(followBalls(finish(copyAt(match)), 600));
  const { x, y } = body(advance(match, 200).world);
  expect([path.from, path.points.length, ...path.points.slice(-2)]).toEqual([400, 402, x, y]);

  const [bounce] = match.recording.ticksWith("paddleHit");
  finish(match.seek(bounce - 5));
  const former = { recording: match.recording.copy(), branch: match.moment };
  match.act({ type: "switch", system: "collision", enabled: false });
  expect(finish(firstDifference(match, former, 600))).toMatchObject({ tick: bounce });
  expect(finish(firstDifference(match, former, bounce - 1))).toBeNull();
});
