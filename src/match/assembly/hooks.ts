import { ANSWERS } from "../../kit/answers";
import type { Feature } from "../../kit/feature";
import type { Button } from "../../sim/buttons";
import type { Definition, Intent, World } from "../../sim/world";

/** The key in `world.off` of a part that is no system, such as a feature's `goal`. Messages show it too. */
export function partKey(feature: string, part: string): string {
  return `${feature}'s ${part}`;
}

/** The features' `ai`, `goal` and `winner`, as the sim calls them. Plain Pong takes over from one that has been switched off. */
export function hooksOf(
  features: readonly Feature[],
  buttons: readonly Button[],
): Pick<Definition, "aiHooks" | "goalHooks" | "winnerHooks"> {
  const isOff = (world: World, name: string, part: string): boolean => world.off.has(partKey(name, part));
  return {
    aiHooks: features.flatMap(({ ai }) =>
      ai ? (world: World, side: number): Intent => ANSWERS.ai(ai(world, side), buttons) : [],
    ),
    goalHooks: features.toReversed().flatMap(({ name, goal }) => {
      const handle = (world: World, ball: number, side: number): boolean => {
        world.runAs({ feature: name, inSetUp: false }, () => goal?.(world, ball, side));
        return !isOff(world, name, "goal");
      };
      return goal ? handle : [];
    }),
    winnerHooks: features.flatMap(({ name, winner }) => {
      const ask = (world: World): number | undefined => {
        const answer = ANSWERS.winner(winner?.(world));
        return isOff(world, name, "winner") ? undefined : answer;
      };
      return winner ? ask : [];
    }),
  };
}

/** The values that the features show in the HUD. */
export function hudOf(
  world: World<Definition & { readonly features: readonly Feature[] }>,
): Record<string, number | string> {
  return Object.assign({}, ...world.assembly.features.map(({ hud }) => hud && ANSWERS.hud(hud(world))));
}
