const { dirname, join } = require("node:path");
const { Resolver } = require("@parcel/plugin");

// A Parcel resolver, named in .parcelrc. It leaves three.js's built-in shaders out of the download.
module.exports = new Resolver({
  resolve({ specifier, dependency }) {
    const isInThree = /[\\/]three[\\/]src\b/.test(dirname(dependency.sourcePath ?? ""));
    if (!isInThree || !specifier.endsWith("/ShaderChunk.js")) return null;
    return { filePath: join(__dirname, "../src/render/gpu/no-built-in-shaders.ts"), sideEffects: false };
  },
});
