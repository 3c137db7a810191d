import { expect, test } from "vitest";
import { framesOf } from "./stack";

test.each([
  [
    "V8",
    "Error\n    at Object.run (http://localhost:1234/main.js:9:4)\n    at Array.map (<anonymous>)\n    at http://localhost:1234/@a/b.js:2:1",
  ],
  [
    "Firefox and Safari",
    "run@http://localhost:1234/main.js:9:4\nmap@[native code]\n@http://localhost:1234/@a/b.js:2:1\n",
  ],
])("a stack as %s writes it", (_, stack) => {
  expect(framesOf(stack)).toEqual([
    { name: "run", file: "http://localhost:1234/main.js", line: 9, column: 4 },
    { name: "", file: "http://localhost:1234/@a/b.js", line: 2, column: 1 },
  ]);
});
