import type { Prefab } from "../../sim/components";

/** An opponent, and the chapter of the Tour that it hosts. */
export interface TourOpponent {
  readonly name: string;
  /** Its style, and how to beat it. */
  readonly about: string;
  /** What is attached to its paddle. */
  readonly components: Prefab;
  /** The outline of its head, as an SVG path on a grid of 48. */
  readonly head: string;
  readonly colours: { readonly court: number; readonly lines: number; readonly own: number };
}

export const TOUR_OPPONENTS = {
  mallow: {
    name: "Mallow",
    about: "Returns everything softly, so you have time to aim.",
    components: { Cushion: { speed: 430 } },
    head: "M13 42a10 10 0 0 1-4-19 11 11 0 0 1 15-13 11 11 0 0 1 15 13 10 10 0 0 1-4 19z",
    colours: { court: 0x1d0b26, lines: 0xb56ad0, own: 0xf5a3e8 },
  },
  terrier: {
    name: "Terrier",
    about: "Chases the ball and never thinks ahead. Bounce it off a wall.",
    components: { Tactics: { chases: 1 } },
    head: "M8 4l10 9h12l10-9 2 24-8 16H14L6 28z",
    colours: { court: 0x061c12, lines: 0x3fae6c, own: 0x7be88a },
  },
  swirl: {
    name: "Swirl",
    about: "Curves every shot. Its backswing leaves it late for a fast one.",
    components: { Tactics: { sweeps: 1 } },
    head: "M24 11a17 17 0 1 0 .1 0M24 11c-8-4-2-12 5-8",
    colours: { court: 0x05142e, lines: 0x3d7be0, own: 0x6fa8ff },
  },
  anvil: {
    name: "Anvil",
    about: "Smashes every return, but is slow to move. Make it run.",
    components: { Kick: { speed: 740 } },
    head: "M2 9h44l-6 9v25H8V18z",
    colours: { court: 0x0c0a16, lines: 0xff4d7d, own: 0xff4d6d },
  },
  vertex: {
    name: "Vertex",
    about: "Aims at your corners with its paddle's edge. Speed makes it slip.",
    components: { Tactics: { corners: 1 } },
    head: "M24 1l23 22-13 23H14L1 23z",
    colours: { court: 0x0a1220, lines: 0x8fb4e8, own: 0xd6ecff },
  },
} satisfies Record<string, TourOpponent>;
