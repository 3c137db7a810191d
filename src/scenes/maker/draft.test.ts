import { expect, test } from "vitest";
import { COURTS } from "../../catalog/courts/index";
import { newGame } from "../../catalog/games";
import { boxOfPiece } from "../../page/ui/court/court-picture";
import { newMatch, PREFABS } from "../../testing";
import { Draft } from "./draft";
import { freeSpotNear, moved, paletteOf, resized, turned } from "./pieces";

const { assembly, schema } = newMatch().world;
function newDraft(pieces = []) {
  const doc = { game: newGame({ pieces }), change: (game) => Object.assign(doc, { game }) };
  return new Draft(doc);
}
const places = ({ game }) => game.pieces.map(({ Position }) => [Position.x, Position.y]);

test("the palette has each feature's pieces, and no ball or power-up", () => {
  expect(paletteOf(assembly).map(([name]) => name)).toEqual([
    "block",
    "brick",
    "bumper",
    "field",
    "movingBlock",
    "portal",
  ]);
});

test("a piece snaps, and its twin follows it until the mirror is off", () => {
  const draft = newDraft();
  draft.add(PREFABS.field, { x: 203, y: -96 }, schema);
  expect(places(draft)).toEqual([
    [200, -100],
    [-200, 100],
  ]);
  draft.edit((piece) => turned(turned(piece, schema), schema));
  draft.edit((piece) => resized(piece, schema, 83, 20));
  expect(draft.game.pieces.map(({ ForceField }) => ForceField)).toEqual([
    { x: 899, y: 0, radius: 85 },
    { x: -899, y: 0, radius: 85 },
  ]);
  draft.isMirrored = false;
  draft.edit((piece) => moved(piece, { x: 5000, y: 0 }));
  expect(places(draft)).toEqual([
    [630, 0],
    [-200, 100],
  ]);
  draft.remove();
  expect(places(draft)).toEqual([[-200, 100]]);
});

test("undo and redo cover every change, and take a drag as one", () => {
  const draft = newDraft(COURTS.pillars);
  const drag = {};
  const steps = [
    () => draft.add(PREFABS.bumper, { x: 100, y: 100 }, schema),
    () => [200, 210, 220].map((x) => draft.edit((piece) => moved(piece, { x, y: 0 }), drag)),
    () => draft.change({ title: "Mine" }),
    () => draft.change({ mode: "arcade" }),
    () => draft.remove(),
  ];
  const courts = [draft.game, ...steps.map((step) => [step(), draft.game][1])];
  expect(new Set(courts).size).toBe(6);
  expect(steps.map(() => [draft.undo(), draft.game][1])).toEqual(courts.slice(0, -1).reverse());
  expect(draft.canUndo).toBe(false);
  expect(steps.map(() => [draft.redo(), draft.game][1])).toEqual(courts.slice(1));
});

test("a change that the editor has made is a step of undo, so that none skips over it", () => {
  const doc = { game: newGame(), change: (game) => Object.assign(doc, { game }) };
  const draft = new Draft(doc);
  draft.change({ title: "Mine" });
  doc.change({ ...doc.game, code: ["a source"] });
  draft.undo();
  expect(doc.game).toEqual(newGame({ title: "Mine" }));
  draft.redo();
  expect(doc.game.code).toEqual(["a source"]);
});

test("portals pair up, mirrored or one by one", () => {
  const draft = newDraft();
  draft.add(PREFABS.portal, { x: 200, y: 200 }, schema);
  draft.isMirrored = false;
  for (const x of [100, 300, 400]) draft.add(PREFABS.portal, { x, y: 0 }, schema);
  expect(draft.game.pieces.map(({ Portal }) => Portal.pair)).toEqual([0, 0, 1, 1, 2]);
});

test("a 41st piece is refused, and the court is as it was", () => {
  const draft = newDraft(new Array(39).fill(PREFABS.block));
  expect(() => draft.add(PREFABS.block, { x: 100, y: 100 }, schema)).toThrow("at most 40 pieces");
  expect([draft.game.pieces.length, draft.canUndo]).toEqual([39, false]);
});

test("copies never land on another piece, even on a full court", () => {
  const draft = newDraft();
  for (let copies = 0; copies < 20; copies++) {
    const piece = draft.piece ?? PREFABS.block;
    draft.add(piece, freeSpotNear(boxOfPiece(piece), draft.game.pieces, schema), schema);
  }
  const boxes = draft.game.pieces.map((piece) => boxOfPiece(piece));
  const isOver = (one, other) => one !== other && Math.abs(one.x - other.x) < 28 && Math.abs(one.y - other.y) < 120;
  expect([boxes.length, boxes.filter((one) => boxes.some((other) => isOver(one, other)))]).toEqual([40, []]);
});
