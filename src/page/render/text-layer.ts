import type { TextStyle } from "../../kit/presentation";
import { HALF_HEIGHT, HALF_WIDTH } from "../../sim/court";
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
  private turn = Number.NaN;

  constructor(private readonly svg: Element) {}

  /** `turn` is the court's quarter turns, anticlockwise. */
  begin(turn: number): void {
    this.count = 0;
    if (turn === this.turn) return;
    const [across, down] = turn === 0 ? [HALF_WIDTH, HALF_HEIGHT] : [HALF_HEIGHT, HALF_WIDTH];
    this.turn = turn;
    update(this.svg, { viewBox: `${-across} ${-down} ${2 * across} ${2 * down}` });
  }

  write(
    text: string,
    x: number,
    y: number,
    colour: Colour,
    { size = 32, opacity = 1, align = "centre" }: TextStyle,
  ): void {
    const { svg, turn } = this;
    const line = svg.children[this.count++] ?? svg.appendChild(document.createElementNS(svg.namespaceURI, "text"));
    const direction = RIGHT_TO_LEFT.test(text) ? "rtl" : "ltr";
    update(line, {
      direction,
      x: (turn === 0 ? x : -turn * y).toFixed(1),
      y: (turn === 0 ? -y : -turn * x).toFixed(1),
      fill: cssColour(colour, opacity),
      "font-size": size.toFixed(1),
      "text-anchor": ANCHORS[direction][align],
    });
    if (line.textContent !== text) line.textContent = text;
  }

  end(): void {
    while (this.svg.children.length > this.count) this.svg.lastChild?.remove();
  }
}

/** Touches only what has changed, since each change repaints. */
function update(target: Element, attributes: Record<string, string>): void {
  for (const [name, value] of Object.entries(attributes))
    if (target.getAttribute(name) !== value) target.setAttribute(name, value);
}
