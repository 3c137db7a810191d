import { readFileSync } from "node:fs";
import { record } from "../test/support/recorded";
import { expect, SMALL, test } from "./game";

test.use(SMALL);

async function pick(game, buffer: Buffer) {
  const chooser = game.page.waitForEvent("filechooser");
  await game.button(/^Records/).click();
  await game.button("Open replay").click();
  await (await chooser).setFiles({ name: "replay.json", mimeType: "application/json", buffer });
}

const drop = (page, text) =>
  page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], "replay.json"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, text);

test("a saved replay opens again after a reload, in UTF-16 too, and ends the same @main", async ({ game, page }) => {
  await game.open("?mode=classic&to=3&paused");
  await page.mouse.move(200, 80);
  await game.step(20_000);
  const [hash, { tick }] = [await game.hash(), await game.state()];
  const download = page.waitForEvent("download");
  await game.button("Save replay").click();
  const text = readFileSync(await (await download).path(), "utf8");
  await game.open();
  await pick(game, Buffer.from(`\ufeff${text}`, "utf16le"));
  await page.getByLabel("Position in the match").fill(String(tick));
  await expect.poll(() => game.hash()).toBe(hash);
});

test("the viewer plays, pauses, changes speed, goes to the next goal, and hands over", async ({ game, page }) => {
  await game.open();
  await drop(page, (await record({ mode: "watch", ai: "easy" }, 120)).text);
  await page.getByLabel("Speed", { exact: true }).selectOption("8");
  await game.button("Play").click();
  await expect.poll(async () => (await game.state()).tick).toBeGreaterThan(480);
  await game.button("Pause").click();
  await game.button("Next goal").click();
  const goals = async () => Object.values((await game.state()).score).reduce((sum, points) => sum + points);
  const before = await goals();
  await game.step(239);
  expect(await goals()).toBe(before);
  await game.step(1);
  expect(await goals()).toBe(before + 1);

  await game.button("Take over from here").click();
  await page.keyboard.down("KeyW");
  await expect.poll(() => game.y()).toBe(310);
  await expect(page.getByRole("region", { name: "Timeline" })).toBeHidden();
});

test("a bad file is named, and the match is untouched", async ({ game, page }) => {
  await game.open("?mode=classic&paused");
  await game.step(500);
  const hash = await game.hash();
  const { text } = await record({}, 10);
  for (const [file, message] of [
    [text.slice(0, 999), "truncated"],
    [text.replace('"seed":7', '"seed":8'), "plays differently by tick 0"],
  ]) {
    await drop(page, file);
    await expect(page.getByRole("alert")).toContainText(message);
  }
  expect(await game.hash()).toBe(hash);
});

test("a heavy replay shows progress while the page goes on, and can be cancelled", async ({ game, page }) => {
  await game.open("?mode=watch&balls=10000&to=0&paused");
  await game.step(3600);
  const text = await page.evaluate(() => pong.exportReplay());
  await game.open("?mode=classic&paused");
  await drop(page, text);
  await expect(page.getByRole("progressbar", { name: "Checking the replay" })).toBeVisible();
  await game.button("Cancel").click();
  await expect(page.getByRole("progressbar")).toBeHidden();
  expect(await game.state()).toMatchObject({ mode: "classic", tick: 0 });
});
