import { describe, expect, test } from "vitest";
import { LEFT } from "../../sim/court";
import { Buttons } from "./buttons";
import { Presses } from "./presses";

const DEVICES = { keys: "key KeyD", mouse: "mouse 0", "second finger": "finger 2", gamepad: "pad 0 confirm" };

/** A match with one button. It counts what the match and the menus get of one device's presses. */
function playWith(id) {
  const page = { menu: undefined, now: 1e4, isRunning: true, shots: 0, menuPresses: 0, isHeld: false };
  const presses = new Presses(
    () => page.menu,
    () => page.now,
  );
  const buttons = new Buttons(() => 1, presses);
  presses.down("finger 1");
  const wait = (milliseconds) => {
    for (const end = page.now + milliseconds; page.now < end; page.now += 10) {
      if (!page.isRunning) continue;
      const isDown = buttons.take(LEFT) === 1;
      page.shots += Number(isDown && !page.isHeld);
      page.isHeld = isDown;
    }
  };
  const down = (details = {}) => {
    const owner = presses.down(id, details);
    page.menuPresses += Number(owner === "menu");
    if (owner !== "nobody") buttons.press(id, LEFT, 0);
  };
  const tap = (details = {}) => {
    down(details);
    wait(50);
    presses.up(id);
    wait(100);
  };
  const pause = (menu, stopsTime) => Object.assign(page, { menu, isRunning: !stopsTime });
  const resume = () => {
    if (!page.isRunning) buttons.forgetTaps();
    pause(undefined, false);
  };
  return { page, presses, wait, down, tap, pause, resume, up: () => presses.up(id) };
}

describe.each(Object.entries(DEVICES))("%s", (device, id) => {
  describe.each([
    ["a pause", "pause", true],
    ["the question before leaving a room", "leave", false],
  ])("across %s", (_, menu, stopsTime) => {
    test("a tap under the menu is the menu's, and fires neither then nor afterwards", () => {
      const { page, tap, wait, pause, resume } = playWith(id);
      tap();
      pause(menu, stopsTime);
      wait(600);
      tap();
      resume();
      wait(600);
      expect([page.shots, page.menuPresses]).toEqual([1, 1]);
    });

    test("a held button never reaches the menu, and is still held afterwards", () => {
      const { page, down, up, wait, pause, resume } = playWith(id);
      down();
      wait(100);
      pause(menu, stopsTime);
      down({ isRepeat: true });
      resume();
      wait(100);
      expect(page).toMatchObject({ shots: 1, menuPresses: 0, isHeld: true });
      up();
      wait(20);
      expect(page.isHeld).toBe(false);
    });

    test("the press that closes the menu doesn't fire, held or doubled", () => {
      const { page, down, up, tap, wait, pause, resume } = playWith(id);
      pause(menu, stopsTime);
      down();
      resume();
      down({ isRepeat: true });
      wait(50);
      up();
      // A finger can't land on the button in its corner as fast.
      if (device !== "second finger") tap({ isDouble: device === "gamepad" ? undefined : true });
      expect(page.shots).toBe(0);
      wait(300);
      tap();
      expect(page.shots).toBe(1);
    });

    // Fingers hammer a button of their own, which no menu lies under.
    if (device === "second finger") return;
    test("hammering goes to nobody until it stops", () => {
      const { page, tap, wait, pause } = playWith(id);
      for (let count = 0; count < 3; count++) tap();
      pause(menu, stopsTime);
      for (let count = 0; count < 10; count++) tap();
      expect([page.shots, page.menuPresses]).toEqual([3, 0]);
      wait(500);
      tap();
      expect(page.menuPresses).toBe(1);
    });
  });

  test.each([
    ["tapped", ({ tap }) => tap()],
    ["hammered", ({ tap }) => [1, 2, 3, 4].map(() => tap())],
    ["held", ({ down, wait, up, presses }) => [down(), wait(5000), expect(presses.isPlayerBusy).toBe(true), up()]],
  ])("the result waits for a button that is %s, and not for a finger that only steers", (_, play) => {
    const player = playWith(id);
    play(player);
    player.wait(1300);
    expect(player.presses.isPlayerBusy).toBe(true);
    player.wait(200);
    expect(player.presses.isPlayerBusy).toBe(false);
  });

  test("taps in a frozen match don't go off when it runs again", () => {
    const { page, tap, wait, pause, resume } = playWith(id);
    pause(undefined, true);
    for (let count = 0; count < 5; count++) tap();
    resume();
    wait(500);
    expect(page.shots).toBe(0);
  });

  test.each(["editor", "inspector"])("a press in the %s stays there, and the game's never gets in", (aimedAt) => {
    const { page, presses, down, up, wait } = playWith(id);
    down({ aimedAt });
    expect([presses.down(id, { isRepeat: true }), presses.steers(id)]).toEqual(["nobody", false]);
    up();
    wait(500);
    expect(page.shots).toBe(0);
    down();
    expect([presses.down(id, { aimedAt, isRepeat: true }), presses.steers(id)]).toEqual(["nobody", true]);
  });

  test("a lost focus lets go", () => {
    const { page, presses, down, wait } = playWith(id);
    down();
    wait(50);
    presses.liftAll();
    wait(50);
    expect([page.isHeld, presses.steers(id)]).toEqual([false, false]);
  });
});

test("a key that goes down under a menu steers once that has gone, and typing goes on when a screen comes", () => {
  const { presses, pause, resume } = playWith("");
  presses.down("key KeyA", { aimedAt: "editor" });
  pause("result", true);
  presses.down("key KeyW");
  expect([presses.steers("key KeyW"), presses.down("key KeyA", { aimedAt: "editor", isRepeat: true })]).toEqual([
    false,
    "editor",
  ]);
  resume();
  expect(presses.steers("key KeyW")).toBe(true);
});
