import { isTyping } from "../controls/page-presses";
import { controlsIn, firstIn, scrollTo, topScreen } from "./focus";
import type { Layer, Stack } from "./stack";

/** Keeps the focus where the player expects it: on a new screen's first control, and on an old one's last. */
export class FocusKeeper {
  private layer: Layer | undefined;
  /** Whether the player has left the focus where it was put. It then follows the first control, as Continue arrives. */
  private isDefault = true;
  /** Among the screen's controls, for when the focused one goes. */
  private place = 0;
  /** A tool's button from which a screen was opened over a match. */
  private opener: HTMLElement | null | undefined;

  constructor(
    root: HTMLElement,
    private readonly screens: Stack,
  ) {
    root.addEventListener("focusin", ({ target }) => {
      const screen = topScreen();
      if (!this.layer || !screen) return;
      if (target !== this.layer.focus) this.isDefault = false;
      this.layer.focus = target as HTMLElement;
      this.place = controlsIn(screen).indexOf(this.layer.focus);
    });
    // A component may change by itself, as when its list has been read.
    new MutationObserver(() => this.keep()).observe(root, {
      childList: true,
      subtree: true,
      attributeFilter: ["disabled"],
    });
  }

  /** For when the focus was on something beside the screen, which has gone. */
  restore(): void {
    if (document.activeElement === document.body) this.layer?.focus?.focus({ preventScroll: true });
  }

  keep(): void {
    const [layer, screen] = [this.screens.layers.at(-1), topScreen()];
    const isNew = layer !== this.layer;
    if (isNew && !this.layer) this.opener = document.activeElement?.closest<HTMLElement>(".dock button");
    if (isNew && !layer) this.opener?.focus({ preventScroll: true });
    this.layer = layer;
    if (isNew) this.isDefault = !layer?.focus;
    // A screen may come by itself, and must not take the keyboard from someone who is typing beside it.
    if (!layer || !screen || isTyping()) return;
    const { focus } = layer;
    const isGone = !focus?.isConnected || focus.matches(":disabled");
    const isElsewhere = document.activeElement !== focus && document.activeElement !== document.body;
    if (!isNew && focus && (isElsewhere || (!isGone && document.activeElement !== focus))) return;
    if (!isNew && !isGone && !this.isDefault) return;
    const controls = controlsIn(screen);
    const target = this.isDefault
      ? firstIn(screen)
      : isGone
        ? controls[Math.min(isNew ? 0 : Math.max(this.place, 0), controls.length - 1)]
        : focus;
    if (!target || target === document.activeElement) return;
    layer.focus = target;
    // Without preventScroll, a page that embeds the game would jump to it.
    target.focus({ preventScroll: true });
    if (this.isDefault && target.closest(".long > :nth-child(2)")) scrollTo(target);
  }
}
