import type { Vector } from "../../../kit/geometry";
import type { Zoom } from "../../../page/render/gpu/renderer";
import { WHOLE_COURT } from "../../../page/ui/court/court-layout";
import { type Drag, middleOf, type Pinch, type Point } from "../../../page/ui/court/drag";
import { clamp, HALF_HEIGHT, HALF_WIDTH } from "../../../sim/court";
import type { DebuggerContext } from "../context";

/** A unit is then some tens of pixels. */
const MAX_SCALE = 64;
/** A key moves the picture by this many of the window's pixels. */
const PAN_PIXELS = 80;

/** The middle of the picture may go as far as the court's edge, and further in as the whole comes into sight. */
export function centredOn({ x, y }: Vector, wanted: number): Zoom | undefined {
  const scale = Math.min(wanted, MAX_SCALE);
  if (scale <= 1) return undefined;
  const reach = Math.min(scale - 1, 1);
  return {
    x: clamp(x, -reach * HALF_WIDTH, reach * HALF_WIDTH),
    y: clamp(y, -reach * HALF_HEIGHT, reach * HALF_HEIGHT),
    scale,
  };
}

/** The ways to magnify the court and to move about it. */
export class CourtZoom {
  constructor(private readonly context: DebuggerContext) {}

  private get zoom(): Zoom {
    return this.context.state.zoom ?? WHOLE_COURT;
  }

  /** About a point of the window, or with none about the selected entity if that is in sight. */
  zoomBy(factor: number, at?: Point): void {
    const { state, choose } = this.context;
    const scale = this.zoom.scale * factor;
    if (at) this.put(this.toCourt(at), at, scale);
    else choose({ zoom: centredOn(((!state.zoom || this.showsSelected) && this.selectedPlace) || this.zoom, scale) });
  }

  /** Whether the selected entity is in the picture. */
  get showsSelected(): boolean {
    const { x, y, scale } = this.zoom;
    const at = this.selectedPlace;
    return at !== undefined && Math.abs(at.x - x) * scale < HALF_WIDTH && Math.abs(at.y - y) * scale < HALF_HEIGHT;
  }

  get selectedPlace(): Vector | undefined {
    const { page, selectedId } = this.context;
    const { world } = page.session;
    const { x, y } = world.components.Position;
    const isPlaced = world.has(selectedId, "Position") && Number.isFinite(x[selectedId] + y[selectedId]);
    return isPlaced ? { x: x[selectedId], y: y[selectedId] } : undefined;
  }

  /** Looks further to the window's right, and further down. */
  pan(right: number, down: number): void {
    const to = this.toCourt({ clientX: right * PAN_PIXELS, clientY: down * PAN_PIXELS });
    this.put(to, { clientX: 0, clientY: 0 }, this.zoom.scale);
  }

  /** The court follows the pointer. */
  drag(press: Point): Drag {
    const { zoom } = this.context.state;
    const held = this.toCourt(press);
    return {
      move: (to): void => this.put(held, to, this.zoom.scale),
      cancel: (): void => this.context.choose({ zoom }),
      pinch: (first, second): Pinch => this.pinch(first, second),
    };
  }

  pinch(first: Point, second: Point): Pinch {
    const [held, { scale }] = [this.toCourt(middleOf(first, second)), this.zoom];
    return (factor, _, middle): void => this.put(held, middle, scale * factor);
  }

  /** Shows a point of the court at a point of the window. */
  private put(held: Vector, at: Point, wanted: number): void {
    const { x, y, scale } = this.zoom;
    const under = this.toCourt(at);
    const shrink = scale / Math.min(wanted, MAX_SCALE);
    const middle = { x: held.x - (under.x - x) * shrink, y: held.y - (under.y - y) * shrink };
    this.context.choose({ zoom: centredOn(middle, wanted) });
  }

  private toCourt({ clientX, clientY }: Point): Vector {
    return this.context.page.layout.toCourt(clientX, clientY);
  }
}
