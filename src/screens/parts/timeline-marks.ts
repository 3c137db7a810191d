import type { MarkedEvent, Recording } from "../../match/recording/recording";

/** The ticks at the two ends of the timeline. */
export type Span = readonly [from: number, to: number];

/** They differ in height and place as well as in colour. Heights are shares of the bar's. */
const MARKS: { type: MarkedEvent | "found"; colour: string; top: number; height: number; width: number }[] = [
  { type: "paddleHit", colour: "#7c84b8", top: 0.36, height: 0.28, width: 2 },
  { type: "goal", colour: "#ff9152", top: 0.15, height: 0.7, width: 4 },
  { type: "levelChanged", colour: "#c8f560", top: 0, height: 0.25, width: 14 },
  { type: "found", colour: "#ff5fd2", top: 0.75, height: 0.25, width: 20 },
];

/** About half of the slider's thumb, whose middle stops that short of each end. */
const INSET = 6;

export function paintMarks(
  canvas: HTMLCanvasElement,
  recording: Recording,
  [from, to]: Span,
  found: readonly number[] = [],
): void {
  const context2d = canvas.getContext("2d");
  if (!context2d) return;
  context2d.clearRect(0, 0, canvas.width, canvas.height);
  for (const { type, colour, top, height, width } of MARKS) {
    context2d.fillStyle = colour;
    const ticks = (type === "found" ? found : recording.ticksWith(type).map((done) => done - 1)).filter(
      (tick) => tick >= from && tick <= to,
    );
    const columns = new Set(
      ticks.map((tick) => Math.round(((tick - from) / (to - from)) * (canvas.width - 2 * INSET))),
    );
    for (const x of columns)
      context2d.fillRect(INSET + x - width / 2, top * canvas.height, width, height * canvas.height);
  }
}
