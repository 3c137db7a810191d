import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ShaderChunk } from "./no-built-in-shaders";

test("a built-in material's shader fails with the way to turn it on, and that line is in .parcelrc", () => {
  const [, chunk] = /<(\w+)>/.exec(ShaderChunk.meshbasic_vert);
  expect(() => ShaderChunk[chunk]).toThrow('remove "./scripts/lean-three.cjs" from the resolvers in .parcelrc');
  expect(JSON.parse(readFileSync(".parcelrc", "utf8")).resolvers).toContain("./scripts/lean-three.cjs");
});
