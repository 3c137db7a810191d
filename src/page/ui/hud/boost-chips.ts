import { type Offer, WARNING_TICKS } from "../../../kit/feature";
import { ICON_GRID } from "../../../kit/presentation";
import type { Assembly, MatchWorld } from "../../../match/assembly";
import { SIDE_NAMES, SIDES, type Side, TICKS_PER_SECOND } from "../../../sim/court";
import { paddleOf } from "../../../sim/state";
import { byId, element, setShown, setText } from "../dom";

/** Each side's power-ups, with their icons and the seconds that they have left. */
export class BoostChips {
  private assembly: Assembly | undefined;
  private chips: { side: Side; timer: Offer["timer"]; chip: HTMLElement; seconds: HTMLElement }[] = [];

  show({ assembly, components }: MatchWorld): void {
    if (assembly !== this.assembly) this.build(assembly);
    for (const { side, timer, chip, seconds } of this.chips) {
      const ticksLeft = components[timer[0]][timer[1]][paddleOf(side)];
      setShown(chip, ticksLeft > 0);
      if (ticksLeft === 0) continue;
      setText(seconds, `${Math.ceil(ticksLeft / TICKS_PER_SECOND)}s`);
      chip.classList.toggle("ending", ticksLeft <= WARNING_TICKS);
    }
  }

  private build(assembly: Assembly): void {
    for (const { chip } of this.chips) chip.remove();
    this.assembly = assembly;
    this.chips = SIDES.flatMap((side) =>
      assembly.powerUps.map(({ label, icon, timer }) => {
        const seconds = element("b");
        const chip = element("li", { hidden: true }, label, seconds);
        chip.insertAdjacentHTML(
          "afterbegin",
          `<svg aria-hidden="true" viewBox="0 0 ${ICON_GRID} ${ICON_GRID}"><path/></svg>`,
        );
        chip.querySelector("path")?.setAttribute("d", icon);
        byId(`boosts-${SIDE_NAMES[side]}`).append(chip);
        return { side, timer, chip, seconds };
      }),
    );
  }
}
