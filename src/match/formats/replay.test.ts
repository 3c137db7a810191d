import fc from "fast-check";
import { expect, test } from "vitest";
import { mapValues } from "../../ecs/world";
import { defineFeature, real } from "../../kit/index";
import { goTo, MAX_COMMAND, MIN_COMMAND } from "../../sim/command";
import { random } from "../../sim/random";
import { advance, newMatch } from "../../testing";
import { hashWorld } from "../hash";
import { decodeCommands, encodeCommands } from "../recording/command-text";
import { finish } from "../work";
import { openReplay } from "./open-replay";
import { exportReplay } from "./replay";
import { decodeText } from "./text-file";

const original = advance(newMatch({ mode: "levels" }), 700, goTo(100));
original.act({ type: "skipLevel" });
advance(original, 700, goTo(-80));
const TEXT = exportReplay(original);
const HASH = hashWorld(original.world);

const hashOf = (text) => hashWorld(finish(openReplay(text)).world);
const changed = (change) => {
  const file = JSON.parse(TEXT);
  change(file);
  return JSON.stringify(file);
};
const reversed = (_, value) =>
  value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;

test.each([
  ["as it is", Buffer.from(TEXT)],
  ["with a byte-order mark", Buffer.from(`\ufeff${TEXT}`)],
  ["in UTF-16 LE", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["in UTF-16 BE", Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()],
  ["re-indented, with CRLF", Buffer.from(JSON.stringify(JSON.parse(TEXT), null, "\t").replaceAll("\n", "\r\n"))],
  ["with its keys reordered", Buffer.from(JSON.stringify(JSON.parse(TEXT), reversed))],
])("a replay plays the same %s", (_, bytes) => {
  expect(hashOf(decodeText(bytes))).toBe(HASH);
});

test.each([
  ["Latin-1", Buffer.from('title: "Café"', "latin1")],
  ["UTF-16 with no mark", Buffer.from(TEXT, "utf16le")],
])("a file in %s is told to be saved as UTF-8", (_, bytes) => {
  expect(() => decodeText(bytes)).toThrow("Save it as UTF-8");
});

test("a replay plays the same under a retuned AI", () => {
  expect(hashOf(changed((file) => Object.assign(file.rules.skills[1], { aimError: 900, reactionTicks: 1 })))).toBe(
    HASH,
  );
});

test("a replay uses its own level table", () => {
  const file = changed(({ rules }) => Object.assign(rules.levelTable[1], { balls: 5 }));
  expect(() => hashOf(file)).toThrow(/plays differently by tick 720/);
});

test.each([
  ["empty", " ", /empty/],
  ["truncated", TEXT.slice(0, -40), /truncated/],
  ["not JSON", "\x89PNG", /not a Pong replay/],
  ["foreign", '{"name":"x"}', /not a Pong replay/],
  ["null", "null", /not a Pong replay/],
  ["no text", 5, /as text/],
  ["newer", changed((file) => (file.version = 99)), /newer game: its version is 99/],
  ["over 16 MB", TEXT + " ".repeat(2 ** 24), /at most 16 MB/],
  ["over 6 hours", changed((file) => (file.ticks = 6 * 3600 * 120 + 1)), /at most 6 hours/],
  [
    "too heavy",
    changed((file) => Object.assign(file, { ticks: 50_001, rules: { ...file.rules, balls: 10_000 } })),
    /ticks × balls/,
  ],
  ["wrong in a rule", changed((file) => (file.rules.zones.gain = "fast")), /rules\.zones\.gain/],
  ["wrong in a feature's rule", changed((file) => (file.rules.arcade.slowFactor = 9)), /arcade\.slowFactor must be/],
  [
    "wrong in a hash",
    changed((file) => (file.hashes[5] = "0".repeat(16))),
    /by tick 600\. It may have been recorded with other code/,
  ],
  [
    "wrong in its last command",
    changed(
      (file) => (file.commands.left = encodeCommands(1400, (tick) => goTo(tick < 700 ? 100 : tick < 1399 ? -80 : 0))),
    ),
    /by tick 1400/,
  ],
  ["short of hashes", changed((file) => file.hashes.pop()), /has 11 hashes, and needs 12/],
  ["short of commands", changed((file) => (file.commands.left = "B")), /break off at tick 1 of 1400/],
  ["late with an action", changed((file) => (file.actions[0].tick = 9999)), /tick 9999 is out of place/],
])("a file that is %s gets a message that says so", (_, text, message) => {
  expect(() => hashOf(text)).toThrow(message);
});

test("an export from the middle of a tick holds the ticks before it, and leaves the match there", () => {
  const match = advance(newMatch(), 500, goTo(100));
  const text = exportReplay(match);
  for (let done = 0; done < 4; done++) match.stepSystem(goTo(0), 0);
  match.act({ type: "switch", system: "ai", enabled: false });
  const hash = hashWorld(match.world);
  expect(exportReplay(match)).toBe(text);
  expect([match.cursor, hashWorld(match.world)]).toEqual([4, hash]);
});

test("an export holds commands that have arrived and are not played yet, as a spectator's are", () => {
  const match = advance(newMatch({ mode: "versus" }), 470);
  for (let tick = 0; tick < 20; tick++) match.recording.append(0, 0);
  expect(exportReplay(match)).toBe(exportReplay(advance(newMatch({ mode: "versus" }), 490)));
});

test("a file damaged anywhere either ends the same or is refused with one of our messages", () => {
  const damage = fc.tuple(
    fc.nat(TEXT.length),
    fc.nat(12),
    fc.string({ unit: fc.constantFrom(...'019-e.,:"{}[]aZ_'), maxLength: 6 }),
  );
  let refused = 0;
  const property = fc.property(fc.noBias(damage), ([at, cut, inserted]) => {
    let hash = HASH;
    try {
      hash = hashOf(TEXT.slice(0, at) + inserted + TEXT.slice(at + cut));
    } catch (error) {
      refused++;
      expect(error.message).toMatch(/^This (is|file|replay|match)\b/);
      expect(error.message).not.toMatch(/Cannot read|is not a function|is not iterable/);
    }
    expect(hash).toBe(HASH);
  });
  fc.assert(property, { seed: 4, numRuns: 3000 });
  expect(refused).toBeGreaterThan(2000);
});

test("any commands survive being written as text", () => {
  const runs = fc.array(fc.tuple(fc.integer({ min: MIN_COMMAND, max: MAX_COMMAND }), fc.integer({ min: 1, max: 600 })));
  const property = fc.property(runs, (list) => {
    const commands = list.flatMap(([command, ticks]) => new Array(ticks).fill(command));
    const text = encodeCommands(commands.length, (tick) => commands[tick]);
    expect([...decodeCommands(commands.length, text)]).toEqual(commands);
  });
  fc.assert(property, { seed: 5 });
});

test("a match that is saved as it goes, and rewound, gives the same text as one that is saved once", () => {
  const [often, once] = [true, false].map((isSaved) => {
    const match = newMatch();
    for (const [index, ticks] of [300, 1, 50, 200, 7, 90].entries()) {
      if (index === 4) finish(match.seek(320));
      if (index === 4) match.act({ type: "edit", id: 4, component: "Position", fields: { y: 9 } });
      advance(match, ticks, goTo(40 * (index >> 1)));
      if (isSaved) exportReplay(match);
    }
    return exportReplay(match);
  });
  expect(often).toBe(once);
});

test("five minutes stay under 150 KB, even if the mouse jumps anywhere on every tick", () => {
  const match = newMatch({ winningScore: 0 });
  while (match.world.tick < 5 * 60 * 120) match.step(goTo(720 * random(match.world, 99, 0) - 360));
  expect(exportReplay(match).length).toBeLessThan(150_000);
});

test("a replay says what its hashes cover, and a component or a field that it doesn't list is left out", () => {
  const fields = { a: real(0, 9, 1), b: real(0, 9, 2) };
  const featureWith = (components) => [
    defineFeature({ name: "own", components, adds: { paddle: mapValues(components, () => ({})) } }),
  ];
  const text = exportReplay(advance(newMatch({ features: featureWith({ Old: fields }) }), 500));
  const grown = featureWith({ New: fields, Old: { c: real(0, 9, 3), b: fields.b, a: fields.a } });
  expect(finish(openReplay(text, grown)).world.query("New")).toHaveLength(2);
  expect(() => finish(openReplay(text, featureWith({ Old: { a: fields.a } })))).toThrow("This game lacks Old.b.");
  expect(() => finish(openReplay(text, featureWith({ Old: { ...fields, b: fields.a } })))).toThrow("by tick 0");
});

test("a replay's systems run in the order that it lists, whatever this game's is", () => {
  const push = { name: "push", run: ({ components }) => components.Velocity.x[4]++ };
  const featureAt = (place) => [defineFeature({ name: "own", systems: [{ ...push, ...place }] })];
  const match = advance(newMatch({ features: featureAt({ before: "movement" }) }), 500);
  const { world } = finish(openReplay(exportReplay(match), featureAt({ after: "movement" })));
  expect(hashWorld(world)).toBe(hashWorld(match.world));
});
