import type { ComponentChild } from "preact";
import type { PadButton } from "../controls/pad-reader";
import { Signal } from "../signal";
import { type Notice, noticed } from "./notices";

export interface Screen {
  /** The stack holds one screen of a name. The styles get the top one's as `data-screen`. */
  readonly name: string;
  /** Its component, with its props as they are now. */
  view(): ComponentChild;
  /** What Escape, a pad's B and its Back button do, if that is not to close it. */
  dismiss?(): unknown;
  /** What the browser's Back does, if that is not to dismiss it. */
  leave?(): unknown;
  /** For the lowest screen: how many presses of the browser's Back lead to the title, if that is not one. */
  readonly depth?: number;
  /** Returns true if it has a use of its own for the gamepad's button. */
  pressPad?(button: PadButton): boolean;
}

/** A screen on the stack. Its component stays mounted while it is covered, and so keeps its state. */
export interface Layer {
  readonly key: number;
  readonly screen: Screen;
  readonly lifetime: AbortController;
  /** The control that had the focus last. */
  focus?: HTMLElement;
}

/** A match takes one press of the browser's Back to pause, and one to leave. */
const MATCH_DEPTH = 2;

/** The one owner of which screens are open, of the choice that is on its way, and of the notice. It needs no page. */
export class Stack {
  /** Sent when the screens must be drawn again. */
  readonly changed = new Signal();
  layers: readonly Layer[] = [];
  /** What the player has chosen last, while it is being fetched. It lies above every screen. */
  pending: { cancel(): void } | undefined;
  /** With no layer, it belongs to the scene. */
  notice: (Notice & { readonly layer?: Layer }) | undefined;
  private count = 0;
  private isHalted = false;

  constructor() {
    noticed.listen((notice) => {
      this.notice = { ...notice, layer: notice.isLasting ? undefined : this.layers.at(-1) };
      this.changed.send();
    });
  }

  get top(): Screen | undefined {
    return this.layers.at(-1)?.screen;
  }

  /** How many presses of the browser's Back lead to the title. */
  get depth(): number {
    const [lowest, ...others] = this.layers;
    return (lowest ? (lowest.screen.depth ?? 1) + others.length : MATCH_DEPTH) + (this.pending ? 1 : 0);
  }

  /**
   * For a choice that takes time. If the player goes back or chooses again before the work is done, it rejects at once
   * with an AbortError, and calls `stop`.
   */
  wait<Result>(work: Promise<Result>, stop?: () => void): Promise<Result> {
    return new Promise((resolve, reject) => {
      const choice = {
        cancel(): void {
          stop?.();
          reject(cancellation());
        },
      };
      const end = (): void => {
        if (this.pending !== choice) return;
        this.pending = undefined;
        this.changed.send();
      };
      this.choose(choice);
      work.finally(end).then(resolve, reject);
    });
  }

  /** Gives up the choice that is on its way, if there is one. */
  cancel(): void {
    const { pending } = this;
    this.pending = undefined;
    pending?.cancel();
    this.changed.send();
  }

  /** Opens a screen over the one that is up. The signal is aborted when it closes. */
  push(screen: Screen): AbortSignal {
    const layer = this.layerOf(screen);
    this.choose();
    this.replace([...this.layersUnder(screen.name), layer]);
    return layer.lifetime.signal;
  }

  /** Closes the screen, and all that were opened from it. */
  close(name: string): void {
    this.cancel();
    this.replace(this.layersUnder(name));
  }

  /** Takes one screen out, and leaves those that are over it. */
  remove(name: string): void {
    this.replace(this.layers.filter(({ screen }) => screen.name !== name));
  }

  /** A scene's own screen, or none, in place of all. That is no choice of the player's, so one that is on its way stands. */
  show(screen?: Screen): void {
    this.replace(screen ? [this.layerOf(screen)] : []);
  }

  /** Ends all that belongs to the scene. */
  clear(): void {
    this.choose();
    this.replace([]);
  }

  /** For a fault that nothing can follow. */
  halt(screen: Screen): void {
    this.show(screen);
    this.isHalted = true;
  }

  /** Escape, or a pad's B. What is on its way goes first. */
  readonly escape = (): unknown => (this.pending ? this.cancel() : this.dismiss());

  /** The Back button of the screen that is up. */
  readonly dismiss = (): unknown => {
    const { top } = this;
    this.cancel();
    return top?.dismiss ? top.dismiss() : top && this.close(top.name);
  };

  /** The browser's Back. */
  leave(): unknown {
    return this.top?.leave && !this.pending ? this.top.leave() : this.escape();
  }

  dismissNotice(): void {
    this.notice = undefined;
    this.changed.send();
  }

  /** For when a screen's props have changed. With none up, as in play, nothing is drawn. */
  redraw(): void {
    if (this.top) this.changed.send();
  }

  /** A choice takes the place of the one before it, and of what was said about that. */
  private choose(pending?: Stack["pending"]): void {
    this.cancel();
    this.pending = pending;
    if (!this.notice?.isLasting) this.notice = undefined;
    this.changed.send();
  }

  private layerOf(screen: Screen): Layer {
    return { key: this.count++, screen, lifetime: new AbortController() };
  }

  private layersUnder(name: string): readonly Layer[] {
    const at = this.layers.findIndex(({ screen }) => screen.name === name);
    return at < 0 ? this.layers : this.layers.slice(0, at);
  }

  private replace(layers: readonly Layer[]): void {
    if (this.isHalted) return;
    const closed = this.layers.filter((layer) => !layers.includes(layer));
    this.layers = layers;
    if (closed.some((layer) => layer === this.notice?.layer)) this.notice = undefined;
    for (const { lifetime } of closed) lifetime.abort();
    this.changed.send();
  }
}

export function cancellation(): Error {
  return new DOMException("The player has chosen something else.", "AbortError");
}
