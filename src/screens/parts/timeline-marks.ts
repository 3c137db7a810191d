import type { MarkedEvent, Recording } from "../../match/recording/recording";

/** They differ in height and place as well as in colour. Sizes are shares of the bar's height. */
const MARKS: { type: MarkedEvent; colour: string; top: number; height: number; width: number }[] = [
  { type: "paddleHit", colour: "#7c84b8", top: 0.36, height: 0.28, width: 2 },
  { type: "goal", colour: "#ff9152", top: 0.15, height: 0.7, width: 4 },
  { type: "levelChanged", colour: "#c8f560", top: 0, height: 0.25, width: 14 },
];

export function paintMarks(canvas: HTMLCanvasElement, recording: Recording, firstTick: number): void {
  const context2d = canvas.getContext("2d");
  if (!context2d) return;
  context2d.clearRect(0, 0, canvas.width, canvas.height);
  for (const { type, colour, top, height, width } of MARKS) {
    context2d.fillStyle = colour;
    const columns = new Set(
      recording
        .ticksWith(type)
        .map((tick) => Math.round(((tick - firstTick) / (recording.length - firstTick)) * (canvas.width - width))),
    );
    for (const x of columns) context2d.fillRect(x, top * canvas.height, width, height * canvas.height);
  }
}
