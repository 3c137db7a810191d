import type { TextStyle } from "../../kit/show";
import { HALF_HEIGHT, HALF_WIDTH } from "../../sim/court";
import type { Colour } from "./themes";
import { cssColour } from "./themes";

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
const ANCHORS = { left: "start", centre: "middle", right: "end" };

/** The features' texts. The browser sets them, in an SVG over the canvas, so they are sharp at any size and in any script. */
export class TextLayer {
  private count = 0;
  private turn = 0;

  constructor(private readonly svg: Element) {}

  /** `turn` is the court's quarter turns, anticlockwise. */
  begin(turn: number): void {
    const [across, down] = turn === 0 ? [HALF_WIDTH, HALF_HEIGHT] : [HALF_HEIGHT, HALF_WIDTH];
    this.count = 0;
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
    update(line, {
      x: (turn === 0 ? x : -turn * y).toFixed(1),
      y: (turn === 0 ? -y : -turn * x).toFixed(1),
      fill: cssColour(colour, opacity),
      "font-size": size.toFixed(1),
      "text-anchor": ANCHORS[align],
    });
    // Isolated, a sentence takes its direction from its own first letter, and `align` still means the screen's left and right.
    const shown = RIGHT_TO_LEFT.test(text) ? `\u2068${text}\u2069` : text;
    if (line.textContent !== shown) line.textContent = shown;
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
