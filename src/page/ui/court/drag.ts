/** Every drag in the game: one at a time, owned by the pointer that began it. */

/** A press that goes no further than this many pixels is a click. A finger slips more than a mouse. */
const SLOP = { mouse: 4, finger: 12 };

export type Point = Pick<PointerEvent, "clientX" | "clientY">;

/** Gets how many times further apart two fingers are than at first, their clockwise turn in radians, and the point between them. */
export type Pinch = (scale: number, angle: number, middle: Point) => void;

export function middleOf(first: Point, second: Point): Point {
  return { clientX: (first.clientX + second.clientX) / 2, clientY: (first.clientY + second.clientY) / 2 };
}

export interface Drag {
  move(to: Point): void;
  /** The pointer has gone up, after a move. */
  drop?(): void;
  /** Puts back all that the drag has changed. The browser has taken the pointer, or Escape was pressed. */
  cancel(): void;
  /** Asked when a second finger comes down. If it gives a pinch, that takes the place of `move`. */
  pinch?(first: Point, second: Point, hasMoved: boolean): Pinch | undefined;
}

let current: Gesture | undefined;

export function onDrag(target: HTMLElement, start: (press: PointerEvent) => Drag | undefined): void {
  target.addEventListener("pointerdown", (press) => {
    if (press.button !== 0) return;
    if (current?.isUnderWay(press)) {
      current.addFinger(target, press);
      return;
    }
    const drag = start(press);
    current = drag && new Gesture(target, press, drag);
  });
}

class Gesture {
  private readonly listening = new AbortController();
  /** Where each of its pointers is now. */
  private readonly pointers = new Map<number, Point>();
  private pinching: { pinch: Pinch; length: number; angle: number } | undefined;
  private hasMoved = false;
  private hasEnded = false;

  constructor(
    private readonly target: HTMLElement,
    private readonly press: PointerEvent,
    private readonly drag: Drag,
  ) {
    const options = { signal: this.listening.signal, capture: true };
    this.follow(press);
    addEventListener("pointermove", (event) => this.move(event), options);
    addEventListener("pointerup", (event) => this.pointers.has(event.pointerId) && this.drop(), options);
    addEventListener("pointercancel", (event) => this.pointers.has(event.pointerId) && this.abandon(), options);
    addEventListener("blur", (event) => event.target === window && this.abandon(), options);
    addEventListener("keydown", (event) => event.code === "Escape" && this.takeEscape(event), options);
    // Or Chromium would take it for a fling, and swallow the next tap.
    target.addEventListener("touchmove", (event) => event.preventDefault(), { ...options, passive: false });
    // The click that ends a drag is not a click.
    addEventListener("click", (event) => this.hasMoved && event.stopPropagation(), options);
  }

  /** A pointer that comes down again has gone up unseen. */
  isUnderWay(next?: PointerEvent): boolean {
    if (next && (this.pointers.has(next.pointerId) || (next.isPrimary && next.pointerType === this.press.pointerType)))
      this.end();
    return !this.hasEnded;
  }

  addFinger(target: HTMLElement, press: PointerEvent): void {
    if (target !== this.target || this.pinching || press.pointerType !== "touch") return;
    const [first] = this.pointers.values();
    const pinch = this.drag.pinch?.(first, press, this.hasMoved);
    if (!pinch) return;
    this.follow(press);
    this.pinching = { pinch, ...this.span() };
  }

  private drop(): void {
    if (this.hasMoved && !this.hasEnded) this.drag.drop?.();
    this.end();
  }

  /** It listens on until the pointer is up, for the click that may come then. */
  private cancel(): void {
    if (this.hasMoved && !this.hasEnded) this.drag.cancel();
    this.hasEnded = true;
  }

  private takeEscape(event: KeyboardEvent): void {
    if (!this.hasEnded) event.stopPropagation();
    this.cancel();
  }

  private abandon(): void {
    this.cancel();
    this.end();
  }

  private follow(press: PointerEvent): void {
    this.pointers.set(press.pointerId, press);
    this.target.setPointerCapture(press.pointerId);
  }

  private move(event: PointerEvent): void {
    if (this.hasEnded || !this.pointers.has(event.pointerId)) return;
    const { press, pinching } = this;
    this.pointers.set(event.pointerId, event);
    this.hasMoved ||=
      Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) >
      SLOP[press.pointerType === "touch" ? "finger" : "mouse"];
    if (!this.hasMoved) return;
    if (!pinching) {
      this.drag.move(event);
      return;
    }
    const { length, angle } = this.span();
    const [first, second] = this.pointers.values();
    pinching.pinch(length / pinching.length, angle - pinching.angle, middleOf(first, second));
  }

  private span(): { length: number; angle: number } {
    const [first, second] = this.pointers.values();
    const [x, y] = [second.clientX - first.clientX, second.clientY - first.clientY];
    return { length: Math.max(Math.hypot(x, y), 1), angle: Math.atan2(y, x) };
  }

  private end(): void {
    this.hasEnded = true;
    // After the click, which comes in the same task.
    setTimeout(() => this.listening.abort());
  }
}
