import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ARCADE } from "../../src/catalog/games";
import { openFragment } from "../../src/match/formats/game-link";
import { joinAs } from "../support/client";
import { startGameServer } from "../support/game-server";
import { startFirefox, startWebKit } from "../support/other-browsers";
import { rowsIn } from "../support/page-probes";
import { playReplay } from "../support/play-replay";
import { MATCHES, record } from "../support/recorded";
import { until } from "../support/rooms";

describe.each([
  ["Firefox", startFirefox],
  ["WebKit", startWebKit],
])("in %s", (_, start) => {
  let [browser, server] = [];
  beforeAll(async () => {
    [server, browser] = [await startGameServer(), await start()];
  });
  afterAll(() => Promise.all([browser?.close(), server?.stop()]));

  const poll = (expression) => expect.poll(() => browser.run(expression), { timeout: 30_000 });
  const heightOf = (id) => `pong.state().entities.find(({ id }) => id === ${id})?.components.Position.y`;
  const click = (selector) =>
    poll(`[...document.querySelectorAll("${selector}")].slice(0, 1).map((target) => target.click()).length`).toBe(1);
  const play = (text) =>
    browser.run(
      `pong.importReplay(${JSON.stringify(text)}).then(() => pong.seek(${JSON.parse(text).ticks})).then(pong.hash)`,
    );
  async function open(query) {
    // An address that differs from the last only in its fragment would load nothing.
    await browser.goto("about:blank");
    await browser.goto(server.url + query);
    await poll('Boolean(window.pong) && document.getElementById("canvas").hasAttribute("width")').toBe(true);
  }

  /** The middle of the pixels of one colour, in court units. */
  async function find(hex) {
    const court = await browser.run(
      'JSON.parse(JSON.stringify(document.getElementById("canvas").getBoundingClientRect()))',
    );
    const { width, data } = PNG.sync.read(await browser.screenshot());
    let [x, y, count] = [0, 0, 0];
    for (let at = 0; at < data.length; at += 4) {
      if ([16, 8, 0].some((shift, channel) => Math.abs(data[at + channel] - ((hex >> shift) & 255)) > 2)) continue;
      [x, y, count] = [x + ((at / 4) % width), y + Math.floor(at / 4 / width), count + 1];
    }
    return [((x / count - court.x) / court.width) * 1280 - 640, 360 - ((y / count - court.y) / court.height) * 720];
  }

  test("real keys play a match to its result, and the picture is where the sim says", async () => {
    await open("?mode=classic&seed=53&to=1");
    await browser.key("keyDown", "s");
    await poll(heightOf(2)).toBe(-310);
    await browser.key("keyUp", "s");
    await browser.run("pong.pause()");
    await browser.run('pong.set(4, "Position", { x: -200, y: 220 })');
    const near = (x, y) => [expect.closeTo(x, -1), expect.closeTo(y, -1)];
    await expect.poll(() => find(0xffffff), { timeout: 10_000 }).toEqual(near(-200, 220));
    await browser.run('document.getElementById("hud").style.display = "none"');
    expect(await find(0xff9152)).toEqual(near(-576, -310));
    await browser.key("keyDown", "p");
    await browser.key("keyUp", "p");
    await poll('document.querySelector("#result:not([hidden]) h2")?.textContent').toMatch(/wins?$/);
  });

  test("a drawn text is centred on its point, keeps its spaces, and runs its own way", async () => {
    await open("?mode=classic&paused");
    const source = `export default { name: "words", drawings: [{ query: ["MatchState"], draw(pen) {
      pen.text("HH", -300, 150, { size: 120, colour: "lime" });
      pen.text("H      ", 300, 150, { size: 120, colour: "pink" });
      pen.text("שלום!", 0, -250);
    } }] }`;
    await browser.run(`pong.load(${JSON.stringify(source)}).then(() => pong.step(361))`);
    await poll('document.getElementById("texts").textContent').toContain("HH");
    const [[x, y], [spacedX]] = [await find(0xc8f560), await find(0xff5fa8)];
    expect([Math.abs(x + 300) < 8, Math.abs(y - 150) < 12, spacedX < 250], `${[x, y, spacedX]}`).toEqual([
      true,
      true,
      true,
    ]);
    const leftOf = (at) => `(() => {
      const [range, walker] = [new Range(), document.createTreeWalker(document.getElementById("texts"), NodeFilter.SHOW_TEXT)];
      while (!walker.nextNode().data.includes("!"));
      const from = walker.currentNode.data.indexOf("${at}");
      range.setStart(walker.currentNode, from);
      range.setEnd(walker.currentNode, from + 1);
      return range.getBoundingClientRect().left;
    })()`;
    expect(await browser.run(leftOf("!"))).toBeLessThan(await browser.run(leftOf("ש")));
  });

  test("the debugger opens, times every system, and answers why", async () => {
    await open("?mode=classic&seed=86&paused&debug");
    await browser.run("pong.step(600)");
    await click("[data-field='Velocity.x']");
    await poll('document.getElementById("why-answer").textContent').toMatch(
      /^(collision|serve|scoring), tick \d+: .* → [-\d.]+ units\/s$/,
    );
    const stack = await browser.run('pong.why(4, "Position", "x").then(({ stack }) => stack)');
    const placeOf = (call) => call.replace(/:\d+$/, "");
    expect(stack.map(placeOf)).toEqual(["src/sim/systems/movement.ts", "src/sim/systems/movement.ts"]);
    const timings = '[...document.querySelectorAll("#systems td:nth-child(2)")].map((cell) => cell.textContent)';
    await poll(`${timings}.filter((text) => !(parseFloat(text.replace("<", "")) > 0))`).toEqual([]);
  });

  test("an online match is played, and agrees with the other player's", async () => {
    const host = await joinAs(server.url, {
      way: "invite",
      game: { ...ARCADE, options: { court: "carnival", spin: true } },
    });
    await open(`?room=${host.room.roomId}`);
    await poll("[pong.state().mode, pong.state().phase]").toEqual(["online", "playing"]);
    await browser.key("keyDown", "w");
    await until(() => expect(host.match.confirmed.world.components.Position.y[3]).toBeGreaterThan(270));
    await browser.key("keyUp", "w");
    await poll("pong.state().tick").toBeGreaterThan(720);
    host.leave();
    await poll("pong.state().winner").toBe("right");
    const replay = await browser.run("pong.exportReplay()");
    expect(JSON.parse(replay).hashes.slice(0, 5)).toEqual(host.match.confirmed.recording.hashes.slice(0, 5));
    expect(playReplay(replay).hash).toBe(await browser.run("pong.hash()"));
  });

  test("the editor opens, and a replay with code plays to its hash, in QuickJS", async () => {
    const source = `export default { name: "waves", systems: [{ name: "waves", run({ tick, components }) {
      components.Velocity.y[4] += Math.sin(tick);
    } }] }`;
    const { text, end } = await record({ features: [source] }, 8);
    await open("?paused");
    await click("#write");
    await poll('document.getElementById("code")?.shadowRoot.textContent').toContain("defineFeature");
    expect(await play(text)).toBe(end.hash);
  });

  test("a court's link opens and plays, and the match gives a link again", async () => {
    await open(`?paused${JSON.parse(readFileSync("fixtures/court-link-v1.json", "utf8")).link}`);
    await click("#play-game");
    await poll('pong.query("Portal").length').toBe(2);
    const link = await browser.run("pong.link()");
    expect((await openFragment(new URL(link).hash)).game.pieces).toHaveLength(10);
  });

  test("the last release's storage is taken in, a match outlasts its page, and a backup opens", async () => {
    const { stored, hashes } = JSON.parse(readFileSync("fixtures/storage-v5.json", "utf8"));
    const titles = (table) => `${rowsIn(table)}.then((rows) => rows.map(({ title }) => title))`;
    await open("?paused");
    await browser.run(`Boolean(Object.assign(localStorage, ${JSON.stringify(stored)}))`);
    await open("?mode=arcade&paused");
    await poll(titles("games")).toEqual(expect.arrayContaining(["My gates", "Coins"]));
    await poll(titles("matches")).toEqual(expect.arrayContaining(Object.keys(hashes)));
    await browser.run("pong.step(1000)");
    await poll(titles("matches")).toContain("Arcade");
    // Too few ticks for another save, but for the one as the page goes.
    const hash = await browser.run("(pong.step(100), pong.hash())");
    await open("?paused");
    await poll('document.getElementById("continue-detail").textContent').toContain("Arcade");
    const continued = `(async () => {
      document.getElementById("continue").click();
      while (pong.state().mode !== "arcade") await new Promise((resolve) => setTimeout(resolve));
      return pong.hash();
    })()`;
    expect(await browser.run(continued)).toBe(hash);

    const backup = readFileSync("fixtures/backup-v1.json", "utf8").replaceAll("My gates", "From afar");
    await open("?paused");
    await click(".links button");
    await poll('document.getElementById("backup-file") !== null').toBe(true);
    await browser.run(`(() => {
      const [picker, transfer] = [document.getElementById("backup-file"), new DataTransfer()];
      transfer.items.add(new File([${JSON.stringify(backup)}], "backup.json"));
      picker.files = transfer.files;
      return picker.dispatchEvent(new Event("change"));
    })()`);
    await poll('document.getElementById("notice-text").textContent').toContain("added 1 game");
    await open("?paused");
    await click("#shelf-button");
    await poll('document.getElementById("shelf").textContent').toMatch(/From afar/);
  });

  test.each(MATCHES)("%j ends as it does in Node", async (options) => {
    const { text, end } = await record(options);
    await open("?paused");
    expect(await play(text)).toBe(end.hash);
  });
});
