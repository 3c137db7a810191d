import { type Offer, WARNING_TICKS } from "../../kit/feature";
import { ICON_GRID } from "../../kit/show";
import type { Game, GameWorld } from "../../match/game";
import { SIDE_NAMES, SIDES, type Side, TICKS_PER_SECOND } from "../../sim/court";
import { paddleOf } from "../../sim/state";
import { byId, element, setShown, setText } from "./dom";

/** Each side's power-ups, with their icons and the seconds that they have left. */
export class BoostChips {
  private game: Game | undefined;
  private chips: { side: Side; timer: Offer["timer"]; chip: HTMLElement; seconds: HTMLElement }[] = [];

  show({ game, components }: GameWorld): void {
    if (game !== this.game) this.build(game);
    for (const { side, timer, chip, seconds } of this.chips) {
      const ticksLeft = components[timer[0]][timer[1]][paddleOf(side)];
      setShown(chip, ticksLeft > 0);
      if (ticksLeft === 0) continue;
      setText(seconds, `${Math.ceil(ticksLeft / TICKS_PER_SECOND)}s`);
      chip.classList.toggle("ending", ticksLeft <= WARNING_TICKS);
    }
  }

  private build(game: Game): void {
    for (const { chip } of this.chips) chip.remove();
    this.game = game;
    this.chips = SIDES.flatMap((side) =>
      game.powerUps.map(({ label, icon, timer }) => {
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
