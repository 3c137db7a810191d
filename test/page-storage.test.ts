import { readFileSync } from "node:fs";
import { beforeEach, expect, test, vi } from "vitest";
import { CLASSIC, newGame } from "../src/catalog/games";
import { openGameFile } from "../src/match/formats/game-file";
import { openFragment } from "../src/match/formats/game-link";
import { exportReplay } from "../src/match/formats/replay";
import { hashWorld } from "../src/match/hash";
import { hasRun } from "../src/match/sources";
import { gamesIn, keepGame, keptIdOf, MY_GAMES, RECEIVED } from "../src/page/storage/games";
import { SettingsStore } from "../src/page/storage/settings";
import { unsavedWork } from "../src/page/storage/stored-value";
import { push } from "../src/sim/command";
import { clearStorage, visit } from "./support/headless-page";
import { playReplay } from "./support/play-replay";

beforeEach(() => clearStorage());

const GRAVITY = readFileSync("examples/gravity.ts", "utf8");
const version = (number) => `${GRAVITY}// ${number} ${"x".repeat(35_000)}`;
const wiggle = (world) => push(world.tick % 40 < 20 ? 1 : -1);

function playing(game = CLASSIC, ticks = 400) {
  const page = visit(wiggle);
  page.play.start(game, { against: "expert" });
  page.session.step(ticks);
  return page;
}

test("a game takes the saved match's room, and one that still doesn't fit is unsaved until it does", () => {
  clearStorage(3000);
  const { play, saved } = playing();
  play.save();
  const [small, large] = [2500, 4000].map((length) => newGame({ title: `Of ${length}`, code: ["/".repeat(length)] }));
  keepGame(large);
  expect([saved.read()?.mode, MY_GAMES.isSaved(keptIdOf(large))]).toEqual(["Classic", false]);
  keepGame(small);
  expect([saved.read(), MY_GAMES.isSaved(keptIdOf(small))]).toEqual([undefined, true]);
  expect(unsavedWork().map(({ label, file }) => [label, JSON.parse(file()[1]).game])).toEqual([["Of 4000", large]]);

  clearStorage();
  vi.spyOn(performance, "now").mockReturnValueOnce(performance.now() + 5000);
  expect([unsavedWork(), Object.keys(localStorage).length]).toEqual([[], 1]);
});

test("many runs neither fill the storage nor stay compiled, and a replay that would be refused is never written", async () => {
  const { session, features, play } = playing();
  for (let run = 0; run < 3; run++) await features.run(version(0));
  expect(session.match.recording.actions).toHaveLength(1);
  for (let run = 1; run < 60; run++) {
    await features.run(version(run));
    play.save();
  }
  expect(Object.values(localStorage).join("").length).toBeLessThan(1_100_000);
  expect([hasRun(version(1)), hasRun(version(59))]).toEqual([false, true]);
  const { actions } = session.match.recording;
  actions.push(...Array(430).fill(actions.at(-1)));
  expect(() => exportReplay(session.match)).toThrow("too much code");
});

test("a match that nobody asked for in its place leaves the saved one on offer, and the two can be swapped", async () => {
  playing(newGame({ mode: "levels" })).play.save();
  const { play, saved } = playing(newGame({ minigame: "lasers" }));
  const offers = () => [saved.read(), ...saved.readEarlier()].map(({ mode }) => mode);
  play.spareSavedMatch();
  play.save();
  expect(offers()).toEqual(["Lasers", "Levels"]);
  await play.continueSaved(saved.readEarlier()[0]);
  expect(offers()).toEqual(["Levels", "Lasers"]);
});

test.each([CLASSIC, newGame({ minigame: "smash" })])("a loss is counted, once (%#)", (game) => {
  const { session, play, records } = playing(game, 100_000);
  play.save();
  records.update(session.match);
  expect([records.read().wins.expert, records.read().losses.expert]).toEqual([0, 1]);
});

test("the committed link, file, replay and storage of the newest formats open whole", async () => {
  const { link, file, replay, savedHash, stored } = JSON.parse(readFileSync("fixtures/formats-v5.json", "utf8"));
  const { game } = openGameFile(JSON.stringify(file));
  expect([game.title, game.pieces.length]).toEqual(["Short Lasers 🏓", 2]);
  expect(await openFragment(link)).toEqual({ game, suggested: { against: "easy" } });
  expect(playReplay(JSON.stringify(replay)).hash).toBe(replay.endHash);

  Object.assign(localStorage, stored);
  const { play, saved, session, records } = visit();
  expect([gamesIn(MY_GAMES), gamesIn(RECEIVED)[0].title]).toEqual([[game], "Spin"]);
  expect(new SettingsStore().current).toMatchObject({ theme: "1972", against: "friend", difficulty: "hard" });
  expect([records.read().losses.auto, Object.keys(records.read().ratings).length]).toEqual([1, 1]);
  expect(saved.readEarlier()[0].mode).toBe("Levels");
  await play.continueSaved(saved.read());
  expect(hashWorld(session.world)).toBe(savedHash);
});
