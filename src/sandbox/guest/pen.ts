import { colour } from "../../kit/colour";
import type { Pen, PenStyle } from "../../kit/presentation";
import { clamp, lengthOf } from "../../sim/court";
import { unknown } from "../advice";
import { LIMITS } from "../limits";
import type { Call, Stroke } from "../messages";
import { strict, throwOnUnknownKey } from "./world";

const PEN = throwOnUnknownKey((key, pen) => unknown("member of the pen:", key, Object.keys(pen)));
const ALIGNS = ["left", "centre", "right"];
const STYLE_RANGES: Record<string, [min: number, max: number]> = {
  opacity: [0, 1],
  rounding: [0, 4000],
  stroke: [0, 100],
  glow: [0, 100],
  fade: [0, 10],
  taper: [0, 10],
  stretch: [0, 10],
  size: [1, 720],
  bend: [-20, 20],
};

/** Runs a drawing for each of its entities, with a pen that only checks and notes what it is told. */
export function record(
  draw: (pen: Pen, id: number) => void,
  frame: Required<Call>["frame"],
  icons: string[],
): Stroke[] {
  const strokes: Stroke[] = [];
  let [body, area, texts] = [frame.bodies[0], 0, 0];
  const note = (stroke: Stroke, sum: number, width: number, height: number, style: PenStyle = {}): void => {
    if (!Number.isFinite(sum)) throw new Error(`pen.${stroke[1]} was given something that is not a finite number.`);
    const checked = checkStyle(style);
    const margin = (checked.stroke ?? 0) + 2 * (checked.glow ?? 0);
    area += (Math.abs(width) + margin) * (Math.abs(height) + margin);
    if (strokes.length === LIMITS.shapes)
      throw new Error(`It drew over ${LIMITS.shapes} shapes in one frame. Draw less if pen.isCrowded.`);
    if (area > LIMITS.area)
      throw new Error("It covered the court over 8 times in one frame. Draw fewer or smaller shapes.");
    stroke.push(checked);
    strokes.push(stroke);
  };
  const pen: Pen = strict(PEN, {
    get x(): number {
      return body[1];
    },
    get y(): number {
      return body[2];
    },
    get recoil(): number {
      return body[3];
    },
    seconds: frame.seconds,
    isCrowded: frame.isCrowded,
    right: frame.right,
    box: (x, y, across, up, style) =>
      note([body[0], "box", +x, +y, +across, +up], x + y + across + up, 2 * across, 2 * up, style),
    disc: (x, y, radius, style) => pen.box(x, y, radius, radius, { ...style, rounding: radius }),
    line: (x, y, toX, toY, width, style) =>
      note(
        [body[0], "line", +x, +y, +toX, +toY, +width],
        x + y + toX + toY + width,
        lengthOf(toX - x, toY - y),
        width,
        style,
      ),
    icon(name, x, y, style): void {
      if (!icons.includes(name)) throw new Error(unknown("icon", name, icons));
      note([body[0], "icon", name, +x, +y], x + y, 32, 32, style);
    },
    text(text, x, y, style): void {
      const line = String(text);
      const size = style?.size ?? 32;
      if (++texts > LIMITS.texts) throw new Error(`It drew over ${LIMITS.texts} texts in one frame.`);
      if (line.length > LIMITS.textLength) throw new Error(`A text has at most ${LIMITS.textLength} characters.`);
      note(
        [body[0], "text", line, +x, +y],
        x + y,
        Math.min((line.length * size) / 2, 1280),
        Math.min(size, 720),
        style,
      );
    },
    hollow: (width) => note([body[0], "hollow", clamp(width, 0, 100)], width, 0, 0),
    trail: (trail) => note([body[0], "trail"], 0, 0, 0, trail),
  } satisfies Pen);
  for (body of frame.bodies) draw(pen, body[0]);
  return strokes;
}

/** A copy, with each number brought into its range. */
function checkStyle(style: object): PenStyle {
  const checked: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(style)) {
    if (value === undefined) continue;
    if (key === "colour") {
      colour(value);
    } else if (key === "align") {
      if (!ALIGNS.includes(value)) throw new Error(unknown("align", String(value), ALIGNS));
    } else if (!Object.hasOwn(STYLE_RANGES, key))
      throw new Error(unknown("style", key, ["colour", "align", ...Object.keys(STYLE_RANGES)]));
    else if (!Number.isFinite(value)) throw new Error(`A style's ${key} must be a finite number.`);
    checked[key] = typeof value === "string" ? value : clamp(value, ...STYLE_RANGES[key]);
  }
  return checked;
}
