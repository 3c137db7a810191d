import { COUNTDOWN_TICKS, TICKS_PER_SECOND } from "../../../sim/court";
import { phaseOf } from "../../../sim/state";
import type { Frame } from "../../frame";
import type { Bindings } from "../../storage/bindings";
import { byId, setShown, setText } from "../dom";
import { rendererOf } from "../rendering";
import { aimOf, buttonHintsFor, isTeaching, shortcutHintsFor, steeringHintsFor } from "./hints";
import { Lesson } from "./lesson";

/** The digits before the first serve, the controls in the band above the court, and on the court what this match adds to them. */
export class Countdown {
  private readonly root = byId("countdown");
  private readonly digit = byId("countdown-digit");
  private readonly plate = byId("lesson");
  private readonly showOnPlate = rendererOf(Lesson, this.plate);
  private readonly showInBand = rendererOf(Lesson, byId("hints"));

  show(frame: Frame, bindings: Bindings, hasGamepad: boolean): void {
    const isCounting = phaseOf(frame.world) === "countdown" && !frame.isBackdrop;
    setShown(this.root, isTeaching(frame));
    setShown(this.digit, isCounting);
    setShown(this.plate, isCounting);
    if (!isTeaching(frame)) return;
    const buttons = buttonHintsFor(frame, bindings, hasGamepad);
    // In a rally the plate would hide the ball, so the band has the buttons too.
    const others = isCounting ? shortcutHintsFor(frame) : buttons;
    this.showInBand({ hints: [...steeringHintsFor(frame, bindings, hasGamepad), ...others] });
    if (!isCounting) return;
    this.showOnPlate({ aim: aimOf(frame), hints: buttons });
    const secondsLeft = (COUNTDOWN_TICKS - frame.world.tick) / TICKS_PER_SECOND;
    const digit = String(Math.ceil(secondsLeft));
    setText(this.digit, digit);
    this.digit.dataset.digit = digit;
    // From the tick and not from a CSS animation, so that it pauses and rewinds with the match.
    this.digit.style.setProperty("--left-share", String(secondsLeft % 1 || 1));
  }
}
