import { ICON_GRID } from "../../../kit/presentation";

/** No larger than the ink needs: every pixel of a quad costs time on a software renderer. */
export const DIGIT = { width: 144, height: 188 };
export const ICON = { width: 32, height: 32 };
/** Five digits, or twenty icons with a gap between them. */
const ATLAS_WIDTH = 5 * DIGIT.width;
const ICON_CELL = ATLAS_WIDTH / 20;

/** SVG paths, by name. */
export type Icons = Readonly<Record<string, string>>;

/** The atlas's size and the centre of each glyph in it, in court units: two rows of digits, and the icons beneath. */
export interface Layout {
  readonly width: number;
  readonly height: number;
  readonly centres: ReadonlyMap<number | string, readonly [x: number, y: number]>;
}

export function layOut(icons: Icons): Layout {
  const centres = new Map<number | string, [number, number]>();
  for (let digit = 0; digit < 10; digit++)
    centres.set(digit, [((digit % 5) + 0.5) * DIGIT.width, (digit < 5 ? 0.5 : 1.5) * DIGIT.height]);
  const names = Object.keys(icons);
  for (const [at, name] of names.entries())
    centres.set(name, [((at % 20) + 0.5) * ICON_CELL, 2 * DIGIT.height + (Math.floor(at / 20) + 0.5) * ICON_CELL]);
  return { width: ATLAS_WIDTH, height: 2 * DIGIT.height + Math.ceil(names.length / 20) * ICON_CELL, centres };
}

/** Three blocks across and five down, as one octal digit a row. */
const BLOCK_DIGITS = [0o75557, 0o11111, 0o71747, 0o71717, 0o55711, 0o74717, 0o44757, 0o71111, 0o75757, 0o75711];
/** Every WebGL 2 device in use supports a texture of this size. */
const MAX_PIXELS = 4096;

/** Paints the digits and icons in white, at the size at which they will be shown, so that they stay sharp. */
export function paintAtlas(pixelsPerUnit: number, isRetro: boolean, icons: Icons): HTMLCanvasElement {
  const canvas = document.createElement("canvas");
  const { width, height, centres } = layOut(icons);
  const scale = Math.min(pixelsPerUnit, MAX_PIXELS / Math.max(width, height));
  canvas.width = Math.ceil(width * scale);
  canvas.height = Math.ceil(height * scale);
  const context2d = canvas.getContext("2d");
  if (!context2d) return canvas;
  Object.assign(context2d, {
    fillStyle: "#fff",
    strokeStyle: "#fff",
    lineWidth: 2.4,
    lineCap: "round",
    lineJoin: "round",
  });
  Object.assign(context2d, { font: "600 256px Oxanium, sans-serif", textAlign: "center" });

  for (const [glyph, centre] of centres) {
    context2d.save();
    context2d.scale(canvas.width / width, canvas.height / height);
    context2d.translate(...centre);
    if (typeof glyph === "string") paintIcon(context2d, icons[glyph]);
    else if (isRetro) paintBlocks(context2d, BLOCK_DIGITS[glyph]);
    else paintDigit(context2d, String(glyph));
    context2d.restore();
  }
  return canvas;
}

/** A wash with no edge, so that it reads as paint on the floor and not as a thing. */
function paintDigit(context2d: CanvasRenderingContext2D, digit: string): void {
  const baseline = context2d.measureText("0").actualBoundingBoxAscent / 2;
  const wash = context2d.createLinearGradient(0, -baseline, 0, baseline);
  wash.addColorStop(0, "#fff");
  wash.addColorStop(1, "#ffffff30");
  context2d.fillStyle = wash;
  context2d.fillText(digit, 0, baseline);
}

function paintIcon(context2d: CanvasRenderingContext2D, path: string): void {
  context2d.scale(ICON.width / ICON_GRID, ICON.height / ICON_GRID);
  context2d.translate(-ICON_GRID / 2, -ICON_GRID / 2);
  context2d.stroke(new Path2D(path));
}

function paintBlocks(context2d: CanvasRenderingContext2D, blocks: number): void {
  const size = 34;
  context2d.beginPath();
  for (let bit = 0; bit < 15; bit++) {
    if ((blocks >> bit) & 1) context2d.rect((0.5 - (bit % 3)) * size, (1.5 - Math.floor(bit / 3)) * size, size, size);
  }
  context2d.fill();
}
