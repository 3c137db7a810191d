import type { TextStyle } from "../../kit/presentation";
import { HALF_HEIGHT, HALF_WIDTH } from "../../sim/court";
import type { Viewport } from "./gpu/renderer";
import type { Colour } from "./themes";
import { cssColour } from "./themes";

/** A sentence takes its direction from its first letter. */
const RIGHT_TO_LEFT = /^\P{L}*[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/u;
/** `align` means the screen's left and right, whichever way the text runs. */
const ANCHORS = {
  ltr: { left: "start", centre: "middle", right: "end" },
  rtl: { left: "end", centre: "middle", right: "start" },
};

/** The features' texts. The browser sets them, in an SVG over the canvas, so they are sharp at any size and in any script. */
export class TextLayer {
  private count = 0;
  private viewport: Viewport | undefined;

  constructor(private readonly svg: Element) {}

  begin(viewport: Viewport): void {
    this.count = 0;
    if (viewport === this.viewport) return;
    this.viewport = viewport;
    const { turn, zoom } = viewport;
    const halves = turn === 0 ? [HALF_WIDTH, HALF_HEIGHT] : [HALF_HEIGHT, HALF_WIDTH];
    const [across, down] = halves.map((half) => half / zoom.scale);
    const [x, y] = this.onScreen(zoom.x, zoom.y);
    update(this.svg, { viewBox: `${x - across} ${y - down} ${2 * across} ${2 * down}` });
  }

  write(
    text: string,
    x: number,
    y: number,
    colour: Colour,
    { size = 32, opacity = 1, align = "centre" }: TextStyle,
  ): void {
    const { svg } = this;
    const [across, down] = this.onScreen(x, y);
    const line = svg.children[this.count++] ?? svg.appendChild(document.createElementNS(svg.namespaceURI, "text"));
    const direction = RIGHT_TO_LEFT.test(text) ? "rtl" : "ltr";
    update(line, {
      direction,
      x: across.toFixed(1),
      y: down.toFixed(1),
      fill: cssColour(colour, opacity),
      "font-size": size.toFixed(1),
      "text-anchor": ANCHORS[direction][align],
    });
    if (line.textContent !== text) line.textContent = text;
  }

  end(): void {
    while (this.svg.children.length > this.count) this.svg.lastChild?.remove();
  }

  private onScreen(x: number, y: number): [across: number, down: number] {
    const turn = this.viewport?.turn;
    return turn ? [-turn * y, -turn * x] : [x, -y];
  }
}

/** Touches only what has changed, since each change repaints. */
function update(target: Element, attributes: Record<string, string>): void {
  for (const [name, value] of Object.entries(attributes))
    if (target.getAttribute(name) !== value) target.setAttribute(name, value);
}
