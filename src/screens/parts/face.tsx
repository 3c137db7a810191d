import type { JSX } from "preact";
import type { TourOpponent } from "../../catalog/tour/opponents";
import "./face.css";

export type Mood = "calm" | "glad" | "sad";

const EXPRESSIONS: Record<Mood, string> = {
  calm: "M19 35h10",
  glad: "M15 25l3-3 3 3M27 25l3-3 3 3M17 31q7 9 14 0z",
  sad: "M15 22l5 4M20 22l-5 4M28 22l5 4M33 22l-5 4M19 36q5-5 10 0",
};

export function Face({ host, mood }: { host: TourOpponent; mood: Mood }): JSX.Element {
  return (
    <span class={`face ${mood}`}>
      <svg aria-hidden="true" viewBox="-2 -2 52 52">
        <path d={host.head} />
        <path d={EXPRESSIONS[mood]} />
        {mood === "calm" && <path class="eyes" d="M18 23v3M30 23v3" />}
      </svg>
    </span>
  );
}

export function Stars({ count }: { count: number }): JSX.Element {
  return (
    <span class="stars" role="img" aria-label={`${count} of 3 stars`}>
      {[1, 2, 3].map((place) => (
        <svg aria-hidden="true" viewBox="0 0 24 24" class={place <= count ? "won" : ""}>
          <path d="M12 1l3.3 7 7.7 1-5.6 5.3 1.4 7.7-6.8-3.8L5.2 22l1.4-7.7L1 9l7.7-1z" />
        </svg>
      ))}
    </span>
  );
}

/** A chapter's colours, for the style sheet. */
export function chapterColours({ colours }: TourOpponent): Record<string, string> {
  return Object.fromEntries(
    Object.entries(colours).map(([name, hex]) => [`--chapter-${name}`, `#${hex.toString(16).padStart(6, "0")}`]),
  );
}
