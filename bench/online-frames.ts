import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { bundleGuest } from "../scripts/macros.cjs";
import { type Game, newGame } from "../src/catalog/games";
import { startSandbox } from "../src/sandbox/compile";
import { goTo, withButtons } from "../src/sim/command";
import { joinAs } from "../test/support/client";
import { startSlowLine } from "../test/support/slow-line";
import { type Figure, median, times } from "./figure";
import { watchFrames } from "./frames";
import { withBrowser } from "./visits";

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const ONE_WAY_MS = 75;
/** By how much the processor is slowed, and the share of the built-in game's frame rate that must be left. */
const TARGETS = [
  [1, 0.95],
  [4, 0.8],
];

const BUILT_IN = newGame({ minigame: "lasers" });
const FROM_SOURCE = { ...BUILT_IN, code: [readFileSync("src/catalog/minigames/lasers.ts", "utf8")] };

export async function measureOnlineFrames(): Promise<Figure[]> {
  await startSandbox(bundleGuest());
  return withBrowser(async (visit, url) => {
    const figures: Figure[] = [];
    for (const [slowdown, least] of TARGETS) {
      const rate = (game: Game): Promise<number> => visit((page) => guestsRate(page, url, game, slowdown));
      const rounds: number[][] = [];
      while (rounds.length < ROUNDS) rounds.push([await rate(BUILT_IN), await rate(FROM_SOURCE)]);
      const [builtIn, fromSource] = [0, 1].map((at) => median(rounds.map((round) => round[at])));
      figures.push({
        name: `Frame rate in Lasers from its source, at 150 ms${slowdown > 1 ? `, processor slowed ${slowdown} ×` : ""}`,
        measured: `${fromSource.toFixed(1)} fps: ${times(fromSource, builtIn)}`,
        baseline: `built in, ${builtIn.toFixed(1)} fps`,
        target: `≥ ${least} ×`,
        holds: fromSource >= least * builtIn,
      });
    }
    return figures;
  });
}

/** The scripted host never stops moving or firing, so the guest's guess at its next command is always wrong. */
async function guestsRate(page: Page, url: string, game: Game, slowdown: number): Promise<number> {
  const host = await joinAs(url, { way: "invite", game });
  const line = await startSlowLine(Number(new URL(url).port), ONE_WAY_MS);
  try {
    host.play = ({ tick }) => withButtons(goTo(200 * Math.sin(tick / 50)), tick % 200 < 100 ? 1 : 0);
    await page.goto(`${line.url}?room=${host.room.roomId}`);
    if (game.code.length > 0) await page.getByRole("button", { name: "Play", exact: true }).click();
    await page.waitForFunction(() => window.pong?.state().mode === "online" && pong.state().phase === "playing");
    await page.keyboard.press("KeyW");
    // The host would have a machine of its own. Here its prediction would take one of the guest's cores.
    Object.assign(host.match.prediction?.world ?? {}, { run(): void {} });
    await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: slowdown });
    const { fps } = await watchFrames(page, 4000);
    if (host.room.state.status !== "playing") throw new Error("The match stopped while it was measured.");
    return fps;
  } finally {
    host.leave();
    line.stop();
  }
}
