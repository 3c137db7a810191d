import { COUNTDOWN_TICKS, TICKS_PER_SECOND } from "../../../sim/court";
import { phaseOf } from "../../../sim/state";
import type { Frame } from "../../frame";
import type { Bindings } from "../../storage/bindings";
import { byId } from "../dom";
import { rendererOf } from "../rendering";
import { aimOf, buttonHintsFor } from "./hints";
import { Lesson } from "./lesson";

/** On the court before the first serve: the digits, and what this match adds to the controls. */
export class Countdown {
  private readonly digit = byId("countdown-digit");
  private readonly plate = byId("lesson");
  private readonly showOnPlate = rendererOf(Lesson, this.plate);

  show(frame: Frame, bindings: Bindings, hasGamepad: boolean): void {
    const { digit, plate } = this;
    const isCounting = phaseOf(frame.world) === "countdown" && !frame.isBackdrop;
    for (const part of [digit, plate]) part.toggleAttribute("hidden", !isCounting);
    if (!isCounting) return;
    this.showOnPlate({ aim: aimOf(frame), hints: buttonHintsFor(frame, bindings, hasGamepad) });
    const secondsLeft = (COUNTDOWN_TICKS - frame.world.tick) / TICKS_PER_SECOND;
    const text = String(Math.ceil(secondsLeft));
    // Not compared with its text, where a translator may have put its own.
    if (digit.dataset.digit !== text) digit.textContent = digit.dataset.digit = text;
    // From the tick and not from a CSS animation, so that it pauses and rewinds with the match.
    digit.style.setProperty("--left-share", String(secondsLeft % 1 || 1));
  }
}
