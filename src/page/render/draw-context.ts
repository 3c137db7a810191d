import type { Trail } from "../../kit/presentation";
import type { Frame } from "../frame";
import type { Effects } from "./effects";
import type { Crowd } from "./gpu/crowd";
import type { Glyphs } from "./gpu/glyphs";
import type { Shapes } from "./gpu/shapes";
import type { TextLayer } from "./text-layer";
import type { Theme } from "./themes";

/** What the drawing functions draw from, and what they draw with. */
export interface DrawContext {
  readonly frame: Frame;
  readonly theme: Theme;
  readonly effects: Effects;
  readonly shapes: Shapes;
  readonly glyphs: Glyphs;
  readonly crowd: Crowd;
  readonly texts: TextLayer;
  /** What the features have asked of an entity's Look and trail, in this frame. */
  readonly hollows: Map<number, number>;
  readonly trails: Map<number, Trail>;
}
