import { gzipSync } from "node:zlib";
import type { CDPSession, Page } from "@playwright/test";
import {
  bytesBeforeFirstServe,
  countRenders,
  framesToAnswer,
  instrument,
  mostDrawCalls,
} from "../test/support/page-probes";
import type { Figure } from "./figure";
import { BARE_SCRIPT, openBare, type Visit, withBrowser } from "./visits";

async function stillDraws(page: Page, url: string): Promise<Figure> {
  const drawsInASecond = async (): Promise<number> => {
    const before: number = await page.evaluate("gl.draws");
    await page.waitForTimeout(1000);
    return ((await page.evaluate("gl.draws")) as number) - before;
  };
  await instrument(page);
  await page.goto(`${url}?mode=watch&seed=1`);
  await page.waitForFunction(() => window.pong?.state().phase === "playing");
  const playing = await drawsInASecond();
  await page.keyboard.press("KeyP");
  await page.waitForTimeout(500);
  const paused = await drawsInASecond();
  return {
    name: "Draws a second while paused",
    measured: String(paused),
    baseline: `in play, ${playing}`,
    target: "0",
    holds: paused === 0,
  };
}

/** Long enough for goals, power-ups and two saves. */
async function screenRenders(page: Page, url: string): Promise<Figure> {
  await page.goto(`${url}?mode=arcade&to=0&seed=1`);
  await page.waitForFunction(() => window.pong?.state().phase === "playing");
  await countRenders(page);
  await page.waitForTimeout(10_000);
  const playing: number = await page.evaluate("renders");
  await page.keyboard.press("KeyP");
  const pausing: number = await page.evaluate("renders");
  return {
    name: "Screen renders in 10 s of play",
    measured: String(playing),
    baseline: `on a pause, ${pausing - playing}`,
    target: "0",
    holds: playing === 0 && pausing > 0,
  };
}

async function drawCalls(visit: Visit, url: string): Promise<Figure> {
  const count = (open: (page: Page) => Promise<unknown>): Promise<number> =>
    visit(async (page) => {
      await instrument(page);
      await open(page);
      // Nothing moves in a countdown, so nothing is drawn.
      await page.waitForFunction(() => gl.draws > 0 && window.pong?.state().phase !== "countdown");
      return mostDrawCalls(page);
    });
  const bare = await count((page) => page.goto("about:blank").then(() => openBare(page)));
  const one = await count((page) => page.goto(`${url}?mode=arcade`));
  const many = await count((page) => page.goto(`${url}?mode=arcade&to=0&balls=10000`));
  return {
    name: "Draw calls, 1 ball and 10,000",
    measured: `${one} and ${many}`,
    baseline: `bare page, ${bare}`,
    target: "≤ 6",
    holds: Math.min(one, many) > 0 && Math.max(one, many) <= 6,
  };
}

async function download(visit: Visit, url: string): Promise<Figure> {
  const bytes = await visit((page) => bytesBeforeFirstServe(page, url));
  const baseline = `bare page, ${(gzipSync(BARE_SCRIPT).length / 1000).toFixed(1)} KB`;
  return {
    name: "Fetched before the first serve, gzipped",
    measured: `${(bytes / 1000).toFixed(1)} KB`,
    baseline,
    target: "≤ 280 KB",
    holds: bytes <= 280_000,
  };
}

async function slowFirstVisit(page: Page, url: string): Promise<Figure> {
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", {
    offline: false,
    latency: 150,
    downloadThroughput: 1.6e6 / 8,
    uploadThroughput: 750e3 / 8,
  });
  await page.goto(url);
  const arrival = () =>
    performance.getEntriesByType("resource").find(({ name }) => name.includes("renderer"))?.responseEnd;
  const three = Number(await (await page.waitForFunction(arrival)).jsonValue());
  const title = Number(await page.evaluate('performance.getEntriesByName("first-contentful-paint")[0].startTime'));
  return {
    name: "The title on a 1.6 Mbit/s line",
    measured: `at ${title.toFixed(0)} ms`,
    baseline: `three.js at ${three.toFixed(0)} ms`,
    target: "before three.js",
    holds: title < three,
  };
}

async function inputLag(page: Page, url: string): Promise<Figure> {
  await page.goto(`${url}?mode=classic&to=0`);
  await page.waitForFunction(() => window.pong?.state().tick > 30);
  const [keys, pointer]: number[][] = [[], []];
  for (let trial = 0; trial < 20; trial++) {
    // With the ball out of the way, nothing but the input moves the paddle. It creeps, so that each frame is drawn.
    await page.evaluate('pong.set(4, "Position", { x: 0, y: 0 }); pong.set(4, "Velocity", { x: 0, y: 5 })');
    pointer.push(await framesToAnswer(page, "pointermove", () => page.mouse.move(300, trial % 2 ? 250 : 450)));
    const key = trial % 2 ? "KeyW" : "KeyS";
    keys.push(await framesToAnswer(page, "keydown", () => page.keyboard.down(key)));
    await page.keyboard.up(key);
    await page.waitForTimeout(250);
  }
  const [worstKey, worstPointer] = [Math.max(...keys), Math.max(...pointer)];
  return {
    name: "Frames from key, and pointer, to pixels; worst of 20",
    measured: `${worstKey} and ${worstPointer}`,
    baseline: "–",
    target: "1",
    holds: Math.max(worstKey, worstPointer) === 1,
  };
}

/** The engine goes on compiling for hundreds of matches, and keeps that code in the heap. */
async function compiledBytes(session: CDPSession): Promise<number> {
  const chunks: string[] = [];
  const keep = ({ chunk }: { chunk: string }): void => void chunks.push(chunk);
  await session.on("HeapProfiler.addHeapSnapshotChunk", keep).send("HeapProfiler.takeHeapSnapshot");
  session.off("HeapProfiler.addHeapSnapshotChunk", keep);
  const { snapshot, nodes } = JSON.parse(chunks.join(""));
  const { node_fields: fields, node_types: types } = snapshot.meta;
  let bytes = 0;
  for (let at = 0; at < nodes.length; at += fields.length)
    if (types[0][nodes[at]] === "code") bytes += nodes[at + fields.indexOf("self_size")];
  return bytes;
}

async function leaks(page: Page, url: string): Promise<Figure> {
  await instrument(page);
  await page.goto(`${url}?mode=arcade&to=3`);
  const session = await page.context().newCDPSession(page);
  const after = async (matches: number): Promise<{ heap: number; code: number; objects: number }> => {
    for (let match = 0; match < matches; match++) {
      await page.evaluate("pong.step(100000)");
      await page.getByRole("button", { name: "Play again" }).click();
    }
    // Twice, since the memory behind a typed array is given back only after the collection that finds it dead.
    for (let round = 0; round < 2; round++) await session.send("HeapProfiler.collectGarbage");
    const { usedSize, backingStorageSize } = await session.send("Runtime.getHeapUsage");
    const code = (await compiledBytes(session)) / 1e6;
    return { heap: (usedSize + backingStorageSize) / 1e6 - code, code, objects: await page.evaluate("gl.objects") };
  };
  const [early, late] = [await after(10), await after(90)];
  const describe = ({ heap, code, objects }: typeof early): string =>
    `${heap.toFixed(2)} MB and ${code.toFixed(2)} of code, ${objects} GPU objects`;
  return {
    name: "After 100 matches",
    measured: describe(late),
    baseline: `after 10, ${describe(early)}`,
    target: "the same (data within 10%)",
    holds: late.objects === early.objects && late.heap <= 1.1 * early.heap,
  };
}

export function measurePage(): Promise<Figure[]> {
  return withBrowser(async (visit, url) => {
    const figures = [await drawCalls(visit, url), await download(visit, url)];
    for (const measure of [stillDraws, screenRenders, slowFirstVisit, inputLag, leaks])
      figures.push(await visit((page) => measure(page, url)));
    return figures;
  });
}
