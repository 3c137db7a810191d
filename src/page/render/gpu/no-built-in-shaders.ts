/**
 * Stands in for the source of three.js's built-in materials, by scripts/lean-three.cjs. The game draws with raw
 * shaders only, and that source is a large part of the download.
 *
 * three.js reads each material's two shaders as it loads, and the chunks that they include when one is first drawn.
 */
export const ShaderChunk = new Proxy({} as Record<string, string>, {
  get(_, name): string {
    if (/_(vert|frag)$/.test(String(name))) return "#include <left_out>";
    throw new Error(
      "This build leaves out three.js's built-in shaders, so only RawShaderMaterial works. " +
        'To turn them on, remove "./scripts/lean-three.cjs" from the resolvers in .parcelrc.',
    );
  },
});
