import type { Vector } from "../kit/geometry";
import type { MatchWorld } from "../match/assembly/assembly";
import type { PresenterName } from "../match/assembly/presenter-names";
import type { Side } from "../sim/court";
import type { GameEvent } from "../sim/events";

/** How a scene wants its match to be shown. */
export interface SceneView {
  /** Comes before the game's title, such as "Replay: ". */
  readonly titlePrefix: string;
  readonly pauseLabel: string;
  /** What a lone player's opponent is called. */
  readonly opponentName: string;
  /** What a stage of the Tour teaches. */
  readonly aim?: string;
  /** Whether a lone player may be on either side, and so must be told which. */
  readonly namesSide: boolean;
  /** Whether the keys for pausing and for a new game are hinted at. */
  readonly hintsShortcuts: boolean;
  /** Whether the controls are taught after the countdown too, to a player who has just been given a paddle. */
  readonly teachesControls?: boolean;
  /** Whether a result covers the court at the end. */
  readonly hasResult: boolean;
  /** In the countdown: a way back to the match that was played before. */
  readonly offer?: { readonly detail: string; onPress(): unknown };
  /** A way back to the maker, from a match on its court. */
  readonly onEdit?: () => unknown;
  /** What an online match says in the HUD. */
  readonly ping?: string;
  readonly connection?: string;
  readonly warmUp?: string;
}

export const LOCAL_VIEW: SceneView = {
  titlePrefix: "",
  pauseLabel: "Pause",
  opponentName: "AI",
  namesSide: false,
  hintsShortcuts: false,
  hasResult: true,
};

/** All that the presentation is told about one frame. */
export interface Frame {
  readonly world: MatchWorld;
  readonly view: SceneView;
  /** True for a silent match that is only there to be seen behind a menu. */
  readonly isBackdrop: boolean;
  /** The sides that people at this screen are playing. */
  readonly localSides: readonly Side[];
  /** Where between its last two ticks to show the world: 0 is the earlier one. */
  readonly alpha: number;
  /** Bodies to show somewhere else than that: a local paddle, or a ball that the server is correcting. */
  readonly placed: ReadonlyMap<number, Vector>;
  /** Real time since the last frame. */
  readonly seconds: number;
  readonly isRunning: boolean;
}

/** A system that runs once a frame. It reads the world, and never writes it. */
export interface Presenter<Name extends PresenterName = PresenterName> {
  readonly name: Name;
  /** What it does, in a sentence. */
  readonly about: string;
  /** Components, or the names of groups of them. */
  readonly reads: readonly string[];
  /** Called for each event of each tick that is played, but not for those that a seek passes over. */
  hear?(event: GameEvent, frame: Frame): void;
  present?(frame: Frame): void;
  /** Called when time jumps or the presenter is switched off, to drop whatever is still playing out. */
  reset?(): void;
}

export function shownX({ world, alpha, placed }: Frame, body: number): number {
  const { Position, Previous } = world.components;
  return placed.get(body)?.x ?? Previous.x[body] + (Position.x[body] - Previous.x[body]) * alpha;
}

export function shownY({ world, alpha, placed }: Frame, body: number): number {
  const { Position, Previous } = world.components;
  return placed.get(body)?.y ?? Previous.y[body] + (Position.y[body] - Previous.y[body]) * alpha;
}

/** Above this many balls, glow, trails and sparks would drown the picture and the frame rate. */
export const CROWD = 40;

export function isCrowded({ world }: Frame): boolean {
  return world.query("Ball").length > CROWD;
}
