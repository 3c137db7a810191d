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

function presenterFiles() {
  const files = readdirSync("src/page", { recursive: true }).map((name) => `src/page/${name.replaceAll("\\", "/")}`);
  const isPresenter = (file) => /(implements|\):) Presenter\b/.test(readFileSync(file, "utf8"));
  return files.filter((file) => /\/[^./][^/]*\.tsx?$/.test(file) && isPresenter(file));
}

/** For the editor and the debugger to show. */
function readSources() {
  const listed = ["src/features", "src/catalog/minigames", "src/sim/systems", "examples"].flatMap((folder) => {
    this?.invalidateOnFileCreate?.({ glob: resolve(folder, "*.ts") });
    return readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isFile() && /^[^.].*\.ts$/.test(entry.name) && !/^index\.|\.test\./.test(entry.name))
      .map(({ name }) => `${folder}/${name}`);
  });
  const files = [...listed, "docs/kit.md", ...presenterFiles()];
  for (const file of files) this?.invalidateOnFileChange?.(resolve(file));
  return Object.fromEntries(files.map((file) => [file, readFileSync(file, "utf8")]));
}

module.exports = { bundleGuest, readSources };
