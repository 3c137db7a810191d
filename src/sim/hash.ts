import { hashComponents } from "../ecs/hash";
import { has } from "../ecs/world";
import type { ComponentName } from "./components";
import type { World } from "./world";

/** The AI's thoughts reach the game only as commands. Leaving them out lets old replays survive a new AI. */
const UNHASHED: readonly string[] = ["AIControl", "BallTarget", "Tactics"] satisfies ComponentName[];

export const VERSION_1_COMPONENTS: readonly string[] = [
  ...(["AIControl", "BallTarget"] satisfies ComponentName[]),
  ...(["Position", "Previous", "Velocity", "Ball", "Twin", "Paddle", "PaddleControl"] satisfies ComponentName[]),
  ...(["Score", "Boosts", "PowerUp", "MatchState"] satisfies ComponentName[]),
];

const NONE: readonly number[] = [];

/**
 * 16 hex digits for the game's state. Until a match is Extended, all that version 1 of the replay lacks follows from
 * what it has, so the hash covers only that, and is the one that version 1 recorded.
 */
export function hashWorld(world: World): string {
  const isExtended = world.having.Extended.length > 0;
  return hashComponents(world, world.seed, (name) => {
    if (world.having[name].length === 0 || UNHASHED.includes(name)) return NONE;
    return isExtended ? world.having[name] : inVersion1(world, name);
  });
}

function inVersion1(world: World, name: ComponentName): readonly number[] {
  if (!VERSION_1_COMPONENTS.includes(name)) return NONE;
  if (name !== "Position" && name !== "Previous") return world.having[name];
  // It had no scenery, and its power-ups no Previous.
  const [firstScenery] = world.idsFor.scenery;
  return world.having[name].filter((id) => id < firstScenery && (name === "Position" || !has(world, id, "PowerUp")));
}
