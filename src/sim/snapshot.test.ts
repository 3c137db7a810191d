import fc from "fast-check";
import { expect, test } from "vitest";
import { dumpWorld } from "../ecs/inspect";
import { restoreSnapshot, takeSnapshot } from "../ecs/snapshot";
import { FEATURES } from "../features/index";
import { hashWorld } from "../match/hash";
import { BALL, edit, inPlay, LEFT_PADDLE, newGame, run } from "../testing";

const BUSY = { mode: "levels", left: "hard", powerUps: true, winningScore: 0, features: FEATURES };

/** Plays on while the level goes up and down, so that balls come and go, and returns the hashes on the way. */
function play(world, points: number[]) {
  return points.map((score) => {
    edit(world, LEFT_PADDLE, "Score", { points: score });
    run(world, 400);
    return hashWorld(world);
  });
}

const scoreLists = fc.array(fc.integer({ min: 0, max: 198 }), { minLength: 2, maxLength: 6, size: "max" });

test("a snapshot continues to the same hashes, in a fresh world or one with another past", () => {
  const property = fc.property(fc.nat(), scoreLists, scoreLists, scoreLists, (seed, before, after, otherPast) => {
    const [original, fresh, used] = [newGame(BUSY, seed), newGame(BUSY, seed), newGame(BUSY, seed)];
    play(original, before);
    play(used, otherPast);
    const snapshot = takeSnapshot(original);
    const expected = play(original, after);
    for (const world of [fresh, used]) {
      restoreSnapshot(world, snapshot);
      expect(play(world, after)).toEqual(expected);
      expect(dumpWorld(world)).toEqual(dumpWorld(original));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test("that check fires when a restore is off by the least amount", () => {
  const [original, copy] = [inPlay(BUSY), newGame(BUSY)];
  restoreSnapshot(copy, takeSnapshot(original));
  expect(hashWorld(copy)).toBe(hashWorld(original));
  copy.components.Velocity.x[BALL] *= 1 + Number.EPSILON;
  expect(hashWorld(copy)).not.toBe(hashWorld(original));
});

test("a seed decides the match", () => {
  const hashes = [1, 1, 2].map((seed) => play(newGame(BUSY, seed), [0, 50]).join());
  expect(hashes[0]).toBe(hashes[1]);
  expect(hashes[0]).not.toBe(hashes[2]);
});
