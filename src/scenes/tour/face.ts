import type { TourOpponent } from "../../catalog/tour/opponents";
import { element } from "../../page/ui/dom";

export type Mood = "calm" | "glad" | "sad";

const FEATURES: Record<Mood, string> = {
  calm: "M19 35h10",
  glad: "M15 25l3-3 3 3M27 25l3-3 3 3M17 31q7 9 14 0z",
  sad: "M15 22l5 4M20 22l-5 4M28 22l5 4M33 22l-5 4M19 36q5-5 10 0",
};

const EYES = '<path class="eyes" d="M18 23v3M30 23v3"/>';

export function faceOf({ head }: TourOpponent, mood: Mood): HTMLElement {
  const face = element("span", { className: `face ${mood}` });
  face.innerHTML = `<svg aria-hidden="true" viewBox="-2 -2 52 52"><path d="${head}"/><path d="${FEATURES[mood]}"/>${mood === "calm" ? EYES : ""}</svg>`;
  return face;
}

export function starRow(stars: number): HTMLElement {
  const row = element("span", { className: "stars", role: "img", ariaLabel: `${stars} of 3 stars` });
  const star = '<path d="M12 1l3.3 7 7.7 1-5.6 5.3 1.4 7.7-6.8-3.8L5.2 22l1.4-7.7L1 9l7.7-1z"/>';
  row.innerHTML = [1, 2, 3]
    .map((count) => `<svg viewBox="0 0 24 24" class="${count <= stars ? "won" : ""}">${star}</svg>`)
    .join("");
  return row;
}

/** Gives an element a chapter's colours, for the style sheet. */
export function paint(target: HTMLElement, colours: TourOpponent["colours"]): void {
  for (const [name, hex] of Object.entries(colours))
    target.style.setProperty(`--chapter-${name}`, `#${hex.toString(16).padStart(6, "0")}`);
}
