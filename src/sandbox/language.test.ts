import { readFileSync } from "node:fs";
import variant from "@jitl/quickjs-wasmfile-release-sync";
import fc from "fast-check";
import { newQuickJSWASMModuleFromVariant } from "quickjs-emscripten-core";
import { expect, test } from "vitest";
import { bundleGuest } from "../../scripts/macros.cjs";
import { MINIGAMES } from "../catalog/minigames/index";
import { openReplay } from "../match/formats/open-replay";
import { exportReplay } from "../match/formats/replay";
import { declaredName, featureFrom } from "../match/setup/sources";
import { finish } from "../match/work";
import { advance, newMatch } from "../testing";
import { startSandbox } from "./compile";
import { isDeclarative } from "./declarative";
import { LIMITS } from "./limits";
import { parse } from "./parse";

await startSandbox(bundleGuest());

const featureWith = (code, name = "mine") =>
  `export default { name: "${name}", systems: [{ name: "${name}", run(world) {\n${code}\n} }] };`;

function notesOf(text) {
  const match = newMatch({ features: [] });
  match.act({ type: "load", text });
  return advance(match, 1).world.notes;
}
const logged = (code) => notesOf(featureWith(code)).map(({ text }) => text);

test.each([
  ["[1, 2].flatMap((n) => [n, n])", "[1, 1, 2, 2]"],
  ['new (class extends Error { constructor() { super("steep"); this.name = "Oops"; } })()', "Oops: steep"],
  ['(() => { const point = {}; point.toString = () => "here"; return point + "!"; })()', "here!"],
  ["new (function Made() { this.by = new.target.name; })()", 'Made {by: "Made"}'],
  ["(function () { return [].slice.call(arguments, 1); })(1, 2, 3)", "[2, 3]"],
  ["JSON.stringify([new Map([[1, 2]]), () => 1])", "[{},null]"],
  ["[].map instanceof Function, [].map.name, [].map.length", "true map 1"],
  ['"Ball" in world.components, "Moon" in world.components, world.hasOwnProperty("tick")', "true false true"],
  [`(function down(n) { return n && 1 + down(n - 1); })(${LIMITS.depth})`, `${LIMITS.depth}`],
  [`(function down(n) { if (n) [n - 1].forEach(down); return n; })(${LIMITS.depthThroughBuiltIns})`, "200"],
  ['new Error("steep"), [undefined], NaN, -0, Symbol("s")', "Error: steep [undefined] NaN -0 Symbol(s)"],
  ["((self) => Object.assign(self, { self }))({})", "{self: [Circular]}"],
  ["{ get never() { throw 1; } }, new Set([1]), new Map([[1, [2]]]), /a/g", "{never: (…)} Set {1} Map {1 => [2]} /a/g"],
  ['"%c%d%% of %s", "color: red", 2.5, "it", 7', "2%% of it 7"],
])("console.log(%s) shows %s", (code, shown) => expect(logged(`console.log(${code})`)).toEqual([shown]));

test("the world can be logged, and each of a browser's ways to log works", () => {
  const code = `console.log(world); console.table([1]); console.debug(2); console.time(); console.timeEnd();
    console.assert(true, "no"); console.assert(false, "yes"); console.log(world.components.Position);`;
  expect(logged(code)).toEqual([
    expect.stringMatching(/^\{tick: \(…\), rules: \{/),
    "[1]",
    "2",
    "Assertion failed: yes",
    expect.stringMatching(/^\{x: Float64Array \[0, 0, -576/),
  ]);
});

test.each([
  'const f = { name: "odd" }; export { f as default };',
  'export { f as default }; const f = { name: "odd" };',
  'const f = { name: "odd" }; export /* the one */ default (f)',
  '```ts\nexport default { name: "odd" };\n```',
  'Here it is:\r\n\r\n```typescript\r\nexport default { name: "odd" };\r\n```\r\nIt doesn\'t do much.',
  '/*\n```ts\nexport default { name: "even" };\n```\n*/\nexport default { name: "odd" }; // name: "last"',
  '#!/usr/bin/env node\nconst console = LEFT; export default { name: "odd" }\nimport { LEFT } from "pong-ecs"',
])("%j is a feature", (text) => {
  expect([declaredName(text), featureFrom(text).name]).toEqual(["odd", "odd"]);
});

test("an error names its own line, whatever comments and destructurings are around it", () => {
  const code = "const a = world.tick;\n// Velocty\n// two\nconst {\n  Position,\n  Velocty,\n} = world.components;";
  expect(notesOf(featureWith(code))).toMatchObject([{ line: 7 }]);
  expect(notesOf(featureWith("world.query();\n\nconst [first] = 5;"))).toMatchObject([{ line: 4 }]);
  expect(notesOf(`Try this:\n~~~\n${featureWith("world.nothing")}\n~~~`)).toMatchObject([{ line: 4 }]);
});

test("what a top level logs before it fails is kept with the error", () => {
  expect(() => featureFrom('console.log("so far");\nnull.x;')).toThrow(
    expect.objectContaining({ line: 2, logs: [{ text: "so far", line: 1 }] }),
  );
});

test("a run's garbage is collected, cycles too", () => {
  const match = newMatch({ features: [] });
  const code =
    "const grid = new Float64Array(144_000); const fill = (n) => n && grid.fill(n, n, n + 1) && fill(n - 1); fill(3);";
  match.act({ type: "load", text: featureWith(code) });
  expect(advance(match, 300).world.notes).toEqual([]);
});

test("a run that needs most of the memory gets it, whatever earlier runs have left", () => {
  const match = newMatch({ features: [] });
  const code = `const grid = new Uint8Array(world.tick % 2 ? 45e6 : 20e6); const keep = () => [grid, keep];
    world.spawn({ Position: {} });`;
  const before = match.world.query("Position").length;
  match.act({ type: "load", text: featureWith(code) });
  expect([advance(match, 6).world.notes, match.world.query("Position").length]).toEqual([[], before + 6]);
});

test.each(["grow()", "try { grow(); } catch {}"])("%s fills the memory: it stops alone, in its replay too", (call) => {
  const match = newMatch({ features: [] });
  const greedy = `const all = []; const grow = () => all.push(new Float64Array(1e6)) && grow(); if (world.tick > 4) ${call}`;
  for (const text of [featureWith("world.query();", "good"), featureWith(greedy)]) match.act({ type: "load", text });
  const again = finish(openReplay(exportReplay(advance(match, 9))));
  for (const { world } of [match, again])
    expect(world.notes).toMatchObject([{ stopped: "mine", tick: 5, text: expect.stringContaining("64 MB") }]);
  match.act({ type: "load", text: featureWith("console.log(1)") });
  expect([advance(match, 1).world.off.size, match.world.notes.at(-1).text]).toEqual([0, "1"]);
});

const ARRAY_METHODS = Object.getOwnPropertyNames(Array.prototype).filter(
  (name) => !/length|constructor|keys|values|entries/.test(name),
);
const STRING_METHODS = "indexOf lastIndexOf includes split replace replaceAll".split(" ");
const item = fc.constantFrom(
  ..."0 1 -1 2 1.5 NaN Infinity undefined null true 'a' '' '1' [] [1,[2,[3,,4]]] {} /a/g".split(" "),
);
const list = fc.array(fc.oneof(item, fc.constant("")), { maxLength: 4 }).map((items) => `[${items}]`);
const target = fc.oneof(
  list,
  item,
  list.map((items) => `{ ...${items}, length: 3 }`),
  list.map((items) => `{ ...${items}, get length() { seen.push("length"); return "2"; } }`),
  list.map((items) => `{ ...${items}, length: 2, [Symbol.isConcatSpreadable]: ${items.length % 2} }`),
  list.map((items) => `Object.freeze(${items})`),
  list.map((items) => `(class Own extends Array {}).from(${items})`),
  fc.constantFrom(
    "'banana'",
    "new String('aba')",
    "new Float64Array([3, 1])",
    "{ toString: () => seen.push('text') + 'a' }",
  ),
);
const callback = fc
  .constantFrom("given[0]", "[given[1], [2]]", "given[1] > 0", "this")
  .map(
    (result) =>
      `Object.assign(function (...given) { seen.push(given.length, given.at(-1) === target); return ${result}; }, { toString: () => "f" })`,
  );
const args = fc.array(fc.oneof(item, callback, target), { maxLength: 3 });

test.each([
  ["Array", ARRAY_METHODS],
  ["String", STRING_METHODS],
])("each of %s's guarded methods does what the engine's own does", async (kind, methods) => {
  const plain = (await newQuickJSWASMModuleFromVariant(variant)).newContext();
  for (const method of methods) {
    const cases = fc.sample(fc.tuple(target, args), { seed: 25, numRuns: 60 }).map(
      ([self, given]) => `(() => {
        const seen = [], target = ${self};
        const tell = (_, value) => typeof value === "function" ? "f" : Array.isArray(value) ? { ...value, n: value.length, kind: value.constructor.name } : value === undefined || value !== value ? String(value) : value;
        try { const result = ${kind}.prototype.${method}.call(target, ${given}); return JSON.stringify([result === target, [...seen], result, target], tell); }
        catch (error) { return error.name; }
      })()`,
    );
    for (const code of [cases.slice(0, 30), cases.slice(30)]) {
      const expected = JSON.parse(plain.getString(plain.evalCode(`"use strict"; JSON.stringify([${code}])`).unwrap()));
      const actual = logged(`const [wanted, all] = [${JSON.stringify(expected)}, [${code}]];
        all.forEach((each, at) => each === wanted[at] || console.log("${method}", at, each));`);
      expect(actual, actual.map((line) => [code, expected].map((all) => all[line.split(" ")[1]])).join()).toEqual([]);
    }
  }
});

test.each([
  ["sorts a list that is in order", "const list = [1, 2];", "list.sort(); console.log(list[0])", ["1", "1", "1"]],
  ["steps an iterator", "const each = [1, 2].values();", "console.log(each.next().value)", ["1", "1", "1"]],
  ["steps a regex", "const RE = /a/g;", 'RE.test("aaaa"); console.log(RE.lastIndex)', ["1", "1", "1"]],
  ["calls a bound push", "const add = [].push.bind([]);", "console.log(add(1))", ["1", "1", "1"]],
  [
    "counts in a static block",
    "class A { static { let n = 0; A.next = () => ++n; } }",
    "console.log(A.next())",
    ["1", "1", "1"],
  ],
  ["asks about freezing", "const list = [];", "console.log(Object.isFrozen(list))", ["false", "false", "false"]],
  [
    "hides a try",
    "const S = { a: 0 };",
    "/a\\/\\//; try { S.a = 1; S.a = 0; console.log(1) } catch { console.log(2) }",
    ["1", "1", "1"],
  ],
  [
    "uses its arguments",
    "const next = () => (arguments.n = (arguments.n ?? 0) + 1);",
    "console.log(next())",
    ["1", "1", "1"],
  ],
  ["swaps a function", "let f = () => 1;", "console.log(f()); f = () => 2", ["1", "1", "1"]],
  ["hides a mark", "const box = {};", "console.log(box[Symbol.match] ?? 1); box[Symbol.match] = 2", ["1", "1", "1"]],
  ["is idle until its tick", "", "if (world.tick === 2) console.log(1)", ["1"]],
  [
    "is idle until chance says",
    "",
    "const n = world.random(); if (n > -1) console.log(n < 1)",
    ["true", "true", "true"],
  ],
])("each run of a system that %s is as if it were the first", (_, top, code, logs) => {
  const match = newMatch({ features: [] });
  match.act({ type: "load", text: top + featureWith(code) });
  expect(advance(match, 3).world.notes.map(({ text }) => text)).toEqual(logs);
});

test.each(MINIGAMES)("$name is evaluated only once", ({ name }) => {
  const [code, program] = parse(readFileSync(`src/catalog/minigames/${name}.ts`, "utf8"));
  expect(isDeclarative(program, code)).toBe(true);
});
