import { expect, test } from "vitest";
import { FEATURES } from "../../features/index";
import { MATCH } from "../../sim/state";
import { edit, inPlay, put, shoot } from "../../testing";
import { guideTone } from "./guide-tone";
import { soundFor } from "./sounds";

test("every event has a sound of its own, and a win differs from a loss", () => {
  const frame = { world: inPlay({ features: FEATURES }), localSides: [0] };
  const events = [
    ...frame.world.assembly.eventTypes.map((type) => ({ type, side: 0 })),
    { type: "matchWon", side: 1 },
    { type: "blockHit", other: put(frame.world, { Kick: {} }) },
  ];
  expect(events.filter((event) => !soundFor(event, frame))).toEqual([]);
  expect(new Set(events.map((event) => JSON.stringify(soundFor(event, frame)))).size).toBe(events.length);
});

test("a hit's pitch climbs with the rally", () => {
  const world = inPlay();
  const notes = [1, 2, 5, 10].map((rally) => {
    edit(world, MATCH, "MatchState", { rally });
    return soundFor({ type: "paddleHit", side: 0 }, { world, localSides: [0] }).notes[0];
  });
  expect(notes).toEqual([...new Set(notes)].sort((a, b) => a - b));
});

test("the guide tone is high for a ball above the paddle, low for one below, and level between", () => {
  const world = inPlay();
  const signs = [200, 30, -200].map((y) => {
    shoot(world, 0, y, -500, 0);
    return Math.sign(guideTone(world, 0).note);
  });
  expect(signs).toEqual([1, 0, -1]);
});
