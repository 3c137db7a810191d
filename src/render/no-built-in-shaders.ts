/**
 * Stands in for the source of three.js's built-in materials, by an alias in package.json. The game
 * draws with raw shaders only, and that source is a large part of the download.
 */
export const ShaderChunk: Record<string, string> = {};
