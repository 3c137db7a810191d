import type { Owner, Presses } from "./presses";
import { isAimedAt, isComposing, TEXT_FIELDS } from "./shortcut";

/** A window that is clicked into gets its focus event this shortly before the press, at most. */
const FOCUS_MS = 150;
const CONTROLS = "button, a, summary, input, select";

export const keyId = (code: string): string => `key ${code}`;
export const mouseId = (button: number): string => `mouse ${button}`;
export const fingerId = (pointerId: number): string => `finger ${pointerId}`;

/** Whether the keyboard is in the editor, or in one of the inspector's fields. */
export function isTyping(): boolean {
  return document.activeElement?.matches(`#code, .dock :is(${TEXT_FIELDS})`) ?? false;
}

/** Tells `Presses` of each key, mouse button and finger before anything else hears of it, and stops those that are nobody's. */
export class PagePresses {
  /** Set by the debugger: whether there is something of its own under this point of the court. */
  isInspected: (event: MouseEvent) => boolean = () => false;
  private focusedAt = -Infinity;
  /** The control under each finger, and whether another finger has been down at the same time. */
  private readonly fingers = new Map<number, { control: Element | null; isShared: boolean }>();
  private tapped: Element | undefined;

  constructor(private readonly presses: Presses) {
    const listen = <Type extends keyof WindowEventMap>(
      type: Type,
      hear: (event: WindowEventMap[Type]) => unknown,
    ): void => addEventListener(type, hear, { capture: true });
    listen("keydown", (event) => this.pressKey(event));
    // macOS sends no key-up for keys that are let go while Command is down.
    listen("keyup", ({ key, code }) => (key === "Meta" ? presses.liftAll("key") : presses.up(keyId(code))));
    // Not pointerdown, which a second mouse button doesn't send.
    listen("mousedown", (event) => this.pressMouse(event));
    listen("mouseup", ({ button }) => presses.up(mouseId(button)));
    listen("click", (event) => this.isStray(event) && stop(event));
    listen("pointerdown", (event) => this.land(event));
    listen("pointerup", (event) => this.lift(event));
    listen("pointercancel", (event) => this.lift(event));
    addEventListener("focus", ({ timeStamp }) => {
      this.focusedAt = timeStamp;
    });
  }

  private pressKey(event: KeyboardEvent): void {
    const details = { aimedAt: aimOfKey(event), isRepeat: event.repeat, isDouble: false };
    const owner = this.presses.down(keyId(event.code), details);
    if (owner === "nobody" && !hasModifier(event)) stop(event);
  }

  private pressMouse(event: MouseEvent): void {
    const isForFocus = !document.hasFocus() || event.timeStamp - this.focusedAt < FOCUS_MS || isTyping();
    const aimedAt = this.aimOfPointer(event) ?? (isForFocus && !this.presses.isMenuUp ? "browser" : undefined);
    this.presses.down(mouseId(event.button), { aimedAt, isDouble: event.detail === 2 || event.detail === 3 });
  }

  private aimOfPointer(event: MouseEvent): Owner | undefined {
    if (isOver(event, ".dock") || (isOver(event, "#canvas") && this.isInspected(event))) return "inspector";
    return isOver(event, "#touch-buttons") || !isOver(event, `${CONTROLS}, .toast`) ? undefined : "menu";
  }

  private isStray({ target, detail, isTrusted }: MouseEvent): boolean {
    if (!isTrusted || detail === 0) return false;
    return this.presses.ownerOf(mouseId(0)) === "nobody" || this.tapped?.contains(target as Node) === true;
  }

  private land(event: PointerEvent): void {
    this.tapped = undefined;
    if (event.pointerType === "mouse") return;
    const aimedAt = this.aimOfPointer(event);
    this.presses.down(fingerId(event.pointerId), { aimedAt });
    this.fingers.set(event.pointerId, {
      control: aimedAt ? (event.target as Element).closest(CONTROLS) : null,
      isShared: false,
    });
    if (this.fingers.size > 1) for (const finger of this.fingers.values()) finger.isShared = true;
  }

  /** A browser sends no click for a tap while another finger is down, so it is sent from here. */
  private lift({ pointerId, type, clientX, clientY }: PointerEvent): void {
    const { control, isShared } = this.fingers.get(pointerId) ?? {};
    this.fingers.delete(pointerId);
    this.presses.up(fingerId(pointerId));
    if (type !== "pointerup" || !isShared || !control?.contains(document.elementFromPoint(clientX, clientY))) return;
    this.tapped = control;
    (control as HTMLElement).click();
  }
}

function aimOfKey(event: KeyboardEvent): Owner | undefined {
  const { code } = event;
  if (hasModifier(event)) return "browser";
  if (isComposing(event) || isAimedAt(event, "[data-listening]")) return "editor";
  // The maker's board takes all keys but the one that opens the debugger.
  if (code !== "Backquote" && isAimedAt(event, "[role=application]")) return "editor";
  // In a menu's field Escape still goes back; in the debugger's it must not start a new game.
  if (code === "Escape" && isAimedAt(event, ".screen *, [data-scene=replay] #timeline-controls *")) return undefined;
  if (isAimedAt(event, `select, ${TEXT_FIELDS}`)) return "editor";
  if (!(event.target instanceof HTMLElement) || !event.target.offsetParent) return undefined;
  if (code === "Space" && isAimedAt(event, "button, summary, input:not([type=range])")) return "browser";
  const slides = isAimedAt(event, ".screen *") ? /^(ArrowLeft|ArrowRight|Home|End|Page)/ : /^(Arrow|Home|End|Page)/;
  return isAimedAt(event, "[type=range], [data-arrows]") && slides.test(code) ? "browser" : undefined;
}

function hasModifier({ ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  return ctrlKey || metaKey || altKey;
}

export function isOver({ target }: Event, selector: string): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}

function stop(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}
