import type { Minigame } from "../kit/feature";
import type { AnyPrefab } from "../sim/components";
import { AI_LEVELS, type AILevel, type Options } from "../sim/rules";
import { COURT_NAMES } from "./courts/index";
import { MINIGAME_NAMES } from "./minigames/index";

export const GAME_MODES = ["classic", "levels", "arcade", "custom"] as const;
export type GameOptions = Partial<Omit<Options, "mode" | "left" | "right">>;

/** What is played, as plain JSON. It holds only what its author chose: nothing that follows from its code, and not who plays. */
export interface Game {
  /** With none, it is called after its minigame or its mode. */
  readonly title?: string;
  /** The row of MODES that gives every option that the author has left alone. */
  readonly mode: (typeof GAME_MODES)[number];
  /** The built-in minigame that it starts from. One that its code declares takes that one's place. */
  readonly minigame?: string;
  readonly options: GameOptions;
  /** Each is components, and no prefab's name, so it stays the same whatever becomes of the prefabs. */
  readonly pieces: readonly AnyPrefab[];
  /** The source of each of its own features. */
  readonly code: readonly string[];
}

export const AGAINST = [...AI_LEVELS, "friend", "online"] as const;
export type Against = (typeof AGAINST)[number];

/** Who a game is played with. */
export interface Opponent {
  /** Who has the right paddle. A game for one takes no notice of it. */
  readonly against: Against;
  /** An AI that has the left paddle, in the player's place. */
  readonly standIn?: AILevel;
  /** For a rally that is only there to try things in: no score wins it. */
  readonly isEndless?: boolean;
}

export const TWO_AIS: Opponent = { against: "normal", standIn: "normal" };

export function isFriend(against: Against): against is "friend" | "online" {
  return against === "friend" || against === "online";
}

/** Classic, with these parts in place of its own. A part or an option that is undefined is left out. */
export function newGame({ options = {}, ...parts }: Partial<Game> = {}): Game {
  const defined = (all: object): object =>
    Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
  return { mode: "classic", pieces: [], code: [], ...defined(parts), options: defined(options) };
}

export const CLASSIC = newGame();
export const ARCADE = newGame({ mode: "arcade" });

/** What the shelf shows of a game of plain Pong, as a minigame declares it for itself. */
type Cover = Pick<Minigame, "title" | "hint" | "picture">;

export const COVERS = {
  classic: {
    title: "Classic",
    hint: "One ball and two paddles. First to 11.",
    picture: { left: "M6 9v11", right: "M58 17v11", white: "M38 13h.1", grey: "M17 20l15-5" },
  },
  arcade: {
    title: "Arcade",
    hint: "Hit power-ups with the ball. First to 21.",
    picture: { left: "M6 7v22", right: "M58 15v7", white: "M22 25h.1", lime: "M36 6l-7 12h8l-6 12" },
  },
  levels: {
    title: "Levels",
    hint: "Score to climb 22 levels, with ever more balls and a faster AI.",
    picture: {
      left: "M6 13v11",
      right: "M58 8v11",
      white: "M20 21h.1M30 14h.1M40 7h.1",
      amber: "M15 30h10v-7h10v-7h11",
    },
  },
  spin: {
    title: "Spin",
    hint: "Move as you hit, and the ball curves. First to 11.",
    picture: { left: "M6 19v11", right: "M58 12v11", white: "M49 19h.1", pink: "M12 23C20 4 36 4 45 14" },
  },
} satisfies Record<string, Cover>;

/** In the order of the shelf. */
export const BUILT_IN_GAMES: readonly Game[] = [
  CLASSIC,
  ARCADE,
  newGame({ mode: "levels" }),
  newGame({ options: { spin: true } }),
  ...MINIGAME_NAMES.map((minigame) => newGame({ minigame })),
];

export const COURT_GAMES: readonly Game[] = COURT_NAMES.map((court) => newGame({ options: { court } }));
