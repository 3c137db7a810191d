import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { at } from "../../catalog/courts/fair";
import { COURT_NAMES, COURTS } from "../../catalog/courts/index";
import { newGame } from "../../catalog/games";
import { MODES } from "../../catalog/modes";
import { advance, newMatch, PREFABS } from "../../testing";
import { standingGame } from "../console/standing-game";
import { hashWorld } from "../hash";
import { Match } from "../match";
import { setupOf } from "../setup/setup";
import { exportGame, openGameFile } from "./game-file";
import { fragmentFor, openFragment } from "./game-link";

const kinds = [PREFABS.block, PREFABS.bumper, PREFABS.field, PREFABS.portal, PREFABS.movingBlock, PREFABS.brick];
const pieces = Array.from({ length: 10 }, (_, index) =>
  at(90 * index - 410, ((index * 130) % 570) - 280, kinds[index % 6]),
);
const COURT = { game: newGame({ title: "Zoë's <b>court</b> 🏓", pieces }) };
const LINK = await fragmentFor(COURT);

function linkWith(data) {
  const text = deflateSync(JSON.stringify(data))
    .toString("base64")
    .replace(/[Z+/=]/g, (sign) => ({ Z: "Za", "+": "Zb", "/": "Zc" })[sign] ?? "");
  return `#court=v1-${text.length}-${text}`;
}

test("version 1 of the link and of the file open", async () => {
  const { link } = JSON.parse(readFileSync("fixtures/court-link-v1.json", "utf8"));
  const court = await openFragment(link);
  expect(openGameFile(readFileSync("fixtures/court-v1.json", "utf8"))).toEqual(court);
  expect(court.game.pieces).toHaveLength(10);
});

test("ten pieces come to under 700 characters, and with a feature of over 30 lines to under 2,000", async () => {
  const address = "https://someone.github.io/pong-ecs/";
  const magnet = readFileSync("examples/magnet.ts", "utf8");
  expect((address + LINK).length).toBeLessThan(700);
  expect(magnet.split("\n").length).toBeGreaterThan(30);
  expect((address + (await fragmentFor({ game: { ...COURT.game, code: [magnet] } }))).length).toBeLessThan(2000);
});

test.each(COURT_NAMES)("a match on %s that has been built on gives a link to the same pieces", async (name) => {
  const match = Match.start(setupOf(newGame({ options: { court: name } }), { against: "friend" }), 1);
  match.act({ type: "spawn", components: at(0, 300, PREFABS.block) });
  const { game } = await openFragment(await fragmentFor({ game: standingGame(match.world) }));
  const court = { pieces: game.pieces.slice(1) };
  expect(game.pieces[0].Position).toEqual({ y: 300 });
  expect(court.pieces).toHaveLength(COURTS[name].length);
  const [first, second] = [{ court: name }, { pieces: court.pieces }].map((options) =>
    advance(newMatch({ mode: "versus", ...options }), 900),
  );
  expect(hashWorld(second.world)).toBe(hashWorld(first.world));
});

test.each([
  ["as it is", LINK],
  ["with a full stop and a bracket", `${LINK}).`],
  ["with a tracking parameter", `${LINK}?utm_source=chat&x=1`],
  ["with the next word", `${LINK}%20enjoy`],
  ["wrapped", LINK.replace(/.{72}/g, "$&%0D%0A")],
  ["escaped twice", LINK.replace("=", "%253D")],
])("a whole link opens %s", async (_, link) => {
  expect(await openFragment(link)).toEqual(COURT);
});

test("a link that is cut anywhere says so", async () => {
  for (let length = "#court".length; length < LINK.length; length++)
    await expect(openFragment(LINK.slice(0, length))).rejects.toThrow("cut short");
});

test.each([
  [LINK.toLowerCase(), "changed on its way"],
  [LINK.replace("v3", "v4"), "from a newer game"],
  [linkWith(7), "This game is damaged"],
  [linkWith(["x".repeat(41), MODES.versus, [], []]), "at most 40 characters"],
  [linkWith(["", MODES.versus, new Array(41).fill(PREFABS.block), []]), "at most 40 pieces"],
  [linkWith(["", MODES.versus, [{ Moon: {} }], []]), "Moon"],
  [linkWith(["", MODES.versus, [at(0, 0, PREFABS.block, { Solid: { halfWidth: -1 } })], []]), "halfWidth"],
  [linkWith(["", MODES.versus, [], [" ".repeat(20_000_000)]]), "at most 256 KB"],
])("a bad link is refused with its cause (%#)", async (link, cause) => {
  await expect(openFragment(link)).rejects.toThrow(cause);
});

test("a file opens however an editor has saved it, and a bad one is refused with its cause", () => {
  const text = exportGame(COURT);
  const reordered = JSON.stringify(Object.fromEntries(Object.entries(JSON.parse(text)).reverse()));
  for (const saved of [`\uFEFF${text.replaceAll("\n", "\r\n")}\n`, reordered])
    expect(openGameFile(saved)).toEqual(COURT);
  expect(() => openGameFile(text.slice(0, 200))).toThrow("truncated");
  expect(() => openGameFile(text.replace('"version": 3', '"version": 4'))).toThrow("newer game");
  expect(() => openGameFile(text.replace('"x": -410', '"x": "far"'))).toThrow("pieces.0.Position.x");
});

test.each([
  ["a\u0000b\r\n\u001b[31mc\u202e\ud83c", "ab c"],
  ["می‌خواهم 👨‍👩‍👧 हिन्दी 球場", "می‌خواهم 👨‍👩‍👧 हिन्दी 球場"],
])("the name %j comes out of a file and a link as %j", async (name, cleaned) => {
  const court = { game: { ...COURT.game, title: name } };
  const opened = [openGameFile(exportGame(court)), await openFragment(await fragmentFor(court))];
  expect(opened.map((each) => each.game.title)).toEqual([cleaned, cleaned]);
});
