import { clamp } from "../../sim/court";

/** A worn stick rests this far from its centre. */
const DEAD_ZONE = 0.2;
/** How far a stick must lean to count as a press in a menu. */
const MENU_LEAN = 0.6;
/** Indices in the standard mapping. */
const BUTTONS = {
  confirm: 0,
  back: 1,
  west: 2,
  north: 3,
  previous: 4,
  next: 5,
  start: 9,
  up: 12,
  down: 13,
  left: 14,
  right: 15,
};
/** A d-pad that comes as one axis goes from -1 for up, clockwise, to 1 for up and left. At rest it is past that. */
const HAT_AT_REST = 1.1;

/** For each of a match's buttons: A, B or X, and a trigger or a shoulder. */
const MATCH_BUTTONS = [
  [0, 7],
  [1, 6],
  [2, 5],
];

export type PadButton = keyof typeof BUTTONS;

/**
 * Reads one pad. A browser also lists wheels, pedals and throttles, whose axes can rest anywhere, so unless a pad is
 * standard an axis counts only once it has been seen at rest.
 */
export class PadReader {
  /** Each from -1 to 1, the stick and the d-pad together. */
  up = 0;
  right = 0;
  pressed: PadButton[] = [];
  /** Whether each of a match's buttons is down. */
  held: boolean[] = [];
  private readonly centred = new Set<number>();
  private hat = -1;

  constructor(public pad: Gamepad) {}

  read(pad: Gamepad): void {
    const axes = [...(pad.axes ?? [])];
    const isStandard = pad.mapping !== "";
    const lean = (index: number): number => {
      if (Math.abs(axes[index]) < DEAD_ZONE) this.centred.add(index);
      const counts = Number.isFinite(axes[index]) && (isStandard || this.centred.has(index));
      return counts ? clamp(axes[index], -1, 1) : 0;
    };
    const isDown = (button: PadButton): number => Number(pad.buttons?.[BUTTONS[button]]?.pressed === true);
    if (!isStandard && this.hat < 0) this.hat = axes.findIndex((value, index) => index > 1 && value > HAT_AT_REST);
    const angle = ((axes[this.hat] + 1) * 7 * Math.PI) / 8;
    const isHatDown = Math.abs(axes[this.hat]) < HAT_AT_REST;
    const padUp = isDown("up") - isDown("down") + (isHatDown ? Math.round(Math.cos(angle)) : 0);
    const padRight = isDown("right") - isDown("left") + (isHatDown ? Math.round(Math.sin(angle)) : 0);
    const [up, right] = [padUp - lean(1), padRight + lean(0)];
    const leans: Partial<Record<PadButton, number>> = { up, down: -up, right, left: -right };
    this.pad = pad;
    this.held = MATCH_BUTTONS.map((indices) => indices.some((index) => pad.buttons?.[index]?.pressed === true));
    this.up = padUp - pastDeadZone(lean(1));
    this.right = padRight + pastDeadZone(lean(0));
    this.pressed = (Object.keys(BUTTONS) as PadButton[]).filter(
      (button) => (leans[button] ?? isDown(button)) > MENU_LEAN,
    );
  }
}

function pastDeadZone(lean: number): number {
  return (Math.sign(lean) * Math.max(Math.abs(lean) - DEAD_ZONE, 0)) / (1 - DEAD_ZONE);
}
