/** Stands in for three.js's support for headsets, by scripts/lean-three.cjs. It has what the renderer asks with none. */
export class WebXRManager extends EventTarget {
  readonly enabled = false;
  readonly isPresenting = false;
  getEnvironmentBlendMode(): void {}
  setAnimationLoop(): void {}
  dispose(): void {}
}
