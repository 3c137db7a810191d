import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BALL, body, edit, inPlay, LEFT_PADDLE, RIGHT_PADDLE, run, shoot, typesOf } from "../../testing";
import { goTo, push } from "../command";
import { SHAPES } from "../rules";

/** 576, less half a paddle's width and a ball's radius. */
const FACE_X = 558.5;

test.each([1, -1])("wall %d mirrors a ball, 10 units short of 360", (wall) => {
  const world = inPlay();
  shoot(world, 0, wall * 348, 120, wall * 600);
  expect(run(world)).toMatchObject([{ type: "wallHit", y: wall * 350 }]);
  expect(body(world)).toMatchObject({ x: expect.closeTo(1), y: expect.closeTo(wall * 347), vx: 120, vy: -wall * 600 });
});

describe("zones", () => {
  test.each([45, 36, 27, 18, 0, 0, -18, -27, -36, -45].map((degrees, zone) => [zone, degrees]))(
    "zone %d sends the ball off at %d°, 1.07 times as fast",
    (zone, degrees) => {
      for (const [heading, inset] of [
        [1, 0.1],
        [-1, 9.9],
      ]) {
        const world = inPlay();
        shoot(world, heading * (FACE_X - 1), 50 - 10 * zone - inset, heading * 600, 0);
        run(world);
        expect(body(world)).toMatchObject({ degrees: expect.closeTo(degrees, 9), speed: expect.closeTo(642, 9) });
        expect(Math.sign(body(world).vx)).toBe(-heading);
      }
    },
  );

  test.each([1450, 1500, 50_000])("a ball at %d leaves at 1500", (speed) => {
    const world = inPlay();
    shoot(world, FACE_X - 5, 0, speed, 0);
    expect(run(world)).toMatchObject([{ type: "paddleHit", x: expect.closeTo(FACE_X) }]);
    expect(body(world).vx).toBeCloseTo(-1500);
  });
});

test.each([
  [0, 0],
  [25, 0.5],
  [-10, -0.2],
  [40, 0.8],
  [-49, -0.8],
])("ratio: a hit %d above the centre turns %d of the rated speed vertical", (y, share) => {
  const world = inPlay({ bounce: "ratio" });
  edit(world, BALL, "Ball", { ratedSpeed: 1000 });
  shoot(world, FACE_X - 1, y, 600, 0);
  run(world);
  expect(body(world)).toMatchObject({
    vx: expect.closeTo(-1100 * (1 - Math.abs(share))),
    vy: expect.closeTo(1100 * share),
  });
});

test("a square clips a corner that a circle clears", () => {
  const hits = SHAPES.map((shape) => {
    const world = inPlay({ shape });
    // At 45°, passing 12 units from the corner: more than a radius, less than half a diagonal.
    shoot(world, 568.5 - 8.5 - 30, 50 + 8.5 - 30, 600, 600);
    return run(world, 12).length;
  });
  expect(hits).toEqual([0, 1]);
});

test("a wall and a paddle in one tick both happen, in order", () => {
  const world = inPlay();
  edit(world, RIGHT_PADDLE, "Position", { y: 300 });
  shoot(world, FACE_X - 100, 300, 30_000, 30_000);
  expect(run(world)).toMatchObject([
    { type: "wallHit", x: expect.closeTo(FACE_X - 50) },
    { type: "paddleHit", y: expect.closeTo(300) },
  ]);
});

test("balls pass through each other", () => {
  const world = inPlay({ balls: 2 });
  shoot(world, -50, 0, 120, 0);
  shoot(world, 50, 0, -120, 0, BALL + 1);
  run(world, 100);
  expect([body(world).x, body(world, BALL + 1).x]).toEqual([expect.closeTo(50), expect.closeTo(-50)]);
});

describe.each(SHAPES)("a paddle's end and a %s", (shape) => {
  test("deflects it vertically", () => {
    const world = inPlay({ shape });
    shoot(world, 572, 62, 200, -600);
    expect(typesOf(run(world, 3))).toEqual(["paddleEndHit"]);
    expect(body(world)).toMatchObject({ vx: 200, vy: 600 });
  });

  test("leaves a vertical ball heading for a goal", () => {
    const world = inPlay({ shape });
    shoot(world, 578, 62, 0, -600);
    expect(typesOf(run(world, 120))).toContain("goal");
  });

  test.each([
    ["keys", 0, 70, push(1)],
    ["keys, against the wall", 270, 345, push(1)],
    ["a mouse crossing the court", -310, 0, goTo(360)],
    ["a mouse, in open court", -310, 0, goTo(100)],
  ])("driven into it by %s, makes one contact and parts", (_, paddleY, ballY, command) => {
    const world = inPlay({ shape, right: "easy" });
    edit(world, LEFT_PADDLE, "Position", { y: paddleY });
    shoot(world, -578, ballY, -20, 0);
    const events = run(world, 12, command);
    expect(typesOf(events).filter((type) => type.startsWith("paddle"))).toEqual(["paddleEndHit"]);
    expect(Math.abs(body(world).y)).toBeLessThanOrEqual(350);
    expect(depth(shape, body(world).x + 576, body(world).y - body(world, LEFT_PADDLE).y)).toBeLessThanOrEqual(0);
  });

  test("never pulls back a ball that is behind it", () => {
    const world = inPlay({ shape, right: "easy" });
    edit(world, LEFT_PADDLE, "Position", { y: -300 });
    shoot(world, -594, 0, -100, 0);
    expect(typesOf(run(world, 60, goTo(0)))).toEqual(["goal"]);
  });
});

/** How far a ball at this offset from a paddle's centre is inside it, worked out apart from the sim. */
function depth(shape, offsetX, offsetY) {
  const [x, y] = [Math.abs(offsetX) - 7.5, Math.abs(offsetY) - 50];
  return 10 - (shape === "square" ? Math.max(x, y) : Math.hypot(Math.max(x, 0), Math.max(y, 0)));
}

const between = (min, max) => fc.noBias(fc.integer({ min: min * 16, max: max * 16 })).map((value) => value / 16);

const shots = fc.record({
  x: fc.oneof(between(-600, -540), between(-560, -300)),
  y: between(-350, 350),
  speed: fc.oneof(between(100, 1500), between(1500, 50_000)),
  degrees: between(-80, 80),
  paddleY: between(-310, 310),
  commands: fc.array(fc.oneof(between(-360, 360).map(goTo), between(-1, 1).map(push)), { minLength: 6, maxLength: 6 }),
});

describe.each(SHAPES)("with a %s", (shape) => {
  test.each(["zones", "ratio"] as const)("30,000 shots by %s neither pass through, stick nor leave", (bounce) => {
    const world = inPlay({ shape, bounce, right: "easy", winningScore: 0 });
    const contacts = { paddleHit: 0, paddleEndHit: 0 };
    const check = (holds, fault) => {
      if (!holds) throw new Error(fault);
    };
    const property = fc.property(shots, ({ x, y, speed, degrees, paddleY, commands }) => {
      fc.pre(depth(shape, x + 576, y - paddleY) < 0);
      const radians = (degrees * Math.PI) / 180;
      edit(world, LEFT_PADDLE, "Position", { y: paddleY });
      shoot(world, x, y, -speed * Math.cos(radians), speed * Math.sin(radians));
      world.components.Ball.touching[BALL] = 0;
      const seen: string[] = [];
      for (const command of commands) {
        const [ball, paddleFrom] = [body(world), body(world, LEFT_PADDLE).y];
        const types = typesOf(run(world, 1, command).filter(({ type, x }) => x < 0 || type === "goal"));
        const paddleTo = body(world, LEFT_PADDLE).y;
        seen.push(...types.filter((type) => type in contacts));
        if (seen.length === 0) check(!crosses(shape, ball, paddleFrom, paddleTo), "passed through");
        if (ball.x < -576 && ball.vx < 0) check(body(world).vx <= 0, "pulled back from behind");
        if (types.includes("goal")) break;
        check(Math.abs(body(world).y) <= 350 + 1e-9, "left the court");
        check(depth(shape, body(world).x + 576, body(world).y - paddleTo) <= 1e-9, "stuck in the paddle");
        check(Math.abs(body(world).vx) > 10, "stopped making progress");
      }
      check(seen.length <= 1, `hit twice: ${seen}`);
      for (const type of seen) contacts[type]++;
    });
    fc.assert(property, { seed: 2, numRuns: 30_000 });
    expect(Math.min(contacts.paddleHit, contacts.paddleEndHit), "the trials meet both kinds").toBeGreaterThan(50);
  });
});

/** Whether a ball left to itself would be inside the paddle at any of 400 moments of the tick. */
function crosses(shape, ball, paddleFrom, paddleTo) {
  for (let time = 0; time <= 1; time += 1 / 400) {
    let y = ball.y + (ball.vy * time) / 120;
    while (Math.abs(y) > 350) y = Math.sign(y) * 700 - y;
    const paddleY = paddleFrom + (paddleTo - paddleFrom) * time;
    if (depth(shape, ball.x + (ball.vx * time) / 120 + 576, y - paddleY) > 1e-6) return true;
  }
  return false;
}
