import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const FOLDERS = ["src", "static", "scripts", "examples"];
const FILES = [
  "docs/kit.md",
  "package.json",
  "package-lock.json",
  "tsconfig.json",
  ".parcelrc",
  ".terserrc",
  "LICENSE",
];
const STAMP = "lib/.stamp";

function filesIn(folder) {
  const paths = existsSync(folder) ? readdirSync(folder, { recursive: true }).map((name) => join(folder, name)) : [];
  return paths.filter((path) => path !== join(STAMP) && statSync(path, { throwIfNoEntry: false })?.isFile()).sort();
}

/** A hash of all that goes into a build. */
export function hashInputs() {
  const hash = createHash("sha256").update(JSON.stringify([process.env.PONG_SERVER, process.env.SITE_URL]));
  // Parcel reads these too.
  const envFiles = readdirSync(".").filter((name) => name.startsWith(".env") && statSync(name).isFile());
  for (const file of [...FILES, ...envFiles, ...FOLDERS.flatMap(filesIn)])
    hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest("hex");
}

/** With the names of what came out, so that a build which has lost a file is made again. */
function stampFor(inputs) {
  return [inputs, ...["dist", "lib"].flatMap(filesIn)].join("\n");
}

export function isBuiltFrom(inputs) {
  return existsSync(STAMP) && readFileSync(STAMP, "utf8") === stampFor(inputs);
}

export function markBuiltFrom(inputs) {
  writeFileSync(STAMP, stampFor(inputs));
}
