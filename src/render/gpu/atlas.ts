import { ICON_GRID, ICONS } from "../icons";

/** No larger than the ink needs: every pixel of a quad costs time on a software renderer. */
export const DIGIT = { width: 144, height: 188 };
export const ICON = { width: 32, height: 32 };
/** Cells 0 to 9 hold the digits, and the rest the power-ups' icons. */
export const FIRST_ICON = 10;
export const CELLS_A_ROW = 4;

/** Three blocks across and five down, as one octal digit a row. */
const BLOCK_DIGITS = [0o75557, 0o11111, 0o71747, 0o71717, 0o55711, 0o74717, 0o44757, 0o71111, 0o75757, 0o75711];
/** Keeps the atlas within 4096 pixels, which every WebGL 2 device in use supports. */
const MOST_PIXELS_PER_UNIT = 5;

/** Paints the digits and icons in white, at the size at which they will be shown, so that they stay sharp. */
export function paintAtlas(pixelsPerUnit: number, isRetro: boolean): HTMLCanvasElement {
  const canvas = document.createElement("canvas");
  const icons = Object.values(ICONS);
  const scale = Math.min(pixelsPerUnit, MOST_PIXELS_PER_UNIT);
  canvas.width = Math.ceil(CELLS_A_ROW * DIGIT.width * scale);
  canvas.height = Math.ceil(CELLS_A_ROW * DIGIT.height * scale);
  const pen = canvas.getContext("2d");
  if (!pen) return canvas;
  Object.assign(pen, { fillStyle: "#fff", strokeStyle: "#fff", lineWidth: 2.4, lineCap: "round", lineJoin: "round" });
  Object.assign(pen, { font: "600 256px Oxanium, sans-serif", textAlign: "center" });

  for (let cell = 0; cell < FIRST_ICON + icons.length; cell++) {
    pen.save();
    pen.scale(canvas.width / (CELLS_A_ROW * DIGIT.width), canvas.height / (CELLS_A_ROW * DIGIT.height));
    pen.translate(((cell % CELLS_A_ROW) + 0.5) * DIGIT.width, (Math.floor(cell / CELLS_A_ROW) + 0.5) * DIGIT.height);
    if (cell >= FIRST_ICON) paintIcon(pen, icons[cell - FIRST_ICON]);
    else if (isRetro) paintBlocks(pen, BLOCK_DIGITS[cell]);
    else paintDigit(pen, String(cell));
    pen.restore();
  }
  return canvas;
}

/** A fine bright edge around a wash that fades downward: lit, and yet quiet behind play. */
function paintDigit(pen: CanvasRenderingContext2D, digit: string): void {
  const baseline = pen.measureText("0").actualBoundingBoxAscent / 2;
  const wash = pen.createLinearGradient(0, -baseline, 0, baseline);
  wash.addColorStop(0, "#ffffff90");
  wash.addColorStop(1, "#ffffff20");
  pen.lineWidth = 4;
  pen.strokeText(digit, 0, baseline);
  // A glyph is made of overlapping outlines, whose inner parts must not show.
  pen.globalCompositeOperation = "destination-out";
  pen.fillText(digit, 0, baseline);
  pen.globalCompositeOperation = "source-over";
  pen.fillStyle = wash;
  pen.fillText(digit, 0, baseline);
}

function paintIcon(pen: CanvasRenderingContext2D, path: string): void {
  pen.scale(ICON.width / ICON_GRID, ICON.height / ICON_GRID);
  pen.translate(-ICON_GRID / 2, -ICON_GRID / 2);
  pen.stroke(new Path2D(path));
}

function paintBlocks(pen: CanvasRenderingContext2D, blocks: number): void {
  const size = 34;
  pen.beginPath();
  for (let bit = 0; bit < 15; bit++) {
    if ((blocks >> bit) & 1) pen.rect((0.5 - (bit % 3)) * size, (1.5 - Math.floor(bit / 3)) * size, size, size);
  }
  pen.fill();
}
