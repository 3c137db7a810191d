import fc from "fast-check";
import { beforeEach, expect, test, vi } from "vitest";
import { CLASSIC, newGame } from "../src/catalog/games";
import { openReplay } from "../src/match/formats/open-replay";
import { exportReplay } from "../src/match/formats/replay";
import { hashWorld } from "../src/match/hash";
import { finish } from "../src/match/work";
import { SCHEDULE } from "../src/sim/schedule";
import { clearStorage, visit } from "./support/headless-page";

const LASERS = newGame({ minigame: "lasers" });
const MINE = 'export default { name: "mine", systems: [{ name: "mine", replaces: "movement", run() {} }] }';
const stateOf = ({ systems }) => ({ off: systems.listOff(), moved: systems.listMoved() });

/** What the page does as it goes. */
let onPageHide = [];

function newBrowser() {
  onPageHide = [];
  vi.stubGlobal("addEventListener", (type, listener) => type === "pagehide" && onPageHide.push(listener));
  const stored = new Map();
  clearStorage();
  vi.stubGlobal("sessionStorage", { getItem: (key) => stored.get(key), setItem: (key, text) => stored.set(key, text) });
}
beforeEach(newBrowser);

async function playing(game = CLASSIC) {
  const tab = visit();
  await tab.start(game);
  return tab;
}

test("a solo that is pressed again puts the switches back as they were, after a reload too", async () => {
  const { systems } = await playing();
  systems.setEnabled("ai", false);
  for (const name of ["serve", "movement"]) systems.solo(name);
  for (const each of [(await playing()).systems, systems]) {
    each.solo("movement");
    expect(each.listOff()).toEqual(["ai"]);
  }
});

test("a game's switches and order wait for it across the menu, until all are put back", async () => {
  const tab = await playing(LASERS);
  tab.systems.setEnabled("lasers", false);
  tab.systems.setEnabled("ai", false);
  tab.systems.reorder(["lasers.fire", "level"]);
  const changed = stateOf(tab);
  await tab.go.title();
  await tab.start(LASERS);
  expect(stateOf(tab)).toEqual(changed);
  await tab.go.title();
  tab.systems.reset();
  await tab.start(LASERS);
  expect([stateOf(tab), tab.session.match.recording.actions]).toEqual([{ off: [], moved: [] }, []]);
});

test("a replacement takes a moved system's place, and gives it back", async () => {
  const tab = await playing();
  tab.systems.reorder(["collision", "movement"]);
  tab.runner.load(MINE);
  await tab.play.playAgain();
  expect(tab.systems.listMoved()).toEqual(["collision", "mine"]);
  tab.runner.unload("mine");
  expect(tab.systems.listMoved()).toEqual(["collision", "movement"]);
});

test("loads never change the order of the other systems, and a new system is next to the one that it names", async () => {
  const plain = SCHEDULE.map(({ name }) => name);
  const place = fc.tuple(fc.constantFrom("after", "before"), fc.constantFrom(...plain));
  const round = fc.record({ place, from: fc.nat(plain.length), to: fc.nat(plain.length), isNewMatch: fc.boolean() });
  const property = fc.asyncProperty(
    fc.uniqueArray(round, { maxLength: 4, selector: ({ place }) => place.join() }),
    async (rounds) => {
      newBrowser();
      const tab = await playing();
      const names = () => tab.session.world.schedule.map(({ name }) => name);
      for (const {
        place: [key, target],
        from,
        to,
        isNewMatch,
      } of rounds) {
        tab.systems.reorder(names().toSpliced(from, 1).toSpliced(to, 0, names()[from]));
        const others = names().filter((name) => name !== "mine");
        tab.runner.load(MINE.replace('replaces: "movement"', `${key}: "${target}"`));
        if (isNewMatch) await tab.play.playAgain();
        expect(names()).toEqual(others.toSpliced(others.indexOf(target) + Number(key === "after"), 0, "mine"));
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test("no switch stays off unseen: for a system that is replaced or unloaded, or after a solo from another game", async () => {
  const tab = await playing(LASERS);
  tab.systems.solo("serve");
  await tab.start(CLASSIC);
  tab.systems.solo("serve");
  tab.systems.setEnabled("movement", false);
  tab.runner.load(MINE);
  tab.systems.setEnabled("mine", false);
  tab.runner.unload("mine");
  await tab.start(LASERS);
  tab.runner.load(MINE);
  expect(tab.systems.listOff()).toEqual([]);
  tab.runner.unload("mine");
  expect(tab.systems.listOff()).toEqual([]);
});

test("a switch that is played through outlasts a reload", async () => {
  const tab = await playing();
  tab.session.step(50);
  tab.systems.setEnabled("ai", false);
  await tab.session.seek(10);
  tab.session.step(50);
  for (const listener of onPageHide) listener();
  expect((await playing()).systems.listOff()).toEqual(["ai"]);
});

test("the order of a match from another build is its own usual one, and is not handed on", async () => {
  const tab = await playing();
  const file = JSON.parse(exportReplay(tab.session.match));
  const match = finish(openReplay(JSON.stringify({ ...file, systems: file.systems.toReversed() })));
  tab.session.enter(tab.play, match);
  expect([match.world.schedule.at(-1).name, tab.systems.listMoved()]).toEqual([file.systems[0], []]);
  await tab.start(CLASSIC);
  expect(tab.session.match.recording.actions).toEqual([]);
});

test("a reorder while time stands still keeps the old future, and a reordered match sets no record", async () => {
  const tab = await playing(newGame({ options: { winningScore: 1 } }));
  const before = tab.records.read();
  tab.session.step(400);
  tab.session.freeze();
  tab.systems.reorder(["level", "scoring"]);
  await tab.session.restoreFormer();
  expect(tab.systems.listMoved()).toEqual([]);
  tab.systems.reorder(["level", "scoring"]);
  tab.session.step(100_000);
  await tab.save();
  expect([tab.session.match.isOver, tab.records.read()]).toEqual([true, before]);
});

test("whatever has been done, the next match and a reload start with what this match shows", async () => {
  const name = fc.constantFrom(...SCHEDULE.map((each) => each.name).filter((each) => each !== "movement"));
  const move = fc.oneof(
    fc.tuple(fc.oneof(name, fc.constant("audio")), fc.boolean()).map(
      ([each, isOn]) =>
        (tab) =>
          tab.systems.setEnabled(each, isOn),
    ),
    fc.uniqueArray(name, { minLength: 2, maxLength: 4 }).map((names) => (tab) => tab.systems.reorder(names)),
    name.map((each) => (tab) => tab.systems.solo(each)),
    fc.nat(40).map((ticks) => (tab) => tab.session.step(ticks)),
    fc.nat(40).map((ticks) => (tab) => tab.session.seek(Math.max(tab.session.world.tick - ticks, 0))),
    fc.constantFrom(
      (tab) => tab.systems.reset(),
      (tab) => tab.session.match.stepSystem(0, 0),
      (tab) => tab.session.restoreFormer(),
      (tab) => tab.play.playAgain(),
    ),
  );
  const property = fc.asyncProperty(fc.array(move, { minLength: 5, maxLength: 25 }), async (moves) => {
    newBrowser();
    const tab = await playing();
    for (const each of moves) await each(tab);
    tab.session.step(1);
    const { match } = tab.session;
    const replayed = finish(openReplay(exportReplay(match)));
    finish(replayed.seek(match.world.tick));
    expect(hashWorld(replayed.world)).toBe(hashWorld(match.world));
    const shown = stateOf(tab);
    for (const listener of onPageHide) listener();
    const reloaded = await playing();
    await tab.play.playAgain();
    expect([stateOf(tab), stateOf(reloaded)]).toEqual([shown, shown]);
  });
  await fc.assert(property, { seed: 2, numRuns: 60 });
});
