import type { Page } from "@playwright/test";
import { at, fair } from "../src/catalog/courts/fair";
import { newGame, TWO_AIS } from "../src/catalog/games";
import { MODES, rulesFor } from "../src/catalog/modes";
import { mapValues } from "../src/ecs/world";
import { assemble } from "../src/match/assembly/assembly";
import { fragmentFor } from "../src/match/formats/game-link";
import { MAX_PIECES } from "../src/match/formats/game-schema";
import { setupWithRules } from "../test/support/setups";
import { type Figure, median, times } from "./figure";
import { openBare, withBrowser } from "./visits";

const ROUNDS = Number(process.env.ROUNDS ?? 3);
/** Past the compiler's warm-up, and the filling of the offline cache. */
const WARM_UP_MS = 6000;
const WATCH_MS = 4000;

const { block, brick, bumper, field, movingBlock, portal } = assemble(setupWithRules(rulesFor(MODES.watch))).prefabs;
const KINDS = [block, brick, bumper, field, movingBlock, portal];
const FULLEST_COURT = newGame({
  options: { winningScore: 0 },
  pieces: fair(
    ...Array.from({ length: MAX_PIECES / 2 }, (_, index) =>
      at(90 + 95 * (index % 5), 170 * Math.floor(index / 5) - 255, KINDS[index % KINDS.length]),
    ),
  ),
});

interface Frames {
  fps: number;
  scriptMs: number;
}

export async function watchFrames(page: Page, warmUpMs: number): Promise<Frames> {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable");
  const scriptSeconds = async (): Promise<number> =>
    (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "ScriptDuration")?.value ??
    Number.NaN;
  await page.waitForTimeout(warmUpMs);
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

/** The query that Entities opens with finds every ball. */
async function showTable(page: Page): Promise<void> {
  await page.getByRole("button", { name: "Entities" }).click();
  await page.locator("#query-results .changed").first().waitFor();
}

export function measureFrames(): Promise<Figure[]> {
  return withBrowser(async (visit, url) => {
    const bare = (count: number, asPoints: boolean) => (): Promise<Frames> =>
      visit((page) => openBare(page, count, asPoints).then(() => watchFrames(page, WARM_UP_MS / 4)));
    const game =
      (query: string, script = "", prepare?: (page: Page) => Promise<void>) =>
      (): Promise<Frames> =>
        visit(async (page) => {
          await page.goto(`${url}?seed=1&${query}`);
          await page.waitForFunction(() => window.pong !== undefined);
          // A key press is the gesture that starts the sound, which a player would have on.
          await page.keyboard.press("KeyW");
          await page.evaluate(script);
          await prepare?.(page);
          return watchFrames(page, WARM_UP_MS);
        });
    const lastLevel = 'pong.step(360); pong.set(2, "Score", { points: 190 }); pong.step(720)';
    const scenes = {
      bare: bare(10, false),
      level: game("mode=levels&to=0", lastLevel),
      debugger: game("mode=levels&to=0&debug", lastLevel),
      // An AI takes the player's place, so that the stage lasts.
      tour: game(
        "mode=tour&stage=15",
        'pong.attach(2, "AIControl", { aimError: 0, reactionTicks: 0 }); pong.step(360)',
      ),
      empty: game("mode=watch&to=0", "pong.step(360)"),
      made: game(
        `mode=watch${await fragmentFor({ game: FULLEST_COURT, suggested: TWO_AIS })}`,
        'document.querySelector("#play-game").click()',
      ),
      title: game(""),
      mesh1000: bare(1000, false),
      points1000: bare(1000, true),
      balls1000: game("mode=watch&to=0&balls=1000", "pong.step(1500)"),
      mesh10000: bare(10_000, false),
      points10000: bare(10_000, true),
      balls10000: game("mode=watch&to=0&balls=10000", "pong.step(1500)"),
      table10000: game("mode=watch&to=0&balls=10000&debug", "pong.step(1500)", showTable),
    };
    const runs = mapValues(scenes, (): Frames[] => []);
    for (let round = 0; round < ROUNDS; round++)
      for (const [name, scene] of Object.entries(scenes)) runs[name].push(await scene());
    const [fps, scriptMs] = (["fps", "scriptMs"] as const).map((key) =>
      mapValues(runs, (all) => median(all.map((run) => run[key]))),
    );

    const rate = (name: string, measured: number, against: string, baseline: number, least: number): Figure => ({
      name: `Frame rate ${name}`,
      measured: `${measured.toFixed(1)} fps: ${times(measured, baseline)}`,
      baseline: `${against}, ${baseline.toFixed(1)} fps`,
      target: `≥ ${least} ×`,
      holds: measured >= least * baseline,
    });
    const crowd = (count: number, least: number): Figure => {
      const [mesh, points] = [fps[`mesh${count}`], fps[`points${count}`]];
      const against = `bare ${mesh > points ? `mesh (points ${points.toFixed(1)})` : `points (mesh ${mesh.toFixed(1)})`}`;
      return rate(
        `with ${count.toLocaleString("en")} balls`,
        fps[`balls${count}`],
        against,
        Math.max(mesh, points),
        least,
      );
    };
    return [
      rate("on the last level", fps.level, "bare page", fps.bare, 0.95),
      rate("on the last Tour stage", fps.tour, "bare page", fps.bare, 0.95),
      rate("on the title", fps.title, "bare page", fps.bare, 0.95),
      rate(`on a made court of ${MAX_PIECES} pieces`, fps.made, "empty court", fps.empty, 0.95),
      crowd(1000, 0.95),
      crowd(10_000, 0.9),
      rate("on the last level, debugger open", fps.debugger, "closed", fps.level, 0.8),
      rate("with 10,000 balls, debugger open on their table", fps.table10000, "closed", fps.balls10000, 0.8),
      {
        name: "Script time a frame on the last level",
        measured: `${scriptMs.level.toFixed(2)} ms: ${times(scriptMs.level, scriptMs.bare)}`,
        baseline: `bare page, ${scriptMs.bare.toFixed(2)} ms`,
        target: "≤ 2.5 ×",
        holds: scriptMs.level <= 2.5 * scriptMs.bare,
      },
    ];
  });
}
