import {
  BufferAttribute,
  BufferGeometry,
  CustomBlending,
  DynamicDrawUsage,
  OneFactor,
  Points,
  RawShaderMaterial,
} from "three";
import { BALL_RADIUS } from "../../../sim/court";

const FIRST_CAPACITY = 256;

const VERTEX_SHADER = `
precision highp float;
uniform mat4 projectionMatrix, modelViewMatrix;
uniform float diameter;
attribute vec2 position;
void main() {
  gl_Position = projectionMatrix * (modelViewMatrix * vec4(position, 0.0, 1.0));
  gl_PointSize = diameter;
}`;

/** Scaled by the diameter, the edge is a pixel wide. */
const FRAGMENT_SHADER = `
precision highp float;
uniform float diameter;
void main() {
  vec2 local = gl_PointCoord - 0.5;
  gl_FragColor = vec4(clamp(diameter * (0.25 - dot(local, local)), 0.0, 1.0));
}`;

/** Plain white balls, by the thousand. Each is a point sprite: one vertex, where a quad has four. */
export class Crowd {
  readonly mesh = new Points(
    new BufferGeometry(),
    new RawShaderMaterial({
      uniforms: { diameter: { value: 1 } },
      vertexShader: VERTEX_SHADER,
      fragmentShader: FRAGMENT_SHADER,
      blending: CustomBlending,
      blendSrc: OneFactor,
      depthTest: false,
    }),
  );
  private positions = new Float32Array();
  private count = 0;
  private hasChanged = false;

  constructor() {
    this.mesh.frustumCulled = false;
    this.grow(FIRST_CAPACITY);
  }

  set unitsPerPixel(value: number) {
    this.mesh.material.uniforms.diameter.value = (2 * BALL_RADIUS) / value;
  }

  ball(x: number, y: number): void {
    const { positions } = this;
    const at = 2 * this.count++;
    this.hasChanged ||= positions[at] !== Math.fround(x) || positions[at + 1] !== Math.fround(y);
    positions[at] = x;
    positions[at + 1] = y;
    if (at + 2 === positions.length) this.grow(2 * this.count);
  }

  /** Hands the balls to the next render, and starts again from none. Returns false if they are as they were. */
  flush(): boolean {
    const { mesh, count } = this;
    const hasChanged = this.hasChanged || mesh.geometry.drawRange.count !== count;
    this.count = 0;
    this.hasChanged = false;
    mesh.geometry.setDrawRange(0, count);
    mesh.visible = count > 0;
    if (hasChanged) mesh.geometry.attributes.position.needsUpdate = true;
    return hasChanged;
  }

  private grow(capacity: number): void {
    const positions = new Float32Array(2 * capacity);
    positions.set(this.positions);
    this.positions = positions;
    this.mesh.geometry.dispose();
    this.mesh.geometry = new BufferGeometry().setAttribute(
      "position",
      new BufferAttribute(positions, 2).setUsage(DynamicDrawUsage),
    );
  }
}
