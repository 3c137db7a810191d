import { NO_ENTITY } from "../../ecs/ids";
import { inkOf } from "../../kit/colour";
import type { Vector } from "../../kit/geometry";
import type { Pen, PenStyle, TextStyle, Trail } from "../../kit/presentation";
import { TICKS_PER_SECOND } from "../../sim/court";
import { isCrowded, shownX, shownY } from "../frame";
import type { DrawContext } from "./draw-context";
import type { Style } from "./gpu/shapes";
import type { Colour } from "./themes";
import { colourOf } from "./themes";

/** Runs the features' drawings. Those that go on top are kept back, and drawn by the function that this returns. */
export function drawFeatures(context: DrawContext): () => void {
  const { world } = context.frame;
  const pen = new FeaturePen(context);
  for (const drawing of world.assembly.drawings) {
    pen.isOnTop = drawing.onTop === true;
    const ids = world.query(...drawing.query);
    if (drawing.drawAll) drawing.drawAll((id) => pen.for(id), world, ids);
    else for (const id of ids) drawing.draw(pen.for(id), world, id);
  }
  return (): void => {
    for (const stroke of pen.later) stroke();
  };
}

class FeaturePen implements Pen {
  readonly later: (() => void)[] = [];
  readonly seconds: number;
  readonly isCrowded: boolean;
  readonly right: Vector;
  isOnTop = false;
  private id = NO_ENTITY;

  constructor(private readonly context: DrawContext) {
    const { frame, effects, glyphs } = context;
    // From the tick, so that it pauses and rewinds with the match.
    this.seconds = effects.isLively ? (frame.world.tick + frame.alpha) / TICKS_PER_SECOND : 0;
    this.isCrowded = isCrowded(frame);
    this.right = glyphs.reading;
  }

  get x(): number {
    return shownX(this.context.frame, this.id);
  }

  get y(): number {
    return shownY(this.context.frame, this.id);
  }

  get recoil(): number {
    return this.context.effects.recoil.get(this.id) ?? 0;
  }

  for(id: number): this {
    this.id = id;
    return this;
  }

  box(x: number, y: number, halfWidth: number, halfHeight: number, style?: PenStyle): void {
    this.put(style, (inked) => this.context.shapes.box(x, y, halfWidth, halfHeight, inked));
  }

  disc(x: number, y: number, radius: number, style?: PenStyle): void {
    this.box(x, y, radius, radius, { ...style, rounding: radius });
  }

  line(fromX: number, fromY: number, toX: number, toY: number, width: number, style?: PenStyle): void {
    this.put(style, (inked) => this.context.shapes.line(fromX, fromY, toX, toY, width, inked));
  }

  icon(name: string, x: number, y: number, style?: PenStyle): void {
    this.put(style, ({ colour, opacity = 1 }) => this.context.glyphs.icon(name, x, y, colour, opacity));
  }

  text(text: string | number, x: number, y: number, style: TextStyle = {}): void {
    this.context.texts.write(String(text), x, y, this.colourFor(style), style);
  }

  hollow(width: number): void {
    this.context.hollows.set(this.id, width);
  }

  trail(trail: Trail): void {
    this.context.trails.set(this.id, trail);
  }

  private colourFor({ colour }: PenStyle): Colour {
    const { frame, theme } = this.context;
    return colourOf(theme, colour ?? inkOf(frame.world.components.Look.colour[this.id]));
  }

  private put(style: PenStyle = {}, draw: (style: Style) => void): void {
    const inked = { ...style, colour: this.colourFor(style) };
    if (this.isOnTop) this.later.push(() => draw(inked));
    else draw(inked);
  }
}
