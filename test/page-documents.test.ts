import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { beforeEach, describe, expect, test } from "vitest";
import { CLASSIC, newGame, TWO_AIS } from "../src/catalog/games";
import { exportGame, openGameFile } from "../src/match/formats/game-file";
import { fragmentFor } from "../src/match/formats/game-link";
import { titleOf, withSource } from "../src/match/setup/game";
import { featureFrom, readDeclaration } from "../src/match/setup/sources";
import { tryGame } from "../src/match/trial";
import { finish } from "../src/match/work";
import { keep } from "../src/page/shell/keep";
import { describeGame } from "../src/screens/parts/descriptions";
import { push } from "../src/sim/command";
import { clearStorage, visit } from "./support/headless-page";

/** The stories in which work used to be lost. page-walk.test.ts tries them in any order. */

beforeEach(() => clearStorage());

const minigame = (name) => readFileSync(`src/catalog/minigames/${name}.ts`, "utf8");
const [GRAVITY, COINS] = ["gravity", "coins"].map((name) => readFileSync(`examples/${name}.ts`, "utf8"));
const FRIENDS_LASERS = newGame({ minigame: "lasers", code: [`${minigame("lasers")}// a friend's`] });

async function editing(game = CLASSIC, opponent = undefined) {
  const tab = visit((world) => push(world.tick % 40 < 20 ? 1 : -1));
  tab.start(game, opponent);
  const editor = await tab.openEditor();
  const edit = (old, replacement) => {
    editor.type(editor.file.text.replace(old, replacement));
    return editor.run();
  };
  /** As another visit finds them. */
  const stored = async (group) => {
    await tab.database.flush();
    return (await visit().listed(group)).map(({ game }) => game);
  };
  return { ...tab, editor, edit, stored };
}

describe("a kept game", () => {
  test("follows each Run of the feature that it was kept with, also after a reload", async () => {
    const tab = await editing();
    tab.editor.run();
    await keep(tab, tab.session.doc);
    expect(tab.edit("PULL = 500", "PULL = 9")).toBeUndefined();
    expect([(await tab.stored("kept"))[0].code[0], await tab.stored("draft")]).toEqual([
      expect.stringContaining("PULL = 9"),
      [],
    ]);
    const later = await editing();
    later.edit("PULL = 9", "PULL = 7");
    expect(await later.stored("kept")).toEqual([later.session.game]);
  });

  test.each(["Unload", "a rewind and Escape"])("stays one game, and up to date, through %s", async (way) => {
    const tab = await editing(newGame({ minigame: "foosball" }));
    tab.session.step(100);
    tab.edit(/$/, "// one");
    await keep(tab, tab.session.doc);
    if (way === "Unload") tab.editor.unload();
    else await tab.session.seek(0).then(() => tab.play.playAgain());
    tab.edit("// one", "// two");
    await keep(tab, tab.session.doc);
    expect((await tab.stored("kept")).map(({ code }) => code)).toEqual([[`${minigame("foosball")}// two`]]);
  });

  test.each([false, true])("has an edit that was made while Keep was searching; kept before: %s", async (hasTwin) => {
    const court = newGame({ title: "Court" });
    const edited = newGame({ title: "Court", pieces: [{ Position: { y: 99 }, Solid: {} }] });
    for (const keepsItself of [false, true]) {
      clearStorage();
      const tab = await editing(court);
      if (hasTwin) tab.documents.create(court).keep();
      const { doc } = tab.session;
      const keeping = keep(tab, doc);
      doc.change(edited);
      // As the maker does.
      if (keepsItself) doc.keep();
      expect(await keeping).toBe(doc);
      expect(tab.session.doc.game).toEqual(edited);
      const stored = await tab.stored("kept");
      expect(stored.map(({ pieces }) => pieces.length).sort()).toEqual(hasTwin ? [0, 1] : [1]);
    }
  });

  test("is opened as it was last left, when an older match of it is continued", async () => {
    const tab = await editing(newGame({ title: "Court" }));
    tab.session.doc.keep();
    tab.session.step(400);
    await tab.save();
    tab.session.doc.change(newGame({ title: "Court", pieces: [{ Position: { y: 99 }, Solid: {} }] }));
    await tab.database.flush();
    const later = visit();
    await later.continue();
    expect([later.session.game.pieces.length, later.session.doc.game.pieces.length]).toEqual([0, 1]);
    await keep(later, later.session.doc);
    expect((await later.listed("kept")).map(({ game }) => game.pieces.length)).toEqual([0, 1]);
  });

  test("that a friend sent opens in the editor, and a Run or a loaded feature makes a copy", async () => {
    const tab = await editing(newGame({ minigame: "lasers" }));
    tab.edit(/$/, "// mine");
    tab.runner.load(GRAVITY);
    const sent = await tab.documents.receive(FRIENDS_LASERS);
    sent.keep();
    tab.open(sent, { against: "easy" });
    tab.editor.follow();
    expect(tab.editor.file.text).toMatch(/a friend's$/);
    await keep(tab, sent);
    tab.edit(/$/, " and mine");
    const games = await tab.stored("kept");
    expect([games.length, games]).toEqual([2, expect.arrayContaining([FRIENDS_LASERS, tab.session.game])]);
  });

  test("has its own best, whatever it is called", async () => {
    const tab = await editing();
    const own = tab.documents.create(newGame({ code: [COINS] }));
    own.keep();
    const easy = await tab.documents.receive(newGame({ code: [COINS.replace("coin, 50)", "coin, 900)")] }));
    tab.open(easy, { against: "easy" });
    tab.session.step(500);
    // It is still the friend's game that is being played.
    const { recordKey } = easy;
    tab.editor.follow();
    tab.editor.type("");
    tab.play.save();
    expect([own.recordKey, easy.recordKey, recordKey].map((key) => tab.records.bestUnder(key))).toEqual([
      undefined,
      undefined,
      tab.session.world.components.Score.points[2],
    ]);
  });

  test("is not deleted in place of a file that has only just been added", async () => {
    const { session, editor } = await editing(newGame({ code: [COINS] }));
    session.doc.keep();
    editor.addFile();
    expect(editor.canRemove).toBe(false);
  });

  test("stays when another game is pasted over it and run", async () => {
    const tab = await editing(newGame({ code: [COINS] }));
    tab.session.doc.keep();
    tab.edit(/.*/s, GRAVITY);
    await tab.database.flush();
    const texts = (await visit().listed("kept")).map(({ game, files }) => [
      ...game.code,
      ...files.map(({ text }) => text),
    ]);
    expect(texts).toEqual(
      expect.arrayContaining([
        [COINS, COINS],
        [GRAVITY, GRAVITY],
      ]),
    );
  });

  test("can be copied, and keeps its version", async () => {
    const tab = await editing(newGame({ code: [COINS] }));
    tab.session.doc.keep();
    tab.editor.doc.copy();
    tab.edit('title: "Coins"', 'title: "Gems"');
    expect((await tab.stored("kept")).map(titleOf).sort()).toEqual(["Coins", "Gems"]);
  });
});

describe("Run", () => {
  test("that is refused changes nothing, and marks the line", async () => {
    const { editor, edit, features } = await editing();
    editor.run();
    expect(() => edit('name: "gravity"', 'name: "my gravity"')).toThrow(/^Line 7: .*is no name/);
    expect([features.names, editor.doc.game.code, editor.hasUnrunText]).toEqual([["gravity"], [GRAVITY], true]);
    editor.revert();
    expect([editor.file.text, editor.hasUnrunText]).toEqual([GRAVITY, false]);
  });

  test("leaves a system off that the player has switched off, also in a drag", async () => {
    const { editor, edit, systems, session, play } = await editing();
    editor.run();
    systems.setEnabled("gravity", false);
    edit("500", "501");
    const actions = session.match.recording.actions.length;
    editor.type(editor.file.text.replace("501", "502"));
    editor.run(true);
    expect([systems.listOff(), session.match.recording.actions.length]).toEqual([["gravity"], actions]);
    await play.playAgain();
    expect(systems.listOff()).toEqual(["gravity"]);
  });

  test("that is refused in a drag leaves the last one that ran", async () => {
    const { editor, session } = await editing();
    const limited = (pull) =>
      GRAVITY.replace("500", pull).replace("systems:", "setUp() { if (PULL > 600) throw 1; }, systems:");
    const drag = (pull) => {
      editor.type(limited(pull));
      editor.run(pull !== 500);
    };
    for (const pull of [500, 550]) drag(pull);
    expect(() => drag(700)).toThrow();
    expect([session.game.code, editor.doc.game.code]).toEqual([[limited(550)], [limited(550)]]);
  });

  test("of a minigame lets two AIs play on, but for a game for one in the editor's rally", async () => {
    const [watching, rally] = [
      await editing(CLASSIC, TWO_AIS),
      await editing(CLASSIC, { ...TWO_AIS, isEndless: true }),
    ];
    for (const { runner } of [watching, rally]) runner.load(COINS);
    expect([watching, rally].map(({ session }) => session.world.rules.left)).toEqual(["normal", "player"]);
  });

  test("of a file that is dropped five times, over two visits, leaves one draft", async () => {
    for (const drops of [3, 2]) {
      const { editor, stored, documents } = await editing();
      editor.open(documents.create(CLASSIC));
      for (let drop = 0; drop < drops; drop++) await editor.openText(COINS).then(() => editor.run());
      expect([(await stored("draft")).length, editor.files.length]).toEqual([1, 1]);
    }
  });

  test("of one source leaves a game's other, and both can be opened", async () => {
    const { editor, edit, session } = await editing(newGame({ code: [GRAVITY, minigame("lasers")] }));
    expect(editor.files.map(({ text }) => text)).toEqual([GRAVITY, minigame("lasers")]);
    editor.open(editor.doc, editor.files[0].id);
    edit("500", "5");
    expect(session.game.code).toEqual([GRAVITY.replace("500", "5"), minigame("lasers")]);
  });
});

describe("what a game says of itself", () => {
  const retitled = (title) => COINS.replace('title: "Coins"', `title: ${title}`);

  test.each([
    ["My gates", "Phasers"],
    ["Arena", "Arena"],
  ])("a court called %s, whose code is retitled, is called %s", (title, result) => {
    const court = newGame({ title, mode: "custom", minigame: "lasers" });
    expect(titleOf(withSource(court, minigame("lasers").replace('"Lasers"', '"Phasers"')))).toBe(result);
  });

  test("a title that is joined is read, and one that is computed is written out", () => {
    const joined = `const NAME = "Gems";\n${retitled('NAME + "!"')}`;
    expect(readDeclaration(joined).minigame.title).toBe("Gems!");
    expect([joined, retitled('"gems".toUpperCase()')].map((source) => withSource(CLASSIC, source).title)).toEqual([
      undefined,
      "GEMS",
    ]);
  });

  test.each(["🏓", "❤️", "👨‍👩‍👧", "🇳🇿", "कि"])(
    "a title may have 40 of %s, in code and in a file, and no more",
    (sign) => {
      const open = (count) => [
        () => featureFrom(retitled(`"${sign.repeat(count)}"`)),
        () => openGameFile(exportGame({ game: CLASSIC }).replace('"mode"', `"title": "${sign.repeat(count)}", "mode"`)),
      ];
      for (const work of open(40)) expect(work).not.toThrow();
      for (const work of open(41)) expect(work).toThrow("at most 40 characters");
    },
  );

  test("a title in code loses its control characters", () => {
    expect(featureFrom(retitled('"A\\u001b[31m\\nB\\u0007"')).minigame.title).toBe("A B");
  });

  test.each([
    ["blitz", ""],
    ["smash", "First to 3"],
    ["lasers", "First to 3"],
  ])("a winning score in %s is announced only if it counts", (name, words) => {
    const source = minigame(name)
      .replace(/winningScore: \d+,/, "")
      .replace("players: 2,", "players: 2, winningScore: 3,");
    expect(describeGame(withSource(CLASSIC, source))).toBe(words);
  });

  test.each([
    ['"mode"', '"Title": "A", "mode"', /"Title".*title, mode/],
    ['"options": {', '"options": { "winningscore": 3', /"winningscore".*winningScore/],
    ['"game"', '"Suggested": {}, "game"', /"Suggested".*suggested/],
  ])("a file with a misspelt key is told the valid ones (%#)", (old, replacement, message) => {
    expect(() => openGameFile(exportGame({ game: CLASSIC }).replace(old, replacement))).toThrow(message);
  });

  test("no link is made that would be refused", async () => {
    const noise = (_, at) => createHash("shake256", { outputLength: 29_000 }).update(String(at)).digest("base64");
    await expect(fragmentFor({ game: newGame({ code: Array.from({ length: 6 }, noise) }) })).rejects.toThrow(
      "at most 200000",
    );
  });

  test("a fault inside a system is found before the game is sent", () => {
    const tryCode = (source) => () => finish(tryGame(newGame({ code: [source] })));
    expect(tryCode(GRAVITY)).not.toThrow();
    expect(tryCode(GRAVITY.replace("Velocity.y[ball]", "Velocty.y[ball]"))).toThrow(/line 18.*Velocty/);
  });
});
