import type { Page } from "@playwright/test";
import { type Figure, median, times } from "./figure";
import { watchFrames } from "./frames";
import { withBrowser } from "./visits";

const ROUNDS = Number(process.env.ROUNDS ?? 3);

const SCENES = [
  ["forceField", "8 balls", "court=whirlpools&balls=8", ""],
  [
    "patrol",
    "300 bodies",
    "",
    "for (let y = 0; y < 300; y++) pong.spawn({ Position: { y }, Velocity: { x: 50 }, Patrol: {} })",
  ],
  // The hardest: it asks the game a question about each ball that is in a field.
  ["forceField", "300 balls", "court=whirlpools&balls=300", ""],
];

export function measureSandbox(): Promise<Figure[]> {
  return withBrowser(async (visit, url) => {
    const figures: Figure[] = [];
    for (const [feature, entities, query, setUp] of SCENES) {
      const rate = (script: string): Promise<number> =>
        visit(async (page) => {
          await page.goto(`${url}?seed=1&mode=watch&to=0&${query}`);
          await page.waitForFunction(() => window.pong !== undefined);
          await page.evaluate(`pong.step(1000); ${setUp}; ${script}`);
          const { fps } = await watchFrames(page, 6000);
          if (await page.isVisible("#notice")) throw new Error(String(await page.textContent("#notice")));
          return fps;
        });
      const rounds: number[][] = [];
      while (rounds.length < ROUNDS)
        rounds.push([await rate(""), await rate(`pong.source("${feature}").then(pong.load)`)]);
      const [builtIn, loaded] = [0, 1].map((at) => median(rounds.map((round) => round[at])));
      figures.push({
        name: `Frame rate with \`${feature}\` loaded from its source, ${entities}`,
        measured: `${loaded.toFixed(1)} fps: ${times(loaded, builtIn)}`,
        baseline: `built in, ${builtIn.toFixed(1)} fps`,
        target: "≥ 0.95 ×",
        holds: loaded >= 0.95 * builtIn,
      });
    }
    return [...figures, await visit((page) => runToGhost(page, url)), await visit((page) => typeDuringPlay(page, url))];
  });
}

/** From the click to the first time that the overlay shows another dotted path. */
async function runToGhost(page: Page, url: string): Promise<Figure> {
  await page.goto(`${url}?seed=1`);
  await page.getByRole("button", { name: "Write a feature" }).click();
  await page.getByText("No mistakes found").waitFor();
  await page.evaluate(`pong.pause();
    const { stroke, lineTo } = CanvasRenderingContext2D.prototype;
    Object.assign(CanvasRenderingContext2D.prototype, {
      lineTo(x, y) { this.sum = (this.sum ?? 0) + y; lineTo.call(this, x, y); },
      stroke(...args) {
        if (this.lineCap === "round" && this.sum !== window.shown) [window.shown, window.took] = [this.sum, performance.now() - window.pressed];
        this.sum = 0;
        stroke.apply(this, args);
      },
    });
    addEventListener("click", ({ timeStamp }) => { [window.pressed, window.took] = [timeStamp, 0]; }, true);`);
  const waits: number[] = [];
  for (let pull = 100; waits.length < 9; pull += 100) {
    await page.locator(".cm-line", { hasText: "const PULL" }).click();
    await page.keyboard.press("Shift+Home");
    await page.keyboard.type(`const PULL = ${pull};`);
    await page.waitForTimeout(1000);
    await page.locator("#run").click();
    waits.push(Number(await (await page.waitForFunction(() => Reflect.get(window, "took"))).jsonValue()));
  }
  return {
    name: "From Run to the new ghost",
    measured: `${median(waits).toFixed(0)} ms; the first, ${waits[0].toFixed(0)}`,
    baseline: "–",
    target: "< 200 ms",
    holds: median(waits) < 200,
  };
}

const TYPED = "const speed = lengthOf(Velocity.x[ball], world.components.Velocity.y[ball]); ";

/** Eight keys a second, with completions, signatures and marks coming in, while the rally plays. */
async function typeDuringPlay(page: Page, url: string): Promise<Figure> {
  await page.goto(`${url}?seed=1`);
  await page.getByRole("button", { name: "Write a feature" }).click();
  await page.getByText("No mistakes found").waitFor();
  await page.locator(".cm-line", { hasText: "Velocity.y[ball] -=" }).click();
  await page.keyboard.press("End");
  await page.keyboard.press("Enter");
  const idle = await watchFrames(page, 6000);
  await page.evaluate(`window.waits = [];
    addEventListener("keydown", ({ timeStamp }) =>
      requestAnimationFrame(() => setTimeout(() => waits.push(performance.now() - timeStamp))), true);`);
  const [{ fps }] = await Promise.all([watchFrames(page, 4000), page.keyboard.type(TYPED, { delay: 110 })]);
  const waits = (await page.evaluate<number[]>("waits")).sort((one, other) => one - other);
  const slow = waits[Math.floor(0.95 * waits.length)];
  return {
    name: "Typing while a match plays",
    measured: `${fps.toFixed(1)} fps: ${times(fps, idle.fps)}; a key shows in ${median(waits).toFixed(0)} ms, and 95% in ${slow.toFixed(0)}`,
    baseline: `editor open, ${idle.fps.toFixed(1)} fps`,
    target: "≥ 0.8 ×; 95% < 100 ms",
    holds: fps >= 0.8 * idle.fps && slow < 100,
  };
}
