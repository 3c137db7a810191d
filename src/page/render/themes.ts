import { colour } from "../../kit/colour";
import type { Minigame } from "../../kit/feature";
import type { Ink } from "../../kit/presentation";
import { COLOURS, type ColourName, RGB } from "../../sim/components";
import { SIDE_NAMES } from "../../sim/court";
import type { ThemeName } from "../storage/settings";

/** Red, green and blue from 0 to 1, as they go to the screen. */
export type Colour = readonly [number, number, number];

export interface Theme {
  readonly court: Colour;
  readonly lines: Colour;
  /** For each value of `Look.colour`. */
  readonly looks: Record<ColourName, Colour>;
  /** A score that levels were skipped for. */
  readonly skipped: Colour;
  /** Hard edges, block digits and a dashed net, with no glow or trails. */
  readonly isRetro: boolean;
}

export function rgb(hex: number): Colour {
  return [(hex >> 16) / 255, ((hex >> 8) & 255) / 255, (hex & 255) / 255];
}

export const WHITE: Colour = rgb(0xffffff);
/** Kept for the ring around the AI's target, in every theme. */
export const CYAN: Colour = rgb(0x00ffff);

export const THEMES: Record<ThemeName, Theme> = {
  neon: {
    court: rgb(0x090c22),
    lines: rgb(0x6470d8),
    looks: {
      grey: rgb(0x8f9bd0),
      white: WHITE,
      left: rgb(0xff9152),
      right: rgb(0x9690ff),
      lime: rgb(0xc8f560),
      pink: rgb(0xff5fa8),
      amber: rgb(0xffb86b),
      green: rgb(0x7fd9a0),
      violet: rgb(0xc58bff),
      yellow: rgb(0xffd23f),
    },
    skipped: rgb(0xff4fa3),
    isRetro: false,
  },
  1972: {
    court: rgb(0),
    lines: WHITE,
    looks: Object.fromEntries(
      COLOURS.map((name) => [name, ["grey", "green", "yellow"].includes(name) ? rgb(0xaaaaaa) : WHITE]),
    ) as Theme["looks"],
    skipped: rgb(0xffd23f),
    isRetro: true,
  },
};

/** For NOBODY, the ball's. */
export function colourOfSide({ looks }: Theme, side: number): Colour {
  return looks[SIDE_NAMES[side] ?? "white"];
}

/** The 1972 theme has no colours but its own. */
export function colourOf({ looks, isRetro }: Theme, ink: Ink): Colour {
  if (Object.hasOwn(looks, ink)) return looks[ink as ColourName];
  const number = colour(ink);
  return looks[COLOURS[number]] ?? (isRetro ? WHITE : rgb(number - RGB));
}

const minigameThemes = new WeakMap<object, Theme>();

/** The same object each time, since a new theme repaints the digits. */
export function themeOfMinigame({ colours }: Partial<Minigame> = {}): Theme | undefined {
  if (!colours) return undefined;
  const { neon } = THEMES;
  const [court, lines] = [colours.court, colours.lines].map((hex) => colourOf(neon, hex as Ink));
  if (!minigameThemes.has(colours)) minigameThemes.set(colours, { ...neon, court, lines });
  return minigameThemes.get(colours);
}

export function cssColour(colour: Colour, opacity = 1): string {
  return `rgb(${colour.map((share) => Math.round(255 * share)).join(" ")} / ${opacity.toFixed(2)})`;
}
