import { expect, test } from "vitest";
import { AUTO, NEWCOMER } from "../catalog/auto";
import { MATCH } from "../sim/state";
import { edit, inPlay, LEFT_PADDLE, RIGHT_PADDLE, run, shoot, typesOf } from "../testing";
import auto from "./auto";

const againstAuto = () => inPlay({ features: [auto], mode: "classic", right: "auto" });
const rating = (world) => world.components.Rating.value[RIGHT_PADDLE];
const settings = ({ components: { AIControl, MatchState } }) => [
  AIControl.aimError[RIGHT_PADDLE],
  MatchState.serveSpeed[MATCH],
];

/** Has the AI's paddle return a ball that the player's then meets, or misses. */
function face(world, isReturned) {
  edit(world, RIGHT_PADDLE, "Position", { y: 0 });
  shoot(world, 555, 0, 900, 0);
  run(world);
  shoot(world, -555, isReturned ? 0 : 300, -900, 0);
  run(world, 12);
}

test("a return raises the rating, a miss lowers it, and the AI and the pace change only once the point is over", () => {
  const world = againstAuto();
  const first = settings(world);
  for (let shot = 0; shot < 8; shot++) face(world, true);
  const high = rating(world);
  expect([high > NEWCOMER.value + 500, settings(world)]).toEqual([true, first]);
  face(world, false);
  const [aimError, serveSpeed] = settings(world);
  expect([rating(world) < high, aimError < first[0], serveSpeed > first[1]]).toEqual([true, true, true]);
});

test("the score has no say, and nor has the AI's own miss", () => {
  const [behind, ahead] = [RIGHT_PADDLE, LEFT_PADDLE].map((leader) => {
    const world = againstAuto();
    edit(world, leader, "Score", { points: 8 });
    face(world, false);
    const before = rating(world);
    shoot(world, 625, 300, 900, 0);
    expect([typesOf(run(world)), rating(world)]).toEqual([["goal"], before]);
    return [rating(world), settings(world)];
  });
  expect(behind).toEqual(ahead);
});

test("each rung is harder than the one below", () => {
  for (const [index, rung] of AUTO.ladder.slice(1).entries()) {
    const below = AUTO.ladder[index];
    expect([rung.serveSpeed > below.serveSpeed, rung.aimError < below.aimError]).toEqual([true, true]);
  }
});
