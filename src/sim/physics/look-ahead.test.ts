import { expect, test } from "vitest";
import { BALL, BLOCK, body, inPlay, put, run, shoot } from "../../testing";
import { FACE_X } from "../court";
import { flightOf, lookAhead } from "./look-ahead";

test.each([
  ["off a block, back to its own end", { Position: { x: 200, y: 60 } }, [0, 0, 400, 100], -1],
  [
    "off the top of a shelf",
    { Position: { x: 200, y: -100 }, Solid: { halfWidth: 150, halfHeight: 14 } },
    [0, 50, 400, -250],
    1,
  ],
  [
    "off a block that moves into its way",
    { Position: { x: 200, y: 150 }, Velocity: { y: -120 } },
    [-200, 10, 400, 20],
    -1,
  ],
])("a flight is foreseen %s", (_, changes, shot, way) => {
  const world = inPlay();
  put(world, { ...BLOCK, ...changes });
  shoot(world, ...shot);
  const foreseen = lookAhead(world, BALL, flightOf(world, BALL));
  expect(foreseen).toMatchObject({ met: 1, x: expect.closeTo(way * FACE_X) });
  run(world, Math.floor(120 * foreseen.seconds));
  expect(Math.hypot(body(world).x - foreseen.x, body(world).y - foreseen.y)).toBeLessThan(6);
});
