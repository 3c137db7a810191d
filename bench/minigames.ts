import type { Page } from "@playwright/test";
import { MINIGAMES } from "../src/catalog/minigames/index";
import { type Figure, median, times } from "./figure";
import { watchFrames } from "./frames";
import { openBare, withBrowser } from "./visits";

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const WARM_UP_MS = 6000;
/** Blitz is measured near its end, when it has the most balls. */
const START_TICKS: Record<string, number> = { blitz: 9600 };

/** Each minigame between AIs, built in and from its source. One visit is measured both ways. */
export function measureMinigames(): Promise<Figure[]> {
  return withBrowser(async (visit, url) => {
    const bareRates: number[] = [];
    const rates = MINIGAMES.map((): number[][] => []);
    for (let round = 0; round < ROUNDS; round++) {
      bareRates.push(await visit((page) => openBare(page, 10, false).then(() => rateOf(page, WARM_UP_MS / 4))));
      for (const [at, { name }] of MINIGAMES.entries())
        rates[at].push(await visit((page) => bothRates(page, url, name)));
    }
    const bare = median(bareRates);
    return MINIGAMES.map(({ minigame }, at) => {
      const [builtIn, loaded] = [0, 1].map((way) => median(rates[at].map((round) => round[way])));
      return {
        name: `Frame rate in ${minigame.title}: built in, and from its source`,
        measured: `${builtIn.toFixed(1)} and ${loaded.toFixed(1)} fps: ${times(Math.min(builtIn, loaded), bare)}`,
        baseline: `bare page, ${bare.toFixed(1)} fps`,
        target: "≥ 0.95 ×",
        holds: Math.min(builtIn, loaded) >= 0.95 * bare,
      };
    });
  });
}

async function bothRates(page: Page, url: string, name: string): Promise<number[]> {
  const start = START_TICKS[name] ?? 400;
  await page.goto(`${url}?seed=1&minigame=${name}&mode=watch&ai=expert`);
  await page.waitForFunction(() => window.pong !== undefined);
  // A key press is the gesture that starts the sound, which a player would have on.
  await page.keyboard.press("KeyW");
  await page.evaluate(`pong.step(${start})`);
  const builtIn = await rateOf(page, WARM_UP_MS);
  await page.evaluate(`pong.seek(${start}).then(() => pong.source("${name}")).then(pong.load).then(pong.resume)`);
  const loaded = await rateOf(page, WARM_UP_MS);
  const { phase, paused } = await page.evaluate<{ phase: string; paused: boolean }>("pong.state()");
  if (phase !== "playing" || paused || (await page.isVisible("#notice")))
    throw new Error(`${name} stopped while it was measured.`);
  return [builtIn, loaded];
}

async function rateOf(page: Page, warmUpMs: number): Promise<number> {
  return (await watchFrames(page, warmUpMs)).fps;
}
