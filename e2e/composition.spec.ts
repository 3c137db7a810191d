import { BALL, expect, LIFE_SIZE, test } from "./game";

test.use(LIFE_SIZE);

const componentsOf = async (game, id) => (await game.state()).entities.find((each) => each.id === id).components;

test.beforeEach(async ({ game }) => {
  await game.open("?mode=versus&to=0&paused");
  await game.step(360);
});

test("a power-up drifts once it has a Velocity, and is drawn where it is", async ({ game, page }) => {
  await game.place(BALL, 0, -300);
  const id = await page.evaluate(() => pong.spawn({ Position: { y: 200 }, PowerUp: {}, Look: { colour: 4 } }));
  await page.evaluate((id) => pong.attach(id, "Velocity", { x: 120 }), id);
  await game.step(100);
  expect((await componentsOf(game, id)).Position).toEqual({ x: 100, y: 200 });
  expect((await game.picture()).exactly(0xc8f560).x).toBeCloseTo(740, -1);
  expect(await page.evaluate(() => pong.query("PowerUp", "Velocity"))).toEqual([id]);
});

test("a block stops a ball at 50,000 units a second, and a moving bumper knocks one away", async ({ game, page }) => {
  await page.evaluate(() => pong.spawn({ Position: { x: 200 }, Solid: { halfWidth: 1, halfHeight: 80 }, Look: {} }));
  await game.place(BALL, 0, 0, 50_000);
  await game.step(1);
  expect((await componentsOf(game, BALL)).Velocity.x).toBe(-50_000);

  const Solid = { halfWidth: 30, halfHeight: 30, rounding: 30 };
  await page.evaluate((Solid) => pong.spawn({ Position: { y: 200 }, Velocity: { x: -120 }, Solid, Kick: {} }), Solid);
  await game.place(BALL, -60, 200);
  await game.step(30);
  expect((await componentsOf(game, BALL)).Velocity.x).toBe(-900);
});

test("a ball with no Collider ignores a paddle, and a refused change says why", async ({ game, page }) => {
  await page.evaluate(() => pong.detach(4, "Collider"));
  await game.place(BALL, 500, 0, 1200);
  await game.step(20);
  expect((await game.state()).score).toEqual({ left: 1, right: 0 });
  await expect(page.evaluate(() => pong.despawn(2))).rejects.toThrow("each side has exactly one paddle");
});
