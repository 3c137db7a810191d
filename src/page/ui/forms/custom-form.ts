import { FEATURE_OPTIONS, MAX_BALLS, MAX_WINNING_SCORE } from "../../../catalog/modes";
import { mapValues } from "../../../ecs/world";
import { AI_LEVELS, BOUNCES, type Options, type Seat, SHAPES } from "../../../sim/rules";
import { byId, capitalised, element } from "../dom";
import { courtChoice, type MadeCourts } from "./court-choice";
import { type Choice, choice, labelled, onOff } from "./fields";

const SEATS = ["player", ...AI_LEVELS] as const;

/** `against` chooses who has the right paddle. */
export function buildCustomForm(
  initial: Options,
  against: HTMLElement,
  madeCourts: () => MadeCourts,
  start: (options: Options) => void,
): void {
  const options = { ...mapValues(FEATURE_OPTIONS, () => false), ...initial };
  function row<Key extends keyof Options>(
    key: Key,
    create: (chosen: (value: Options[Key]) => void) => Choice<Options[Key]>,
  ): HTMLElement {
    const field = create((value) => Object.assign(options, { [key]: value }));
    field.show((options as Options)[key]);
    return field.element;
  }
  const number = (value: number, min: number, max: number): HTMLInputElement =>
    element("input", { type: "number", required: true, min: String(min), max: String(max), value: String(value) });
  const winningScore = number(initial.winningScore, 0, MAX_WINNING_SCORE);
  const balls = number(initial.balls, 1, MAX_BALLS);

  byId("custom-fields").append(
    against,
    row("left", (chosen) =>
      choice<Seat>("Left paddle", SEATS, chosen, (seat) => (seat === "player" ? "You" : capitalised(seat))),
    ),
    row("court", (chosen) => courtChoice(madeCourts, chosen)),
    row("bounce", (chosen) => choice("Bounce", BOUNCES, chosen)),
    row("shape", (chosen) => choice("Ball shape", SHAPES, chosen)),
    labelled("Balls", balls),
    labelled("Winning score (0\u00a0is\u00a0endless)", winningScore),
    row("levels", (chosen) => onOff("Levels", chosen)),
    ...Object.entries(FEATURE_OPTIONS).map(([key, label]) => row(key as "powerUps", (chosen) => onOff(label, chosen))),
  );
  // The browser has checked the numbers by now, and has said what is wrong with one that fails.
  byId("custom-form").addEventListener("submit", (event) => {
    event.preventDefault();
    start({ ...options, winningScore: winningScore.valueAsNumber, balls: balls.valueAsNumber });
  });
}
