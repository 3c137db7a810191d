const { resolve } = require("node:path");
const { Transformer } = require("@parcel/plugin");
const { buildSync } = require("esbuild");
const { readDeclarations } = require("./declarations.cjs");

// A Parcel transformer, named in .parcelrc, for the editor's language service. Parcel takes 12 s over TypeScript, and esbuild one.
module.exports = new Transformer({
  transform({ asset }) {
    const declarations = readDeclarations();
    const { outputFiles, metafile } = buildSync({
      entryPoints: [asset.filePath],
      bundle: true,
      minify: true,
      target: "es2022",
      define: { DECLARATIONS: JSON.stringify(JSON.stringify(declarations)) },
      logLevel: "error",
      metafile: true,
      write: false,
    });
    const sources = Object.keys(declarations).flatMap((path) => path.match(/(?<=^\/pong-ecs\/).*(?=\.d\.ts)/) ?? []);
    for (const file of [...Object.keys(metafile.inputs), ...sources.map((path) => `src/${path}.ts`)])
      if (!file.startsWith("(disabled)")) asset.invalidateOnFileChange(resolve(file));
    asset.type = "js";
    asset.bundleBehavior = "isolated";
    asset.setCode(outputFiles[0].text);
    return [asset];
  },
});
