import CSS_COLOURS from "color-name";
import { COLOURS, type ColourName, RGB } from "../sim/components";
import type { Ink } from "./presentation";

/** A colour's number, for `Look.colour`: one of the theme's ten, any other CSS colour name, "#rrggbb" or "#rgb". */
export function colour(name: ColourName | `#${string}` | (string & {})): number {
  const cssName = (typeof name === "string" ? name.toLowerCase() : "") as keyof typeof CSS_COLOURS;
  if (COLOURS.includes(cssName as ColourName)) return COLOURS.indexOf(cssName as ColourName);
  if (/^#[\da-f]{3}$/.test(cssName)) return colour(name.replace(/\w/g, "$&$&"));
  if (/^#[\da-f]{6}$/.test(cssName)) return RGB + Number.parseInt(name.slice(1), 16);
  if (!Object.hasOwn(CSS_COLOURS, cssName))
    throw new RangeError(
      `Unknown colour "${String(name)}". Give a CSS colour name, "#rrggbb", or one of ${COLOURS.join(", ")}.`,
    );
  const [red, green, blue] = CSS_COLOURS[cssName];
  return RGB + (red << 16) + (green << 8) + blue;
}

export function isColour(name: string): boolean {
  try {
    return colour(name) >= 0;
  } catch {
    return false;
  }
}

/** The name or the "#rrggbb" of a colour's number. */
export function inkOf(number: number): Ink {
  return COLOURS[number] ?? `#${(number - RGB).toString(16).padStart(6, "0")}`;
}
