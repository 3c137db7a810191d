import { ascending } from "../../ecs/world";
import { NOBODY } from "../court";
import { hasPassedWithin, lengthOf } from "../physics/nearness";
import type { World } from "../world";
import { BALLS, defineSystem } from "../world";
import { isHurried } from "./hurry";

/** Moves a ball that enters a portal to the centre of its partner, with its velocity unchanged. */
export const portal = defineSystem({
  name: "portal",
  queries: { portals: ["Portal", "Position", "!Ball"], balls: BALLS },
  reads: ["Hurry"],
  writes: ["Position", "Previous"],
  run(world, { portals, balls }): void {
    if (portals.length === 0) return;
    const { Portal, Position, Previous } = world.components;
    const ordered = ascending(portals);
    for (const ball of balls) {
      const entrance = ordered.find((each) => isEntering(world, ball, each));
      if (entrance === undefined || isHurried(world, ball)) continue;
      const partners = ordered.filter((each) => each !== entrance && Portal.pair[each] === Portal.pair[entrance]);
      const exit = partners.find((each) => each > entrance) ?? partners.at(0);
      if (exit === undefined) continue;
      // Previous moves too, so that the ball starts inside its exit, and isn't drawn on the way there.
      Position.x[ball] = Previous.x[ball] = Position.x[exit];
      Position.y[ball] = Previous.y[ball] = Position.y[exit];
      world.events.emit("portalUsed", ball, NOBODY, entrance);
    }
  },
});

function isEntering(world: World, ball: number, entrance: number): boolean {
  const { Portal, Position, Previous } = world.components;
  const gap = lengthOf(Position.x[entrance] - Previous.x[ball], Position.y[entrance] - Previous.y[ball]);
  return gap > Portal.radius[entrance] && hasPassedWithin(world, ball, entrance, Portal.radius[entrance]);
}
