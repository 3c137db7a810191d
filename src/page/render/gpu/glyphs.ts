import { CanvasTexture, LinearFilter, NearestFilter } from "three";
import type { Colour } from "../themes";
import { DIGIT, ICON, type Icons, layOut, paintAtlas } from "./atlas";
import { Quads } from "./quads";

/** Half the court's width, less room for the paddle. */
const MAX_NUMBER_WIDTH = 440;

const VERTEX_SHADER = `
uniform mat4 projectionMatrix, modelViewMatrix;
attribute vec3 position;
attribute vec4 box, cell, colour;
varying vec2 uv;
varying vec4 tint;
void main() {
  uv = cell.xy + position.xy * cell.zw;
  tint = vec4(colour.rgb, 1.0) * colour.a;
  // The corners are added after the camera's turn, so a glyph stays upright on a turned court.
  gl_Position = projectionMatrix * (modelViewMatrix * vec4(box.xy, 0.0, 1.0) + vec4(position.xy * box.zw, 0.0, 0.0));
}`;

const FRAGMENT_SHADER = `
precision highp float;
uniform sampler2D atlas;
varying vec2 uv;
varying vec4 tint;
void main() {
  gl_FragColor = tint * texture2D(atlas, uv).a;
}`;

/** Draws the score's digits and the features' icons. */
export class Glyphs extends Quads {
  /** The court's direction that points right on the screen. */
  reading = { x: 1, y: 0 };
  private layout = layOut({});

  constructor() {
    super(["box", "cell", "colour"], {
      uniforms: { atlas: { value: null } },
      vertexShader: VERTEX_SHADER,
      fragmentShader: FRAGMENT_SHADER,
    });
  }

  repaint(pixelsPerUnit: number, isRetro: boolean, icons: Icons): void {
    this.layout = layOut(icons);
    const { atlas } = this.mesh.material.uniforms;
    atlas.value?.dispose();
    atlas.value = Object.assign(new CanvasTexture(paintAtlas(pixelsPerUnit, isRetro, icons)), {
      generateMipmaps: false,
      // The atlas has one texel for each pixel, so only a digit that swells after a goal needs filtering.
      minFilter: NearestFilter,
      magFilter: LinearFilter,
    });
  }

  number(value: number, x: number, y: number, size: number, colour: Colour, opacity: number): void {
    const digits = String(value);
    const scale = size * Math.min(1, MAX_NUMBER_WIDTH / (digits.length * DIGIT.width));
    for (let place = 0; place < digits.length; place++) {
      const along = (place - (digits.length - 1) / 2) * DIGIT.width * scale;
      this.write(
        0,
        x + along * this.reading.x,
        y + along * this.reading.y,
        (DIGIT.width * scale) / 2,
        (DIGIT.height * scale) / 2,
      );
      this.finish(Number(digits[place]), DIGIT, colour, opacity);
    }
  }

  icon(name: string, x: number, y: number, colour: Colour, opacity: number): void {
    this.write(0, x, y, ICON.width / 2, ICON.height / 2);
    this.finish(name, ICON, colour, opacity);
  }

  private finish(glyph: number | string, size: typeof DIGIT, colour: Colour, opacity: number): void {
    const { width, height, centres } = this.layout;
    const centre = centres.get(glyph);
    if (!centre) throw new RangeError(`There is no icon "${glyph}". Declare it in the feature's icons.`);
    this.write(1, centre[0] / width, 1 - centre[1] / height, size.width / width / 2, size.height / height / 2);
    this.write(2, colour[0], colour[1], colour[2], opacity);
    this.next();
  }
}
