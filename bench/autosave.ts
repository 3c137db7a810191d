import type { Page } from "@playwright/test";
import { MODES, rulesFor } from "../src/catalog/modes";
import { exportReplay } from "../src/match/formats/replay";
import { Match } from "../src/match/match";
import { LEFT, TICKS_PER_SECOND } from "../src/sim/court";
import { setupWithRules } from "../test/support/setups";
import { PLAYERS } from "./balance/play";
import { type Figure, median, times } from "./figure";
import { repeat } from "./steady-world";
import type { Visit } from "./visits";

const SAVES = 5;
const HALF_A_FRAME_MS = 8;

/** A mouse changes its command most often, and so makes the longest recording. */
function savedAfter(minutes: number): string {
  const match = Match.start(setupWithRules(rulesFor({ ...MODES.classic, winningScore: 0 })), 1);
  const script = PLAYERS["mouse, practised"](LEFT);
  repeat(minutes * 60 * TICKS_PER_SECOND, () => match.step(script(match.world)));
  return JSON.stringify({ version: 1, mode: "classic", seed: 1, score: [0, 0], replay: exportReplay(match) });
}

/** The script time of a frame in which a match that has been continued is saved. */
async function savingFrame(page: Page, url: string, minutes: number): Promise<number> {
  await page.addInitScript(`{
    localStorage.setItem("pong-ecs.match", ${JSON.stringify(savedAfter(minutes))});
    const [request, { setItem }] = [requestAnimationFrame, Storage.prototype];
    let hasSaved = false;
    const times = [];
    let finish;
    window.savingFrames = new Promise((resolve) => (finish = resolve));
    Storage.prototype.setItem = function (...args) {
      hasSaved = true;
      setItem.apply(this, args);
    };
    window.requestAnimationFrame = (frame) => request((now) => {
      const started = performance.now();
      hasSaved = false;
      frame(now);
      if (hasSaved && times.push(performance.now() - started) === ${SAVES}) finish(times);
    });
  }`);
  await page.goto(url);
  await page.getByRole("button", { name: /^Continue/ }).click();
  return median(await page.evaluate<number[]>("savingFrames"));
}

export async function autosave(visit: Visit, url: string): Promise<Figure> {
  const short = await visit((page) => savingFrame(page, url, 1));
  const long = await visit((page) => savingFrame(page, url, 60));
  return {
    name: "Script time of a frame that saves an hour's match",
    measured: `${long.toFixed(1)} ms: ${times(long, short)}`,
    baseline: `a minute's, ${short.toFixed(1)} ms`,
    target: "half a frame",
    holds: long <= HALF_A_FRAME_MS,
  };
}
