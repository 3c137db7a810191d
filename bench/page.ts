import { gzipSync } from "node:zlib";
import { type Browser, chromium, type Page } from "@playwright/test";
import { buildSync } from "esbuild";
import { launchOptions } from "../scripts/chromium.js";
import { startGameServer } from "../test/support/game-server";
import { bytesBeforeFirstServe, framesToAnswer, instrument, mostDrawCalls } from "../test/support/page-probes";
import { type Figure, median, times } from "./figure";

const ROUNDS = 5;
const WATCH_MS = 5000;
const BARE_SCRIPT = buildSync({ entryPoints: ["bench/bare/page.js"], bundle: true, minify: true, write: false })
  .outputFiles[0].text;

type Visit = <Result>(measure: (page: Page) => Promise<Result>) => Promise<Result>;

/** Each visit is a first visit, in a context of its own. */
function visitor(browser: Browser): Visit {
  return async (measure) => {
    const context = await browser.newContext({ viewport: { width: 1280, height: 720 } });
    try {
      return await measure(await context.newPage());
    } finally {
      await context.close();
    }
  };
}

async function openBare(page: Page): Promise<void> {
  await page.setContent('<body style="margin: 0; overflow: hidden">');
  await page.addScriptTag({ content: BARE_SCRIPT });
}

async function openLastLevel(page: Page, url: string): Promise<void> {
  await page.goto(`${url}?mode=levels&to=0&seed=1`);
  // A key press is the gesture that starts the sound, which a player would have on.
  await page.keyboard.press("KeyW");
  await page.evaluate('pong.step(360); pong.set(2, "Score", { points: 190 }); pong.step(720)');
}

async function watchFrames(page: Page): Promise<{ fps: number; scriptMs: number }> {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable");
  const scriptSeconds = async (): Promise<number> =>
    (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "ScriptDuration")?.value ??
    Number.NaN;
  // Past the compiler's warm-up, and the filling of the offline cache.
  await page.waitForTimeout(8000);
  const before = await scriptSeconds();
  const frames: number = await page.evaluate(`new Promise((resolve) => {
    let [frames, end] = [0, undefined];
    requestAnimationFrame(function count(now) {
      end ??= now + ${WATCH_MS};
      if (now >= end) return resolve(frames);
      frames++;
      requestAnimationFrame(count);
    });
  })`);
  return { fps: (1000 * frames) / WATCH_MS, scriptMs: (1000 * ((await scriptSeconds()) - before)) / frames };
}

async function frameCost(visit: Visit, url: string): Promise<Figure[]> {
  const runs = { bare: [] as { fps: number; scriptMs: number }[], game: [] as { fps: number; scriptMs: number }[] };
  for (let round = 0; round < ROUNDS; round++) {
    runs.bare.push(await visit((page) => openBare(page).then(() => watchFrames(page))));
    runs.game.push(await visit((page) => openLastLevel(page, url).then(() => watchFrames(page))));
  }
  const [bare, game] = [runs.bare, runs.game].map((all) => ({
    fps: median(all.map(({ fps }) => fps)),
    ms: median(all.map(({ scriptMs }) => scriptMs)),
  }));
  return [
    {
      name: "Frame rate on the last level",
      measured: `${game.fps.toFixed(1)} fps: ${times(game.fps, bare.fps)}`,
      baseline: `bare page, ${bare.fps.toFixed(1)} fps`,
      target: "≥ 0.9 ×",
      holds: game.fps >= 0.9 * bare.fps,
    },
    {
      name: "Script time a frame there",
      measured: `${game.ms.toFixed(2)} ms: ${times(game.ms, bare.ms)}`,
      baseline: `bare page, ${bare.ms.toFixed(2)} ms`,
      target: "≤ 3 ×",
      holds: game.ms <= 3 * bare.ms,
    },
  ];
}

async function drawCalls(visit: Visit, url: string): Promise<Figure> {
  const count = (open: (page: Page) => Promise<unknown>): Promise<number> =>
    visit(async (page) => {
      await instrument(page);
      await open(page);
      await page.waitForFunction(() => gl.draws > 0);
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
    holds: Math.max(one, many) <= 6,
  };
}

async function download(visit: Visit, url: string): Promise<Figure> {
  const bytes = await visit((page) => bytesBeforeFirstServe(page, url));
  const baseline = `bare page, ${(gzipSync(BARE_SCRIPT).length / 1000).toFixed(1)} KB`;
  return {
    name: "Fetched before the first serve, gzipped",
    measured: `${(bytes / 1000).toFixed(1)} KB`,
    baseline,
    target: "≤ 175 KB",
    holds: bytes <= 175_000,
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
  await page.waitForFunction(() => pong.state().tick > 30);
  const [keys, pointer]: number[][] = [[], []];
  for (let trial = 0; trial < 20; trial++) {
    // With the ball out of the way, nothing but the input moves the paddle.
    await page.evaluate('pong.set(4, "Position", { x: 0, y: 0 }); pong.set(4, "Velocity", { x: 0, y: 0 })');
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

async function leaks(page: Page, url: string): Promise<Figure> {
  await instrument(page);
  await page.goto(`${url}?mode=arcade&to=3`);
  const session = await page.context().newCDPSession(page);
  const after = async (matches: number): Promise<{ heap: number; objects: number }> => {
    for (let match = 0; match < matches; match++) {
      await page.evaluate("pong.step(100000)");
      await page.getByRole("button", { name: "Play again" }).click();
    }
    await session.send("HeapProfiler.collectGarbage");
    const { usedSize, backingStorageSize } = await session.send("Runtime.getHeapUsage");
    return { heap: (usedSize + backingStorageSize) / 1e6, objects: await page.evaluate("gl.objects") };
  };
  const [early, late] = [await after(10), await after(90)];
  const describe = ({ heap, objects }: typeof early): string => `${heap.toFixed(2)} MB, ${objects} GPU objects`;
  return {
    name: "After 100 matches",
    measured: describe(late),
    baseline: `after 10, ${describe(early)}`,
    target: "the same (heap within 10%)",
    holds: late.objects === early.objects && late.heap <= 1.1 * early.heap,
  };
}

export async function measurePage(): Promise<Figure[]> {
  const server = await startGameServer();
  const browser = await chromium.launch(launchOptions());
  const visit = visitor(browser);
  try {
    const figures = [
      ...(await frameCost(visit, server.url)),
      await drawCalls(visit, server.url),
      await download(visit, server.url),
    ];
    for (const measure of [slowFirstVisit, inputLag, leaks])
      figures.push(await visit((page) => measure(page, server.url)));
    return figures;
  } finally {
    await browser.close();
    await server.stop();
  }
}
