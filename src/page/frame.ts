import type { Vector } from "../kit/geometry";
import type { MatchWorld } from "../match/assembly";
import type { Side } from "../sim/court";
import type { GameEvent } from "../sim/events";

export type SceneName = "title" | "play" | "replay" | "maker" | "online";

/** All that the presentation is told about one frame. */
export interface Frame {
  readonly world: MatchWorld;
  readonly scene: SceneName;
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
export interface Presenter {
  readonly name: string;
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
