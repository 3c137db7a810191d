import { afterEach, expect, test, vi } from "vitest";
import { reloadIfStale } from "./missed-save";

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

test.each([
  ["the same script", "old", 200, 0],
  ["a newer one", "new", 200, 1],
  ["a failed build's error page", "Oops", 500, 0],
])("when the dev server has %s, the page reloads only for a save", async (_, text, status, reloads) => {
  const reload = vi.fn();
  vi.spyOn(performance, "getEntriesByType").mockReturnValue([{ name: "main.js" }]);
  vi.stubGlobal("location", { reload });
  vi.stubGlobal("fetch", async (_, { cache }) =>
    cache === "no-store" ? new Response(text, { status }) : new Response("old"),
  );
  await reloadIfStale();
  expect(reload).toHaveBeenCalledTimes(reloads);
});
