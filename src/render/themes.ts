export const THEME_NAMES = ["neon", "1972"] as const;
export type ThemeName = (typeof THEME_NAMES)[number];

/** Red, green and blue from 0 to 1, as they go to the screen. */
export type Colour = readonly [number, number, number];

export interface Theme {
  readonly court: Colour;
  readonly lines: Colour;
  readonly ball: Colour;
  readonly sides: readonly [Colour, Colour];
  readonly powerUp: Colour;
  /** A score that levels were skipped for. */
  readonly skipped: Colour;
  /** Hard edges, block digits and a dashed net, with no glow or trails. */
  readonly isRetro: boolean;
}

function rgb(hex: number): Colour {
  return [(hex >> 16) / 255, ((hex >> 8) & 255) / 255, (hex & 255) / 255];
}

export const WHITE: Colour = rgb(0xffffff);
/** Kept for the ring around the AI's target, in every theme. */
export const CYAN: Colour = rgb(0x00ffff);

export const THEMES: Record<ThemeName, Theme> = {
  neon: {
    court: rgb(0x090c22),
    lines: rgb(0x6470d8),
    ball: WHITE,
    sides: [rgb(0xff9152), rgb(0x9690ff)],
    powerUp: rgb(0xc8f560),
    skipped: rgb(0xff4fa3),
    isRetro: false,
  },
  1972: {
    court: rgb(0),
    lines: WHITE,
    ball: WHITE,
    sides: [WHITE, WHITE],
    powerUp: WHITE,
    skipped: rgb(0xffd23f),
    isRetro: true,
  },
};
