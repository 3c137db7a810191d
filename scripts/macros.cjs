const { readdirSync, readFileSync } = require("node:fs");
const { resolve } = require("node:path");
const { buildSync } = require("esbuild");

// Parcel runs these as it builds, and puts what they return in place of the call. Tests call them directly.

/** All that runs inside the sandbox, as one script. */
function bundleGuest() {
  const { outputFiles, metafile } = buildSync({
    entryPoints: ["src/sandbox/guest/main.ts"],
    bundle: true,
    minify: true,
    globalName: "guest",
    target: "es2022",
    metafile: true,
    write: false,
  });
  for (const file of Object.keys(metafile.inputs)) this?.invalidateOnFileChange?.(resolve(file));
  return outputFiles[0].text;
}

const PRESENTERS = "render/effects render/render-system ui/hud ui/announcer audio/audio controls/rumble";

/** For the editor and the debugger to show. */
function readSources() {
  const listed = ["src/features", "src/catalog/minigames", "src/sim/systems", "examples"].flatMap((folder) => {
    this?.invalidateOnFileCreate?.({ glob: resolve(folder, "*.ts") });
    return readdirSync(folder).flatMap((name) => (/^index|\.test\./.test(name) ? [] : `${folder}/${name}`));
  });
  const files = [...listed, "docs/kit.md", ...PRESENTERS.split(" ").map((name) => `src/page/${name}.ts`)];
  for (const file of files) this?.invalidateOnFileChange?.(resolve(file));
  return Object.fromEntries(files.map((file) => [file, readFileSync(file, "utf8")]));
}

module.exports = { bundleGuest, readSources };
