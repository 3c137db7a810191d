import { type Sound, sound } from "../../kit/presentation";

const PRESS = sound([10, 17], 0.035, 0.4, "sine");
const BACK = sound([10, 3], 0.035, 0.35, "sine");
const MOVE = sound([14], 0.025, 0.22, "sine");

/** Answers each press in a menu, and each move of the focus by an arrow or a pad. */
export function answerMenus(say: (sound: Sound) => unknown): void {
  const answer = (type: string, soundOf: (control: Element) => Sound): void =>
    document.addEventListener(
      type,
      ({ target }) => {
        const control = (target as Element).closest(type === "click" ? ".screen button" : ".screen *");
        if (control) say(soundOf(control));
      },
      { capture: true },
    );
  answer("click", (control) => (control.matches(".back") ? BACK : PRESS));
  for (const type of ["change", "steer"]) answer(type, () => MOVE);
}
