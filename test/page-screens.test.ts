import fc from "fast-check";
import { expect, test } from "vitest";
import { topScreen } from "../src/page/ui/focus";
import { report } from "../src/page/ui/notices";
import { phaseOf } from "../src/sim/state";
import { line, load, newBrowser } from "./support/whole-page";

/** A seeded random walk over the real screens, the stack and the opener: it presses whatever the screen that is up offers. */

/** These need a browser, a server or the sandbox. */
const BEYOND = /^(Write|Debugger|Edit (this game|code)|Full screen|Save|Open|Online|Copy link|Licence|Left|Right)/;

const nameOf = (control) =>
  (control.getAttribute("aria-label") ?? (control.closest("label") ?? control).textContent).trim();
const pick = (list, at) => list[at % list.length];
const choicesIn = (screen) => [...screen.querySelectorAll("input:checked")].map(nameOf);
const noticeText = () => document.querySelector("#notice p")?.textContent;

function press(state, at, names = /./) {
  const controls = [...(topScreen()?.querySelectorAll("button, [type=radio]") ?? [])];
  const control = pick(
    controls.filter((each) => !each.disabled && names.test(nameOf(each)) && !BEYOND.test(nameOf(each))),
    at,
  );
  if (!control) return;
  state.mayGiveUp = nameOf(control).startsWith("Give up");
  // Against is one choice, which every screen shows.
  if (control.type === "radio") for (const left of state.covered.values()) left.choices = undefined;
  control.focus();
  control.click();
  if (/^(Back|Resume|Main menu|New game)$/.test(nameOf(control))) state.hasChosen = true;
}

const STEPS = {
  press,
  "press what leads on": (state, at) =>
    press(state, at, /^(Games|Custom|Settings|Tour|Make a|More for|Share|Unfinished)/),
  "press what plays": (state, at) =>
    press(state, at, /^(Play|Continue|New game|Resume|Classic|Squash|1 Warm|Take over)/),
  "press twice"(state, at) {
    const { layers } = state.tab.page.screens;
    press(state, at, /^(Games|Settings|Tour|Records)/);
    if (state.tab.page.screens.layers === layers) press(state, at, /^(Games|Settings|Tour|Records)/);
  },
  "press on a slow line"(state, at) {
    line.isSlow = true;
    press(state, at, /^(Games|Custom|Settings|Tour|Continue|Unfinished|Watch replay)/);
  },
  escape: ({ tab }) => tab.key("Escape"),
  "pause key": ({ tab }) => tab.key("KeyP"),
  "back to the previous match": ({ tab }) => tab.key("Backspace"),
  "the browser's Back"({ tab: { page } }) {
    if (page.screens.top || page.screens.pending) page.screens.leave()?.catch(() => {});
    else page.session.scene.openMenu();
  },
  "another window": ({ tab }) => tab.page.session.interrupted.send(),
  play: (state) => playFor(state, 35),
  /** It stops on the winning point. */
  finish: (state) => playFor(state, 1200),
  say: ({ count }) => report(`Notice ${count}`),
  "the line slows"() {
    line.isSlow = true;
  },
  arrive(state, at) {
    state.isArrival = true;
    line.isSlow = at % 2 === 0 && line.isSlow;
    const [part] = line.waiting.splice(at % (line.waiting.length || 1), 1);
    state.arrived = part;
    if (at % 5 === 0) part?.fail(new Error("It didn't load."));
    else part?.arrive();
  },
  async reload(state) {
    Object.assign(state, { tab: await load(), unseen: undefined, covered: new Map(), notices: new Map() });
  },
};

function playFor(state, frames) {
  const { session, screens } = state.tab.page;
  if (session.scene.name !== "play" || screens.top || session.scene.hasEnded) return;
  for (let frame = 0; frame < frames && !session.scene.hasEnded; frame++) state.tab.frame();
  const { id } = session.match.recording;
  if (session.scene.hasEnded) {
    state.unfinished.delete(id);
    state.unseen = session.match;
    state.seen.add("winning point");
  } else if (phaseOf(session.world) !== "countdown" && session.scene.frame.localSides.length > 0)
    state.unfinished.add(id);
}

async function take(state, name, at) {
  const before = { ...state.tab.page.screens, match: state.tab.page.session.match, element: topScreen() };
  const choices = before.element && choicesIn(before.element);
  Object.assign(state, { mayGiveUp: false, isArrival: false });
  state.hasChosen = name === "escape" || name === "the browser's Back";
  // The walk keeps its own account of which parts the player no longer wants.
  const asked = [...line.waiting];
  const step = STEPS[name](state, at);
  const isOutdated = state.isArrival && state.arrived?.isOutdated;
  const focus = document.activeElement;
  await step;
  await state.tab.settle();
  const { session, screens, saved } = state.tab.page;
  const top = screens.layers.at(-1);
  const hasToggled = name === "pause key" && top !== before.layers.at(-1);
  const hasAskedAgain = !state.isArrival && line.waiting.length > asked.length;
  const hasMoved = name.startsWith("press") && top !== before.layers.at(-1);
  if (state.hasChosen || hasToggled || hasAskedAgain || hasMoved) for (const part of asked) part.isOutdated = true;
  state.seen.add(top?.screen.name ?? session.scene.name);

  const names = screens.layers.map(({ screen }) => screen.name);
  expect(names, "each screen once").toEqual([...new Set(names)]);
  const hasFocus = topScreen()?.contains(document.activeElement) || document.activeElement.id === "board";
  if (top) expect(hasFocus, `the focus on ${top.screen.name}`).toBe(true);
  if (isOutdated)
    expect([screens.layers === before.layers, session.match === before.match], "the later choice").toEqual([
      true,
      true,
    ]);

  if (top && session.scene.name === "play") {
    const { tick } = session.world;
    state.tab.frame();
    expect(session.world.tick, "a match under a menu").toBe(tick);
  }

  if (names[0] === "result") state.unseen = undefined;
  // A match that the player asked for before the end may still arrive.
  if (state.unseen && !state.isArrival)
    expect([session.scene.name, session.match === state.unseen], "an unseen result").toEqual(["play", true]);
  if (session.match !== state.unseen) state.unseen = undefined;

  const stored = new Set((await saved.list(Infinity)).items.map(({ match }) => match));
  for (const id of state.unfinished) {
    if (state.mayGiveUp && !stored.has(id)) state.unfinished.delete(id);
    else if (session.scene.name !== "play" || id !== session.match.recording.id)
      expect(stored, "an unfinished match").toContain(id);
  }

  const under = before.layers.at(-1);
  if (under !== top && screens.layers.includes(under))
    state.covered.set(under, { element: before.element, choices, focus });
  const left = state.covered.get(top);
  if (left) {
    state.covered.delete(top);
    state.seen.add("a return");
    expect(topScreen() === left.element, "the screen as it was left").toBe(true);
    if (left.choices) expect(choicesIn(left.element)).toEqual(left.choices);
    if (left.focus.isConnected)
      expect(nameOf(document.activeElement), "the focus as it was left").toBe(nameOf(left.focus));
  }

  const text = noticeText();
  if (text?.startsWith("Notice") && !state.notices.has(text)) state.notices.set(text, { top, match: session.match });
  const said = state.notices.get(text);
  if (said) expect(said.top ? screens.layers.includes(said.top) : said.match === session.match, text).toBe(true);
}

const COMMON = [
  "press",
  "press",
  "press what leads on",
  "press what leads on",
  "press what plays",
  "play",
  "arrive",
  "arrive",
];
const step = fc.tuple(fc.constantFrom(...Object.keys(STEPS), ...COMMON), fc.nat(59));

/** Orders that chance seldom finds. */
const EXAMPLES = [
  ["play", "pause key", "press on a slow line", "pause key", "arrive"],
  ["play", "escape", "the line slows", "back to the previous match", "pause key", "arrive"],
].map((names) => ["?mode=classic", names.map((name) => [name, 1])]);

test("no match or result is lost unasked, no match runs under a menu, Back restores a screen, and no notice outlives one", async () => {
  const seen = new Set();
  const query = fc.constantFrom("", "?to=1", "?mode=classic&to=1", "?minigame=squash");
  const property = fc.asyncProperty(query, fc.array(step, { maxLength: 50, size: "max" }), async (query, steps) => {
    await newBrowser();
    const state = {
      tab: await load(query),
      count: 0,
      unfinished: new Set(),
      covered: new Map(),
      notices: new Map(),
      seen,
    };
    for (const [name, at] of steps) {
      state.count++;
      await take(state, name, at);
    }
  });
  await fc.assert(property, {
    seed: Number(process.env.SEED ?? 36),
    numRuns: Number(process.env.RUNS ?? 80),
    examples: EXAMPLES,
  });
  const screens = "title games custom settings records tour courts maker pause result unfinished".split(" ");
  expect([...seen]).toEqual(expect.arrayContaining([...screens, "winning point", "a return"]));
}, 600_000);
