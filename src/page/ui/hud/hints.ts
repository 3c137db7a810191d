import { LEFT, RIGHT, type Side } from "../../../sim/court";
import { phaseOf } from "../../../sim/state";
import { keyLabel } from "../../controls/key-labels";
import type { Frame } from "../../frame";
import { type Bindings, BUTTON_KEYS } from "../../storage/bindings";
import { nameOfSide, placeOf } from "../wording";

/** What a player is taught: in the countdown, in the pause menu and by a screen reader. */

const CLICKS = ["a click", "a right click", "a middle click"];
const PAD_LABELS = ["A", "B", "X"];

export interface Hint {
  readonly side?: Side;
  /** Plain words, and [keys]. */
  readonly parts: readonly (string | [string])[];
}

export function isTeaching({ world, view, isBackdrop }: Frame): boolean {
  return !isBackdrop && (phaseOf(world) === "countdown" || view.teachesControls === true);
}

/** The line that says what this game is about. */
export function aimOf({ world, view }: Frame): string | undefined {
  return view.aim ?? world.assembly.minigame?.hint;
}

/** In a rally the plate on the court would hide the ball, so there the band has the buttons too. */
export function bandHintsFor(frame: Frame, bindings: Bindings, hasGamepad: boolean): Hint[] {
  const isCounting = phaseOf(frame.world) === "countdown";
  const others = isCounting ? shortcutHintsFor(frame) : buttonHintsFor(frame, bindings, hasGamepad);
  return [...steeringHintsFor(frame, bindings, hasGamepad), ...others];
}

export function steeringHintsFor(frame: Frame, bindings: Bindings, hasGamepad: boolean): Hint[] {
  const { localSides, view } = frame;
  const keys = (...codes: string[]): Hint["parts"] => codes.map((code) => [keyLabel(code)]);
  const isTurned = placeOf(LEFT) !== "left";
  const left = keys(bindings.leftUp[0], bindings.leftDown[0]);
  const right = isTurned ? keys("ArrowLeft", "ArrowRight") : keys(bindings.rightUp[0], bindings.rightDown[0]);
  return localSides.map((side) => {
    if (localSides.length === 2) {
      const name = nameOfSide(frame, side);
      return { side, parts: isTouch() ? [`${name}: drag on your half`] : [name, ...[left, right][side]] };
    }
    const either = isTurned ? right : [...left, "or", ...right];
    const parts = isTouch() ? ["Drag anywhere to move"] : [...either, hasGamepad ? "or the stick" : "or the mouse"];
    const needsSide = view.teachesControls || (!isTurned && (view.namesSide || side === RIGHT));
    return { side, parts: needsSide ? [`You are ${isTurned ? "at" : "on"} the ${placeOf(side)}:`, ...parts] : parts };
  });
}

function shortcutHintsFor({ world, view }: Frame): Hint[] {
  if (!view.hintsShortcuts || isTouch()) return [];
  const skip = world.rules.levels && world.assembly.buttons.length === 0 ? ["Click to skip a level"] : [];
  return [{ parts: [["P"], "pause", ["Esc"], "new game", [keyLabel("KeyM")], "mute", ...skip] }];
}

/** On a touch screen the buttons are there to be seen. */
export function buttonHintsFor(frame: Frame, bindings: Bindings, hasGamepad: boolean): Hint[] {
  const { localSides, world } = frame;
  if (isTouch()) return [];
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

function isTouch(): boolean {
  return matchMedia("(pointer: coarse)").matches;
}
