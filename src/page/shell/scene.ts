import type { Game } from "../../catalog/games";
import type { MatchWorld } from "../../match/assembly";
import type { PadButton } from "../controls/pad-reader";
import type { Frame } from "../frame";

export type SceneName = "title" | "play" | "replay" | "maker" | "online";
export type Permission = "pause" | "edit" | "rewind";

/** What the page is doing. It is in one scene at a time, which gets each frame and each of the player's requests. */
export interface Scene {
  /** For the styles. Code asks the scene what it needs to know instead. */
  readonly name: SceneName;
  /** Whether the timeline is its own control, with the speed that is set there. */
  readonly hasTimeline?: boolean;
  /** Whether its match is played on this machine in earnest: it has a pause menu, and its result counts. */
  readonly isLocalMatch?: boolean;
  /** Whether its match only previews the document, and starts again by itself when that changes. */
  readonly isPreview?: boolean;
  /** What the scene doesn't allow, each with the reason. */
  readonly refusals: Partial<Record<Permission, string>>;
  /** Whether its match has the features that the player has loaded, and hands them on to the next. */
  readonly hasLoadedFeatures: boolean;
  /** The newest world. The one in the frame may be a little behind it. */
  readonly world: MatchWorld;
  readonly frame: Frame;
  /** The game that is open here, with all the code that runs in it: what Keep and Share give. */
  readonly game: Game;
  /** True while someone is playing, watching or waiting for an opponent. */
  readonly isLive: boolean;
  /** True while the scene's world is only a stand-in for a match that has not begun. */
  readonly isWaiting?: boolean;
  readonly hasEnded: boolean;

  enter?(): void;
  /** Called once a frame, with the real time since the last. */
  advance(seconds: number): void;
  exit?(): void;

  /** Escape, or a gamepad's B. */
  escape(): void;
  /** The pause button, or the browser's Back, while no menu is open. */
  openMenu?(): void;
  togglePause?(): void;
  /** Returns true if the scene has a use of its own for the gamepad's button. */
  pressPad?(button: PadButton): boolean;
  /** The player cannot be playing: the tab is hidden, or the picture or a gamepad is gone. */
  interrupt?(): void;
  /** For a scene that can't be come back to: asks, and then does the work. */
  askToLeave?(work: () => unknown): unknown;
  /** Called after each action from outside. */
  edited?(): void;
}
