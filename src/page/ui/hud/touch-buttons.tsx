import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { SIDE_NAMES, type Side } from "../../../sim/court";
import type { Controls } from "../../controls/controls";
import { fingerId } from "../../controls/page-presses";
import { capitalised } from "../wording";

interface Props {
  readonly controls: Pick<Controls, "buttons" | "presses">;
  readonly labels: readonly string[];
  readonly sides: readonly Side[];
}

/** The style sheet shows the buttons only on a screen that takes touch. */
export function watchForTouch(): void {
  const { classList } = document.body;
  classList.toggle("touched", matchMedia("(pointer: coarse)").matches);
  // A laptop's screen may take touch, though its main pointer is a mouse.
  addEventListener("pointerdown", ({ pointerType }) => pointerType === "touch" && classList.toggle("touched", true));
}

/** A button on the screen for each of the match's buttons, and each person who is playing. */
export function TouchButtons({ controls: { buttons, presses }, labels, sides }: Props): JSX.Element[] {
  // The court leaves a margin for each side's buttons.
  useLayoutEffect(() => document.body.setAttribute("data-buttons", String(sides.length)), [sides.length]);
  return sides.map((side) => (
    // biome-ignore lint/a11y/useSemanticElements: these buttons are no form.
    <div
      role="group"
      class={SIDE_NAMES[side]}
      aria-label={sides.length > 1 ? capitalised(SIDE_NAMES[side]) : undefined}
    >
      {labels.map((label, place) => {
        const press = (): void => {
          presses.down(label);
          buttons.press(label, side, place);
        };
        return (
          <button
            key={label}
            type="button"
            tabIndex={-1}
            onPointerDown={(event) => {
              // With the focus, the button would take the Space that pauses.
              event.preventDefault();
              event.currentTarget.setPointerCapture(event.pointerId);
              event.currentTarget.classList.add("down");
              if (event.pointerType === "mouse") press();
              else buttons.press(fingerId(event.pointerId), side, place);
            }}
            onLostPointerCapture={(event) => {
              event.currentTarget.classList.remove("down");
              presses.up(label);
            }}
            // A screen reader or a switch sends a click with no pointer.
            onClick={({ detail }) => {
              if (detail > 0) return;
              press();
              presses.up(label);
            }}
          >
            {label}
          </button>
        );
      })}
    </div>
  ));
}
