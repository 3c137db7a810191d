import { ICON_GRID, ICONS } from "../render/icons";
import { POWER_UP_KINDS } from "../sim/components";
import { SIDE_NAMES, SIDES, TICKS_PER_SECOND } from "../sim/court";
import type { World } from "../sim/world";
import { paddleOf } from "../sim/world";
import { byId, element, setShown, setText } from "./dom";
import { POWER_UP_NAMES } from "./wording";

/** Each side's power-ups, with their icons and the seconds that they have left. */
export class BoostChips {
  private readonly chips = SIDES.flatMap((side) =>
    POWER_UP_KINDS.map((kind) => {
      const seconds = element("b");
      const chip = element("li", { hidden: true }, POWER_UP_NAMES[kind], seconds);
      chip.insertAdjacentHTML(
        "afterbegin",
        `<svg aria-hidden="true" viewBox="0 0 ${ICON_GRID} ${ICON_GRID}"><path d="${ICONS[kind]}"/></svg>`,
      );
      byId(`boosts-${SIDE_NAMES[side]}`).append(chip);
      return { side, kind, chip, seconds };
    }),
  );

  show(world: World): void {
    for (const { side, kind, chip, seconds } of this.chips) {
      const ticksLeft = world.components.Boosts[kind][paddleOf(world, side)];
      setShown(chip, ticksLeft > 0);
      if (ticksLeft > 0) setText(seconds, `${Math.ceil(ticksLeft / TICKS_PER_SECOND)}s`);
    }
  }
}
