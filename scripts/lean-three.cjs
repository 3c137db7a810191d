const { basename, dirname, join } = require("node:path");
const { Resolver } = require("@parcel/plugin");

const STAND_INS = {
  "ShaderChunk.js": "no-built-in-shaders.ts",
  "WebXRManager.js": "no-headsets.ts",
  "WebGLShadowMap.js": "no-lighting.ts",
  "PMREMGenerator.js": "no-lighting.ts",
  "DFGLUTData.js": "no-lighting.ts",
  "WebGLOutput.js": "no-lighting.ts",
};

// A Parcel resolver, named in .parcelrc. It leaves large parts of three.js, which the game never uses, out of the download.
module.exports = new Resolver({
  resolve({ specifier, dependency }) {
    const isInThree = /[\\/]three[\\/]src\b/.test(dirname(dependency.sourcePath ?? ""));
    const standIn = isInThree && STAND_INS[basename(specifier)];
    return standIn ? { filePath: join(__dirname, "../src/page/render/gpu", standIn), sideEffects: false } : null;
  },
});
