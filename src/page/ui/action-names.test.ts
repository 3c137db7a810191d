import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ACTION_NAMES } from "./action-names";

const files = readdirSync("src", { recursive: true }).filter((file) => /(?<!\.test)\.(ts|html)$/.test(file));
const source = files.map((file) => readFileSync(`src/${file}`, "utf8")).join("");
const namesAfter = (start) =>
  new Set([...source.matchAll(new RegExp(`${start}([\\w-]+)"`, "g"))].map(([, name]) => name));

test("each action in the markup has a name, and each name has a handler", () => {
  expect(ACTION_NAMES).toEqual(expect.arrayContaining([...namesAfter('data-action="')]));
  expect([...namesAfter('on(?:Action|Pick)\\("')].sort()).toEqual([...ACTION_NAMES].sort());
});
