import { CanvasTexture, NearestFilter } from "three";
import type { Colour } from "../themes";
import { CELLS_A_ROW, DIGIT, FIRST_ICON, ICON, paintAtlas } from "./atlas";
import { Quads } from "./quads";

/** Half the court's width, less room for the paddle. */
const WIDEST_NUMBER = 440;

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

/** Draws the score's digits and the power-ups' icons. */
export class Glyphs extends Quads {
  /** The court's direction that points right on the screen. */
  reading = { x: 1, y: 0 };

  constructor() {
    super(["box", "cell", "colour"], {
      uniforms: { atlas: { value: null } },
      vertexShader: VERTEX_SHADER,
      fragmentShader: FRAGMENT_SHADER,
    });
  }

  repaint(pixelsPerUnit: number, isRetro: boolean): void {
    const { atlas } = this.mesh.material.uniforms;
    atlas.value?.dispose();
    atlas.value = Object.assign(new CanvasTexture(paintAtlas(pixelsPerUnit, isRetro)), {
      generateMipmaps: false,
      // The atlas has one texel for each pixel, so filtering would add only cost.
      minFilter: NearestFilter,
      magFilter: NearestFilter,
    });
  }

  number(value: number, x: number, y: number, size: number, colour: Colour, opacity: number): void {
    const digits = String(value);
    const scale = size * Math.min(1, WIDEST_NUMBER / (digits.length * DIGIT.width));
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

  icon(kind: number, x: number, y: number, colour: Colour): void {
    this.write(0, x, y, ICON.width / 2, ICON.height / 2);
    this.finish(FIRST_ICON + kind, ICON, colour, 1);
  }

  private finish(cell: number, size: typeof DIGIT, colour: Colour, opacity: number): void {
    const u = ((cell % CELLS_A_ROW) + 0.5) / CELLS_A_ROW;
    const v = 1 - (Math.floor(cell / CELLS_A_ROW) + 0.5) / CELLS_A_ROW;
    this.write(1, u, v, size.width / DIGIT.width / CELLS_A_ROW / 2, size.height / DIGIT.height / CELLS_A_ROW / 2);
    this.write(2, colour[0], colour[1], colour[2], opacity);
    this.next();
  }
}
