const { execFileSync } = require("node:child_process");
const { mkdtempSync, readFileSync, rmSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join, posix } = require("node:path");

/** The language's own declarations, and those of this build's kit, by the paths that the language service knows them by. */
function readDeclarations() {
  const folder = mkdtempSync(join(tmpdir(), "pong-types-"));
  const files = {};
  const add = (path, file, linksIn) => {
    if (path in files) return;
    files[path] = readFileSync(file(path), "utf8");
    for (const link of linksIn(files[path], path)) add(link, file, linksIn);
  };
  try {
    // A type error elsewhere must not stop `npm run dev`.
    const options = ["-p", "scripts/tsconfig.types.json", "--noCheck", "--outDir", join(folder, "pong-ecs")];
    execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...options]);
    add("/pong-ecs/kit/index.d.ts", (path) => join(folder, path), importsIn);
    add("/lib.esnext.d.ts", (path) => join("node_modules/typescript6/lib", path), librariesIn);
    return files;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function importsIn(text, path) {
  return (text.match(/(?<=(?:from |import\()")\.[^"]*/g) ?? []).map((link) => `${posix.join(path, "..", link)}.d.ts`);
}

function librariesIn(text) {
  return (text.match(/(?<=<reference lib=")[^"]*/g) ?? []).map((name) => `/lib.${name}.d.ts`);
}

module.exports = { readDeclarations };
