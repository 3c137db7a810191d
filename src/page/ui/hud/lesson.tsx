import type { JSX } from "preact";
import { SIDE_NAMES } from "../../../sim/court";
import type { Hint } from "./hints";

export interface LessonProps {
  readonly aim?: string;
  readonly hints: readonly Hint[];
}

export function Lesson({ aim, hints }: LessonProps): JSX.Element {
  return (
    <>
      {aim && (
        <p class="teaching" dir="auto">
          {aim}
        </p>
      )}
      {hints.map(({ side, parts }) => (
        <p class={side === undefined ? "aside" : SIDE_NAMES[side]}>
          {parts.map((part) => (Array.isArray(part) ? <kbd>{part[0]}</kbd> : <span>{part}</span>))}
        </p>
      ))}
    </>
  );
}
