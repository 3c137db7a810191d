import type { MatchWorld } from "../../match/assembly/assembly";
import type { Frame } from "../frame";

export type SceneName = "title" | "play" | "replay" | "maker" | "online";
export type Permission = "pause" | "edit" | "rewind";

export interface Question {
  readonly heading: string;
  readonly text: string;
}

/** What the page is doing. It is in one scene at a time, which gets each frame. */
export interface Scene {
  readonly name: SceneName;
  /** What the scene doesn't allow, each with the reason. */
  readonly refusals: Partial<Record<Permission, string>>;
  /** The newest world. The one in the frame may be a little behind it. */
  readonly world: MatchWorld;
  readonly frame: Frame;
  readonly hasEnded: boolean;
  /** True while the scene's world is only a stand-in for a match that has not begun. */
  readonly isWaiting?: boolean;
  /** What the player must be asked before they leave, if that would cost them something. */
  readonly question?: Question;

  /** `until` is aborted when the scene is left, which ends each listener that was given it. */
  enter(until: AbortSignal): void;
  /** Called once a frame, with the real time since the last. */
  advance(seconds: number): void;
  /** Escape, while no screen is up. */
  escape(): unknown;
  /** The pause button, or the browser's Back, while no screen is up. */
  openMenu(): unknown;
  /** P, Space or a pad's Start. */
  togglePause?(): unknown;
}
