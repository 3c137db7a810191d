import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The parts that are large, or no use offline. The service worker keeps each only once it has been asked for. */
const KEPT_ON_DEMAND = ["online", "editor", "language-worker", "sandbox", "sources"];
/** The parts that lead beyond one game, which that game's own site goes without. */
const NOT_ON_A_WEBSITE = [
  ...["shelf", "custom", "records", "tour-map", "tour", "courts", "maker-scene", "game", "share", "zip", "open-file"],
  ...["online", "debugger", "editor", "language-worker", "sources", "service-worker"],
];
/** What a page needs only to be installed, or to be shown in a chat. */
const FOR_OTHERS = /^(preview\.|manifest\.|icon-)/;

/**
 * Which of the built files are needed for what. The page's retry of a failed fetch, the service worker and an export all
 * go by this. It starts from what list-parts.cjs has learned of Parcel's bundles.
 */
export function manifestOf(site) {
  const parts = JSON.parse(readFileSync(join(site, "parts.json"), "utf8"));
  const files = readdirSync(site).filter((name) => !/\.(map|json|html|txt)$|^service-worker/.test(name));
  const without = (names) => {
    const unknown = names.find((name) => !parts[name]);
    if (unknown) throw new Error(`scripts/manifest.js names the part "${unknown}", which the build doesn't have.`);
    const usersOf = (file) => Object.keys(parts).filter((name) => parts[name].includes(file));
    return files.filter((file) => usersOf(file).length === 0 || usersOf(file).some((name) => !names.includes(name)));
  };
  return {
    parts,
    files,
    offline: without(KEPT_ON_DEMAND).filter((file) => file !== "preview.jpg"),
    website: [...without(NOT_ON_A_WEBSITE).filter((file) => !FOR_OTHERS.test(file)), "licenses.txt"],
  };
}
