import type { Side } from "../../../sim/court";
import { SIDE_NAMES } from "../../../sim/court";
import type { Controls } from "../../controls/controls";
import { fingerId } from "../../controls/page-presses";
import type { Frame } from "../../frame";
import { byId, capitalised, element, rebuild, setAttribute } from "../dom";

/** A button on the screen for each of the match's buttons, and each person who is playing. The style sheet shows them for touch. */
export class TouchButtons {
  private readonly root = byId("touch-buttons");

  constructor(private readonly controls: Pick<Controls, "buttons" | "presses">) {
    document.body.classList.toggle("touched", matchMedia("(pointer: coarse)").matches);
    // A laptop's screen may take touch, though its main pointer is a mouse.
    addEventListener(
      "pointerdown",
      ({ pointerType }) => pointerType === "touch" && document.body.classList.add("touched"),
    );
  }

  show({ world, localSides }: Frame): void {
    const labels = world.assembly.buttons.map(({ label }) => label);
    const sides = labels.length > 0 ? localSides : [];
    setAttribute(document.body, "data-buttons", sides.length);
    rebuild(this.root, [labels, sides], () =>
      sides.map((side) => {
        const group = element("div", {
          role: "group",
          className: SIDE_NAMES[side],
          ariaLabel: sides.length > 1 ? capitalised(SIDE_NAMES[side]) : undefined,
        });
        group.append(...labels.map((label, place) => this.buttonFor(label, side, place)));
        return group;
      }),
    );
  }

  private buttonFor(label: string, side: Side, place: number): HTMLElement {
    const { buttons, presses } = this.controls;
    const button = element("button", { type: "button", tabIndex: -1 }, label);
    const press = (): void => {
      presses.down(label);
      buttons.press(label, side, place);
    };
    button.onpointerdown = (event): void => {
      // With the focus, the button would take the Space that pauses.
      event.preventDefault();
      button.setPointerCapture(event.pointerId);
      button.classList.add("down");
      if (event.pointerType === "mouse") press();
      else buttons.press(fingerId(event.pointerId), side, place);
    };
    button.addEventListener("lostpointercapture", () => {
      button.classList.remove("down");
      presses.up(label);
    });
    // A screen reader or a switch sends a click with no pointer.
    button.onclick = ({ detail }): void => {
      if (detail > 0) return;
      press();
      presses.up(label);
    };
    return button;
  }
}
