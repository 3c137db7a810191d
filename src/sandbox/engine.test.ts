import { QuickJSContext } from "quickjs-emscripten-core";
import { afterEach, expect, test, vi } from "vitest";
import { bundleGuest } from "../../scripts/macros.cjs";
import { Engine } from "./engine";
import { prepare } from "./prepare";

afterEach(() => vi.restoreAllMocks());

const guest = bundleGuest();
const spyOnCalls = () => vi.spyOn(QuickJSContext.prototype, "callFunction");
function trap() {
  throw new WebAssembly.RuntimeError("Out of bounds memory access");
}

test("an engine that traps as it starts gives way to one that works", async () => {
  spyOnCalls().mockImplementationOnce(trap);
  const engine = await Engine.start(guest);
  expect(engine.call(prepare('export default { name: "plain" }'), {})).toMatchObject({ value: { name: "plain" } });
});

test("a start that always traps is given up, with its cause", async () => {
  const calls = spyOnCalls().mockImplementation(trap);
  await expect(Engine.start(guest)).rejects.toThrow("Out of bounds");
  expect(calls).toHaveBeenCalledTimes(3);
});
