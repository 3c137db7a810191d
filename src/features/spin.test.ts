import { expect, test } from "vitest";
import { goTo, push, STILL } from "../sim/command";
import { aimOf } from "../sim/tactics";
import { BALL, body, edit, inPlay, LEFT_PADDLE, RIGHT_PADDLE, run, shoot, typesOf } from "../testing";
import spin from "./spin";

/** Meets a flat ball while the paddle rises through the centre at this speed. `commandAt` is given that path. */
function stroke(speed, commandAt) {
  const world = inPlay({ features: [spin], mode: "classic", spin: true });
  const heightAt = (tick) => (speed * (tick - 40)) / 120;
  edit(world, LEFT_PADDLE, "Position", { y: heightAt(0) });
  shoot(world, -558.5 + 39.5 * 5, 0, -600, 0);
  const events = Array.from({ length: 40 }, (_, tick) => run(world, 1, commandAt(tick, heightAt))).flat();
  expect(typesOf(events)).toEqual(["paddleHit"]);
  return world;
}
const rateIn = (world) => world.components.Spin.rate[BALL];
const pointerAt = (hertz) => (tick, heightAt) => goTo(heightAt(Math.floor((tick * hertz) / 120) * (120 / hertz) + 1));

test.each([720, 360, -360])(
  "a stroke at %d gives the same spin by key, stick or pointer, at 60 and 240 Hz",
  (speed) => {
    const rates = [() => push(speed / 720), pointerAt(60), pointerAt(240)].map((device) =>
      rateIn(stroke(speed, device)),
    );
    for (const rate of rates) expect(Math.abs(rate + speed / 720)).toBeLessThan(0.03);
  },
);

test("a still paddle gives none", () => {
  expect(rateIn(stroke(0, () => STILL))).toBe(0);
});

test("spin curves a flight at the same speed, and fades", () => {
  const world = inPlay({ features: [spin], spin: true });
  shoot(world, -500, 0, 500, 0);
  edit(world, BALL, "Spin", { rate: 1 });
  run(world, 120);
  expect(body(world)).toMatchObject({ speed: expect.closeTo(500), degrees: expect.closeTo(29.7, 0) });
  expect(rateIn(world)).toBeCloseTo(0.45);
});

test("it shows off a wall: topspin flattens the bounce, and backspin steepens it", () => {
  const [top, none, back] = [-1, 0, 1].map((rate) => {
    const world = inPlay({ features: [spin], spin: true });
    shoot(world, 0, -348, 500, -300);
    edit(world, BALL, "Spin", { rate });
    run(world);
    return body(world).degrees;
  });
  expect([none - top, back - none]).toEqual([expect.closeTo(20, 0), expect.closeTo(20, 0)]);
});

test("the AI reads spin, and reads it worse at low skill", () => {
  const [expert, easy] = ["expert", "easy"].map((right) => {
    const world = inPlay({ features: [spin], right, spin: true });
    shoot(world, -300, -200, 600, 0);
    edit(world, BALL, "Spin", { rate: 0.8 });
    const guess = aimOf(world, BALL, RIGHT_PADDLE);
    world.off.add("ai");
    while (body(world).x < 558) run(world);
    return Math.abs(guess - body(world).y);
  });
  expect([expert < 55, easy > 2.5 * expert]).toEqual([true, true]);
});
