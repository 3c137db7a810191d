import type { PenStyle } from "../../../kit/presentation";
import type { Colour } from "../themes";
import { Quads } from "./quads";

const VARYINGS = `
precision highp float;
uniform float unitsPerPixel;
varying vec4 local;
varying vec4 tint;
varying vec4 edge;
varying float taper;
`;

const VERTEX_SHADER = `${VARYINGS}
uniform mat4 projectionMatrix, modelViewMatrix;
attribute vec3 position;
attribute vec4 box, axis, colour, style;
void main() {
  vec2 corner = position.xy * (box.zw + style.y + style.z + unitsPerPixel);
  local = vec4(corner, box.zw);
  float along = 0.5 + 0.5 * corner.x / box.z;
  tint = vec4(colour.rgb, colour.a * mix(axis.z, 1.0, along));
  taper = mix(axis.w, 1.0, along);
  edge = vec4(style.xy, 1.0 / max(style.z, 0.001), 1.0 / unitsPerPixel);
  vec2 point = box.xy + corner.x * axis.xy + corner.y * vec2(-axis.y, axis.x);
  gl_Position = projectionMatrix * (modelViewMatrix * vec4(point, 0.0, 1.0));
}`;

/** Edges and glow both come from the distance to a rounded box, so no multisampling or blur pass is needed. */
const FRAGMENT_SHADER = `${VARYINGS}
void main() {
  vec2 outside = abs(local.xy) - vec2(local.z, local.w * taper) + edge.x;
  float away = length(max(outside, 0.0)) + min(max(outside.x, outside.y), 0.0) - edge.x;
  away = edge.y > 0.0 ? abs(away) - edge.y : away;
  float body = clamp(0.5 - away * edge.w, 0.0, 1.0);
  float halo = clamp(1.0 - away * edge.z, 0.0, 1.0);
  float light = body + (1.0 - body) * 0.5 * halo * halo * halo;
  gl_FragColor = vec4(tint.rgb * light, body) * max(tint.a, 0.0);
}`;

export interface Style extends Omit<PenStyle, "colour"> {
  readonly colour: Colour;
}

/** Draws boxes, discs, rings and lines, in court units. */
export class Shapes extends Quads {
  constructor() {
    super(["box", "axis", "colour", "style"], {
      uniforms: { unitsPerPixel: { value: 1 } },
      vertexShader: VERTEX_SHADER,
      fragmentShader: FRAGMENT_SHADER,
    });
  }

  set unitsPerPixel(value: number) {
    this.mesh.material.uniforms.unitsPerPixel.value = value;
  }

  box(x: number, y: number, halfWidth: number, halfHeight: number, style: Style): void {
    this.write(0, x, y, halfWidth, halfHeight);
    this.finish(1, 0, style);
  }

  line(fromX: number, fromY: number, toX: number, toY: number, width: number, style: Style): void {
    const length = Math.hypot(toX - fromX, toY - fromY);
    if (length === 0) return;
    this.write(0, (fromX + toX) / 2, (fromY + toY) / 2, length / 2, width / 2);
    this.finish((toX - fromX) / length, (toY - fromY) / length, style);
  }

  private finish(alongX: number, alongY: number, style: Style): void {
    const { colour, opacity = 1, rounding = 0, stroke = 0, glow = 0, fade = 1, taper = 1 } = style;
    this.write(1, alongX, alongY, fade, taper);
    this.write(2, colour[0], colour[1], colour[2], opacity);
    this.write(3, rounding, stroke / 2, glow, 0);
    this.next();
  }
}
