import type { PowerUpKind } from "../sim/components";

export const ICON_GRID = 24;

/** SVG paths, to be stroked, in the order of POWER_UP_KINDS. The court and the HUD both draw these. */
export const ICONS: Record<PowerUpKind, string> = {
  grow: "M12 3v18M7 8l5-5 5 5M7 16l5 5 5-5",
  haste: "M13 2 5 14h6l-1 8 9-12h-6z",
  shrink: "M12 2v7M7 5l5 5 5-5M12 22v-7M7 19l5-5 5 5",
  slow: "M6 3h12M6 21h12M8 3v4l8 10v4M16 3v4L8 17v4",
  split: "M12 21v-8L5 5M12 13l7-8M5 10V5h5M19 10V5h-5",
  shield: "M12 3l8 3v6c0 5-4 8-8 9-4-1-8-4-8-9V6z",
};
