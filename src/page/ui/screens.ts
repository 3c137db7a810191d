import { isTyping } from "../controls/page-presses";
import { byId } from "./dom";
import { focusFirst } from "./focus";

export type ScreenName =
  | "title"
  | "custom"
  | "games"
  | "tour"
  | "courts"
  | "maker"
  | "share"
  | "game"
  | "settings"
  | "records"
  | "unfinished"
  | "pause"
  | "result"
  | "online"
  | "lobby"
  | "leave"
  | "lost"
  | "fatal";

interface Layer {
  readonly name: ScreenName;
  /** What Escape does here. */
  readonly onBack?: () => void;
  readonly depth: number;
  /** The screen that it was opened from. */
  readonly under?: Layer;
}

/** How many presses of the browser's Back lead to the title, where that is not one more than from the screen before. */
const DEPTHS: Partial<Record<ScreenName, number>> = { title: 0, leave: 1, lobby: 2, maker: 2 };
/** A match takes one press to pause, and one to leave. */
const MATCH_DEPTH = 2;

/** Shows one menu at a time, and keeps the focus where the player expects it. */
export class Screens {
  private layer: Layer | undefined = { name: "title", depth: 0 };
  private readonly fillers: [ScreenName, () => void][] = [];

  get current(): ScreenName | undefined {
    return this.layer?.name;
  }

  get depth(): number {
    return this.layer?.depth ?? MATCH_DEPTH;
  }

  get element(): HTMLElement | undefined {
    return this.layer && byId(this.layer.name);
  }

  /** Whether it is shown, or Back leads to it. */
  isOpen(name: ScreenName): boolean {
    for (let layer = this.layer; layer; layer = layer.under) if (layer.name === name) return true;
    return false;
  }

  whenShown(name: ScreenName, fill: () => void): void {
    this.fillers.push([name, fill]);
  }

  /** With no name, clears the way for play. */
  show(name: ScreenName | undefined, onBack?: () => void, depth = 1, under?: Layer): void {
    if (this.current === "fatal") return;
    if (this.element?.contains(document.activeElement)) (document.activeElement as HTMLElement).blur();
    this.element?.toggleAttribute("hidden", true);
    this.layer = name && { name, onBack, depth: DEPTHS[name] ?? depth, under };
    document.body.dataset.screen = name ?? "none";
    if (!name) return;
    for (const [screen, fill] of this.fillers) if (screen === name) fill();
    byId(name).dispatchEvent(new Event("screen-shown", { bubbles: true }));
    byId(name).hidden = false;
    // A screen may come by itself, and must not take the keyboard from someone who is typing beside it.
    if (!isTyping()) focusFirst(byId(name));
  }

  /** Opens a screen from which Back returns to this one, and to the button that opened it. */
  push(name: ScreenName): void {
    const [previous, opener] = [this.layer, document.activeElement];
    const back = (): void => {
      this.show(previous?.name, previous?.onBack, previous?.depth, previous?.under);
      if (opener instanceof HTMLElement) opener.focus();
    };
    this.show(name, back, this.depth + 1, previous);
  }

  back(): void {
    this.layer?.onBack?.();
  }
}
