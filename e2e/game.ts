import { test as base, expect, type Page } from "@playwright/test";
import axe from "axe-core";
import { PNG } from "pngjs";
import { rowsIn } from "../test/support/page-probes";
import { startStaticHost } from "../test/support/static-host";

export const [LEFT_PADDLE, RIGHT_PADDLE, BALL] = [2, 3, 4];
export const SMALL = { viewport: { width: 640, height: 400 } };
/** The HUD's band, and below it a court with a pixel for each unit. */
export const BAND = 51;
export const LIFE_SIZE = { viewport: { width: 1280, height: 720 + BAND } };
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/** One page of the production build, with the things that tests keep doing to it. */
export class Game {
  constructor(
    readonly page: Page,
    readonly url: string,
    /** Drawing in software costs more than all the rest, so the court is left blank unless a test will look at it. */
    public isDrawn = false,
  ) {}

  /** Resolves once the first frame has been drawn. Matches are seeded, so that a test sees the same one each time. */
  async open(query = "") {
    if (!this.isDrawn)
      await this.page.addInitScript(
        "Object.assign(WebGL2RenderingContext.prototype, { clear() {}, drawElements() {}, drawArrays() {} })",
      );
    await this.page.goto(this.url + (/seed=/i.test(query) ? query : `${query}${query ? "&" : "?"}seed=1`));
    await this.page.waitForFunction(() => window.pong && document.querySelector("#canvas").hasAttribute("width"));
  }

  /** Frames go on, but no time passes between them, so that a slow machine can't miss a countdown. `step` still works. */
  async holdTime() {
    await this.page.evaluate(() => {
      const request = requestAnimationFrame;
      window.requestAnimationFrame = (callback) => request(() => callback(0));
    });
    // The frame that the loop has already asked for still brings the real time.
    await this.frames(1);
  }

  state() {
    return this.page.evaluate(() => pong.state());
  }

  hash() {
    return this.page.evaluate(() => pong.hash());
  }

  step(ticks: number) {
    return this.page.evaluate((ticks) => pong.step(ticks), ticks);
  }

  set(id: number, component: string, fields: object) {
    return this.page.evaluate(([id, component, fields]) => pong.set(id, component, fields), [id, component, fields]);
  }

  async place(id: number, x: number, y: number, vx = 0, vy = 0) {
    await this.set(id, "Position", { x, y });
    await this.set(id, "Velocity", { x: vx, y: vy });
  }

  async y(id = LEFT_PADDLE) {
    return (await this.state()).entities.find((entity) => entity.id === id).components.Position.y;
  }

  button(name: string | RegExp) {
    return this.page.getByRole("button", { name, exact: typeof name === "string" });
  }

  /** From the title. */
  async choose(name: string | RegExp, against?: string) {
    await this.button(/^Games/).click();
    if (against) await this.page.getByRole("radio", { name: against }).check();
    await this.button(name).click();
  }

  /** From the title, to a lobby. */
  async invite(name: string | RegExp = /^Classic/) {
    for (const each of [/^Online/, /^Invite a friend/, name]) await this.button(each).click();
  }

  /** The server picks an online match's seed, and with some seeds two parked paddles rally for ever. So this one keeps moving. */
  async playToTheEnd(afterMove = () => {}) {
    await this.page.waitForFunction(() => pong.state().mode === "online" && pong.state().tick > 0);
    for (let turn = 0; (await this.state()).phase !== "over"; turn++) {
      await this.page.keyboard.press(turn % 2 ? "KeyW" : "KeyS", { delay: 200 });
      afterMove();
    }
  }

  /** Share first plays a game with code, which can take over 15 seconds when three pages share two cores. */
  async sharedLink() {
    const link = this.page.locator("#share-link");
    await expect(link).toHaveValue(/#court=/, { timeout: 60_000 });
    return link.inputValue();
  }

  /** The values that have reached the database. */
  rows(table: "games" | "matches") {
    return this.page.evaluate(rowsIn(table));
  }

  /** As from the desktop. */
  async drop(name: string, text: string) {
    const dataTransfer = await this.page.evaluateHandle(
      ([name, text]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], name));
        return transfer;
      },
      [name, text],
    );
    await this.page.dispatchEvent("body", "drop", { dataTransfer });
  }

  /** What axe finds. A theme changes only colours, so the second is checked only for those. */
  async findBarriers() {
    if (await this.page.evaluate("!window.axe")) await this.page.evaluate(axe.source);
    return this.page.evaluate(async () => {
      const found = [];
      for (const [theme, runOnly] of [["1972", ["color-contrast", "link-in-text-block"]], ["neon"]]) {
        document.documentElement.dataset.theme = theme;
        const { violations } = await window.axe.run({ resultTypes: ["violations"], ...(runOnly && { runOnly }) });
        found.push(...violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${theme}, ${id}: ${html}`)));
      }
      return found;
    });
  }

  /** Gives a function that sends a real touch event, with every finger that is then down. */
  async fingers() {
    const cdp = await this.page.context().newCDPSession(this.page);
    return async (type: "Start" | "Move" | "End" | "Cancel", ...points: number[][]) => {
      const touchPoints = points.map(([x, y, id], at) => ({ x, y, id: id ?? at }));
      await cdp.send("Input.dispatchTouchEvent", { type: `touch${type}`, touchPoints });
      await this.frames();
    };
  }

  frames(count = 2) {
    return this.page.evaluate(async (count) => {
      for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
    }, count);
  }

  /** Where a point of an unturned court is in the window. */
  async pointAt(x: number, y: number): Promise<[number, number]> {
    const box = await this.page.locator("#canvas").boundingBox();
    return [box.x + ((x + 640) / 1280) * box.width, box.y + ((360 - y) / 720) * box.height];
  }

  /** What is on the screen over the court, with a way to find the pixels of one colour. */
  async picture() {
    if (!this.isDrawn) throw new Error("Set isDrawn before the game is opened.");
    await this.frames();
    const { width, height, data } = PNG.sync.read(await this.page.locator("#canvas").screenshot());
    const find = (isWanted: (red: number, green: number, blue: number) => boolean) => {
      const found = { count: 0, left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
      for (let at = 0; at < width * height; at++) {
        if (!isWanted(data[4 * at], data[4 * at + 1], data[4 * at + 2])) continue;
        const [x, y] = [at % width, Math.floor(at / width)];
        found.count++;
        Object.assign(found, {
          left: Math.min(found.left, x),
          right: Math.max(found.right, x + 1),
          top: Math.min(found.top, y),
          bottom: y + 1,
        });
      }
      return {
        count: found.count,
        x: (found.left + found.right) / 2,
        y: (found.top + found.bottom) / 2,
        width: found.right - found.left,
        height: found.bottom - found.top,
      };
    };
    const exactly = (hex: number) =>
      find(
        (red, green, blue) =>
          Math.abs(red - (hex >> 16)) + Math.abs(green - ((hex >> 8) & 255)) + Math.abs(blue - (hex & 255)) < 8,
      );
    return { data, width, height, find, exactly };
  }
}

/** Every test gets the build on a plain host under a sub-path, and fails on any uncaught error. */
export const test = base.extend<{ game: Game }, { host: Awaited<ReturnType<typeof startStaticHost>> }>({
  host: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const host = await startStaticHost();
      await use(host);
      host.stop();
    },
    { scope: "worker" },
  ],
  game: async ({ page, context, host }, use) => {
    const errors: Error[] = [];
    context.on("weberror", (error) => errors.push(error.error()));
    await use(new Game(page, host.url));
    expect(errors).toEqual([]);
  },
});

export async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

export { expect };
