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

/** The script time of a frame in which a match that has been continued is saved, and of its writes. */
async function savingFrame(page: Page, url: string, minutes: number): Promise<number> {
  await page.addInitScript(`{
    localStorage.setItem("pong-ecs.match", ${JSON.stringify(savedAfter(minutes))});
    const [request, { put }] = [requestAnimationFrame, IDBObjectStore.prototype];
    const times = [];
    let [lastFrame, writing, finish] = [0, 0];
    window.savingFrames = new Promise((resolve) => (finish = resolve));
    // The write starts just after the frame that asks for it, and ends with the match's own row.
    const { transaction } = IDBDatabase.prototype;
    IDBDatabase.prototype.transaction = function (...args) {
      if (args[1] === "readwrite") writing = lastFrame;
      return transaction.apply(this, args);
    };
    IDBObjectStore.prototype.put = function (...args) {
      const started = performance.now();
      const result = put.apply(this, args);
      writing += performance.now() - started;
      const isInPlay = this.name === "matches" && window.pong?.state().mode === "classic";
      if (isInPlay && times.push(writing) > ${SAVES}) finish(times.slice(1));
      return result;
    };
    window.requestAnimationFrame = (frame) => request((now) => {
      const started = performance.now();
      frame(now);
      lastFrame = performance.now() - started;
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
