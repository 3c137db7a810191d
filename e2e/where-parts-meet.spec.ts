import { readFileSync } from "node:fs";
import { SOURCES_UNDER_TEST } from "../test/support/sources";
import { expect, Game, test } from "./game";

test.use({ viewport: { width: 900, height: 500 } });

const MAGNET = readFileSync("examples/magnet.ts", "utf8");
const load = (game, text) => game.page.evaluate((text) => pong.load(text), text);
const count = (game, component) => game.page.evaluate((name) => pong.query(name).length, component);
const keptCode = async (game) => (await game.rows("games")).map((row) => row.game.code);

async function edit(game, card) {
  await game.button(/^Make a court/).click();
  await game.button(card).click();
  await expect(game.page.locator("#maker")).toBeVisible();
}

test("a court owns its code, and a match on it remembers what it is", async ({ game, page, browser }) => {
  await game.open();
  for (const text of [SOURCES_UNDER_TEST.peg, SOURCES_UNDER_TEST.pink]) await load(game, text);
  await edit(game, "Empty");
  await game.button("Peg").click();
  await expect(page.locator("#loaded")).toBeHidden();
  await page.getByLabel("The court's name").fill("Pegs");
  await game.button("Share").click();
  const link = await game.sharedLink();

  await game.open();
  await load(game, SOURCES_UNDER_TEST.peg.replace("Peg: {}", "Peg: { depth: real(0, 1, 0) }"));
  await edit(game, "Pegs");
  await page.getByLabel("The court's name").fill("More pegs");
  await expect.poll(() => keptCode(game)).toEqual([[SOURCES_UNDER_TEST.peg, SOURCES_UNDER_TEST.pink]]);

  const friend = new Game(await browser.newPage({ viewport: { width: 640, height: 400 } }), game.url);
  await friend.page.goto(link);
  await friend.button("Play").click();
  await expect(friend.page.locator("#status")).toHaveText("Pegs · to 5");
  await friend.step(400);
  await friend.open();
  await friend.button(/^Continue/).click();
  await expect(friend.page.locator("#status")).toHaveText("Pegs · to 5");
  await friend.set(2, "Score", { points: 5 });
  await friend.button("Play again").waitFor();
  await friend.holdTime();
  await friend.button("Play again").click();
  expect([(await friend.state()).phase, await count(friend, "Peg")]).toEqual(["countdown", 2]);
  await friend.page.keyboard.press("KeyP");
  await friend.button("Main menu").click();
  await expect(friend.page.locator("#loaded")).toBeHidden();
  await friend.page.close();
});

test("a feature's file that is dropped on the maker joins its palette and its court", async ({ game, page }) => {
  await game.open();
  await edit(game, "Bumpers");
  await game.drop("magnet.ts", MAGNET);
  await game.button("Magnet").click();
  await expect.poll(() => count(game, "Magnet")).toBe(3);
  expect(await count(game, "Kick")).toBe(4);
  await expect.poll(() => keptCode(game)).toEqual([[MAGNET]]);
  await expect(page.evaluate(() => pong.seek(0))).rejects.toThrow("can't be rewound");
});

test("the editor knows a feature by the name that it declares, and the match says what is loaded", async ({
  game,
  page,
}) => {
  await game.open("?mode=classic&paused");
  await game.step(200);
  await game.drop("kick.ts", SOURCES_UNDER_TEST.kick1400);
  await expect(page.locator("#editor").getByRole("button", { name: "Unload" })).toBeEnabled();
  await expect(page.getByLabel("File", { exact: true }).locator("option:checked")).toHaveText("kick");
  await page.evaluate(() => pong.seek(100).then(() => pong.set(4, "Position", { y: 5 })));
  await game.button("Close").click();
  await game.holdTime();
  await page.keyboard.press("Escape");
  expect([(await game.state()).phase, await count(game, "Kick")]).toEqual(["countdown", 0]);
});
