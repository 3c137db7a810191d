import { Quads } from "./quads";

const VERTEX_SHADER = `
uniform mat4 projectionMatrix, modelViewMatrix;
attribute vec3 position;
attribute vec4 disc;
varying vec3 local;
void main() {
  local = vec3(position.xy, disc.w);
  gl_Position = projectionMatrix * (modelViewMatrix * vec4(disc.xy + position.xy * disc.z, 0.0, 1.0));
}`;

const FRAGMENT_SHADER = `
precision highp float;
varying vec3 local;
void main() {
  gl_FragColor = vec4(clamp(local.z - local.z * dot(local.xy, local.xy), 0.0, 1.0));
}`;

/** Plain white discs, by the thousand. They have a quarter of a shape's values, and a shader of one line. */
export class Crowd extends Quads {
  unitsPerPixel = 1;

  constructor() {
    super(["disc"], { vertexShader: VERTEX_SHADER, fragmentShader: FRAGMENT_SHADER });
  }

  disc(x: number, y: number, radius: number): void {
    // The last value makes the edge a pixel wide.
    this.write(0, x, y, radius, radius / this.unitsPerPixel / 2);
    this.next();
  }
}
