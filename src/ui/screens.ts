import { byId } from "./dom";
import { focusFirst } from "./focus";

export type ScreenName =
  | "title"
  | "custom"
  | "versus"
  | "tour"
  | "courts"
  | "maker"
  | "share"
  | "shared"
  | "settings"
  | "records"
  | "pause"
  | "result"
  | "online"
  | "lobby"
  | "leave"
  | "fatal";

interface Layer {
  readonly name: ScreenName;
  /** What Escape does here. */
  readonly onBack?: () => void;
}

/** Shows one menu at a time, and keeps the focus where the player expects it. */
export class Screens {
  private layer: Layer | undefined = { name: "title" };
  private readonly fillers: [ScreenName, () => void][] = [];

  get current(): ScreenName | undefined {
    return this.layer?.name;
  }

  get element(): HTMLElement | undefined {
    return this.layer && byId(this.layer.name);
  }

  whenShown(name: ScreenName, fill: () => void): void {
    this.fillers.push([name, fill]);
  }

  /** With no name, clears the way for play. */
  show(name: ScreenName | undefined, onBack?: () => void): void {
    if (this.current === "fatal") return;
    if (this.element?.contains(document.activeElement)) (document.activeElement as HTMLElement).blur();
    this.element?.toggleAttribute("hidden", true);
    this.layer = name && { name, onBack };
    document.body.dataset.screen = name ?? "none";
    if (!name) return;
    for (const [screen, fill] of this.fillers) if (screen === name) fill();
    byId(name).dispatchEvent(new Event("screen-shown", { bubbles: true }));
    byId(name).hidden = false;
    focusFirst(byId(name));
  }

  /** Opens a screen from which Back returns to this one, and to the button that opened it. */
  push(name: ScreenName): void {
    const [previous, opener] = [this.layer, document.activeElement];
    this.show(name, () => {
      this.show(previous?.name, previous?.onBack);
      if (opener instanceof HTMLElement) opener.focus();
    });
  }

  back(): void {
    this.layer?.onBack?.();
  }
}
