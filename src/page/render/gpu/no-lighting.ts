/** Stands in for three.js's shadows, reflections and tone mapping, which only its built-in materials use. See scripts/lean-three.cjs. */

export class WebGLShadowMap {
  readonly enabled = false;

  render(): void {}
}

function leftOut(): never {
  throw new Error("This build of three.js has no lighting. Take no-lighting.ts out of scripts/lean-three.cjs.");
}

export { leftOut as getDFGLUT, leftOut as PMREMGenerator, leftOut as WebGLOutput };
