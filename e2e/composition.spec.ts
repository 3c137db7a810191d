import { BALL, expect, LIFE_SIZE, test } from "./game";

test.use(LIFE_SIZE);

const componentsOf = async (game, id) => (await game.state()).entities.find((each) => each.id === id).components;

test.beforeEach(async ({ game }) => {
  game.isDrawn = true;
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
