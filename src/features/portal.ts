import { BALLS, colour, defineFeature, direction, hasPassedWithin, lengthOf, real, sound, whole } from "pong-ecs";

/** A ball that enters one portal leaves by the next that has the same `pair`. */
export default defineFeature({
  name: "portal",
  components: { Portal: { pair: whole(0, 1e9, 0), radius: real(1, 2000, 44, "units") } },
  prefabs: { portal: { Position: {}, Portal: {}, Look: { colour: colour("violet"), size: 44, glow: 14, outline: 4 } } },
  systems: [
    {
      name: "portal",
      about: "Moves a ball that enters a portal to the centre of its partner, with its velocity unchanged.",
      queries: { portals: ["Portal", "Position", "!Ball"], balls: BALLS },
      reads: ["passes"],
      writes: ["Position", "Previous"],
      run(world, { portals, balls }): void {
        if (portals.length === 0) return;
        const { Portal, Position, Previous } = world.components;
        const isEntering = (ball: number, portal: number): boolean =>
          lengthOf(Position.x[portal] - Previous.x[ball], Position.y[portal] - Previous.y[ball]) >
            Portal.radius[portal] && hasPassedWithin(world, ball, portal, Portal.radius[portal]);
        for (const ball of balls) {
          const entrance = portals.find((each) => isEntering(ball, each));
          if (entrance === undefined || world.passes(ball, entrance)) continue;
          const partners = portals.filter((each) => each !== entrance && Portal.pair[each] === Portal.pair[entrance]);
          const exit = partners.find((each) => each > entrance) ?? partners.at(0);
          if (exit === undefined) continue;
          // Previous moves too, so that the ball starts inside its exit, and isn't drawn on the way there.
          Position.x[ball] = Previous.x[ball] = Position.x[exit];
          Position.y[ball] = Previous.y[ball] = Position.y[exit];
          world.emit("portalUsed", ball, { other: entrance });
        }
      },
    },
  ],
  kinds: { portal: "Portal" },
  events: {
    portalUsed: {
      sound: sound([24, 12, 0, 12, 24], 0.025, 0.6, "sine"),
      ring: { size: 80, seconds: 0.35 },
      cutsTrail: true,
    },
  },
  drawings: [
    {
      query: ["Portal", "Look", "Position"],
      // A whirl of arms. On a court with several pairs, each pair has its number.
      draw(pen, world, id): void {
        const { Portal } = world.components;
        // A faint rim, since a bright one would look like a bumper's.
        pen.hollow(0.5);
        const arms = 3 + 2 * (Portal.pair[id] % 3);
        const isNumbered = world.query("Portal").some((other) => Portal.pair[other] !== Portal.pair[id]);
        if (isNumbered && !pen.isCrowded)
          pen.text(Portal.pair[id] + 1, pen.x, pen.y, { size: Math.min(Portal.radius[id], 60), colour: "white" });
        for (let arm = 0; arm < arms; arm++) {
          const point = (step: number): [number, number] => {
            const { x, y } = direction(2 * pen.seconds + (arm * 2 * Math.PI) / arms + 0.7 * step);
            const reach = Portal.radius[id] * (isNumbered ? 0.48 + 0.13 * step : 0.12 + 0.25 * step);
            return [pen.x + reach * x, pen.y + reach * y];
          };
          for (let step = 0; step < 3; step++) pen.line(...point(step), ...point(step + 1), 2.5 + step);
        }
      },
    },
  ],
});
