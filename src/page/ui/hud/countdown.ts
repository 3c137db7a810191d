import { STAGES } from "../../../catalog/tour/stages";
import { COUNTDOWN_TICKS, LEFT, type Side, TICKS_PER_SECOND } from "../../../sim/court";
import { phaseOf } from "../../../sim/state";
import { keyLabel } from "../../controls/key-labels";
import type { Frame } from "../../frame";
import type { Bindings } from "../../storage/bindings";
import { BUTTON_KEYS } from "../../storage/bindings";
import { byId, element, rebuild, setShown, setText } from "../dom";
import { nameOfSide } from "../wording";

const CLICKS = ["a click", "a right click", "a middle click"];
const PAD_LABELS = ["A", "B", "X"];

/** The digits before the first serve, the controls in the band above the court, and on the court what this match adds to them. */
export class Countdown {
  private readonly root = byId("countdown");
  private readonly digit = byId("countdown-digit");
  private readonly lesson = byId("lesson");

  show(frame: Frame, bindings: Bindings, hasGamepad: boolean): void {
    const isCounting = phaseOf(frame.world) === "countdown" && !frame.isBackdrop;
    setShown(this.root, isCounting);
    setShown(this.digit, isCounting);
    setShown(this.lesson, isCounting);
    if (!isCounting) return;
    const { minigame } = frame.world.assembly;
    const buttons = buttonHintsFor(frame, bindings, hasGamepad);
    rebuild(this.lesson, [minigame?.hint, buttons], () => [
      ...(minigame ? teaching(frame) : []),
      ...buttons.map(hintElement),
    ]);
    const secondsLeft = (COUNTDOWN_TICKS - frame.world.tick) / TICKS_PER_SECOND;
    const digit = String(Math.ceil(secondsLeft));
    setText(this.digit, digit);
    this.digit.dataset.digit = digit;
    // From the tick and not from a CSS animation, so that it pauses and rewinds with the match.
    this.digit.style.setProperty("--left-share", String(secondsLeft % 1 || 1));

    const hints = hintsFor(frame, bindings, hasGamepad);
    rebuild(byId("hints"), hints, () => hints.map(hintElement));
  }
}

/** For the pause menu: all that the countdown teaches of this game. */
export function lessonFor(frame: Frame, bindings: Bindings, hasGamepad: boolean): HTMLElement[] {
  const steering = hintsFor(frame, bindings, hasGamepad).filter(({ side }) => side !== undefined);
  return [...teaching(frame), ...[...steering, ...buttonHintsFor(frame, bindings, hasGamepad)].map(hintElement)];
}

function teaching({ world: { assembly, rules } }: Frame): HTMLElement[] {
  const hint = assembly.minigame?.hint ?? STAGES[(rules.stage ?? 0) - 1]?.hint;
  return hint ? [element("p", { className: "teaching", dir: "auto" }, hint)] : [];
}

interface Hint {
  readonly side?: Side;
  /** Plain words, and [keys]. */
  readonly parts: (string | [string])[];
}

function hintsFor(frame: Frame, bindings: Bindings, hasGamepad: boolean): Hint[] {
  const { localSides, world, view } = frame;
  const isTouch = matchMedia("(pointer: coarse)").matches;
  const left: Hint["parts"] = [[keyLabel(bindings.leftUp[0])], [keyLabel(bindings.leftDown[0])]];
  const right: Hint["parts"] = [[keyLabel(bindings.rightUp[0])], [keyLabel(bindings.rightDown[0])]];
  const hints: Hint[] = [];
  if (localSides.length === 2) {
    for (const side of localSides) {
      const name = nameOfSide(frame, side);
      hints.push({ side, parts: isTouch ? [`${name}: drag on your half`] : [name, ...[left, right][side]] });
    }
  } else if (localSides.length === 1) {
    const parts = isTouch
      ? ["Drag anywhere to move"]
      : [...left, "or", ...right, hasGamepad ? "or the stick" : "or the mouse"];
    hints.push({
      side: localSides[0],
      parts:
        view.namesSide && document.body.dataset.turn === "0"
          ? [`You are on the ${localSides[0] ? "right" : "left"}:`, ...parts]
          : parts,
    });
  }
  if (!view.hintsShortcuts || isTouch) return hints;
  const skip = world.rules.levels && world.assembly.buttons.length === 0 ? ["Click to skip a level"] : [];
  return [...hints, { parts: [["P"], "pause", ["Esc"], "new game", [keyLabel("KeyM")], "mute", ...skip] }];
}

/** On a touch screen the buttons are there to be seen. */
function buttonHintsFor(frame: Frame, bindings: Bindings, hasGamepad: boolean): Hint[] {
  const { localSides, world } = frame;
  if (matchMedia("(pointer: coarse)").matches) return [];
  return localSides.flatMap((side) =>
    world.assembly.buttons.map(({ label }, place) => {
      const [left, right] = BUTTON_KEYS.map((keys): [string] => [keyLabel(bindings[keys][place])]);
      const pad = hasGamepad ? [`or the pad's ${PAD_LABELS[place]}`] : [];
      const keys = localSides.length === 1 ? [left, "or", right, `or ${CLICKS[place]}`] : [[left, right][side]];
      const whose = localSides.length === 1 ? "" : `${nameOfSide(frame, side)} · `;
      return { side, parts: [`${whose}${label}:`, ...keys, ...pad] };
    }),
  );
}

function hintElement({ side, parts }: Hint): HTMLElement {
  const className = side === undefined ? "aside" : side === LEFT ? "left" : "right";
  return element(
    "p",
    { className },
    ...parts.map((part) => (Array.isArray(part) ? element("kbd", {}, part[0]) : element("span", {}, part))),
  );
}
