import type { Feature } from "../kit/feature";
import { RIGHT, SIDES } from "../sim/court";
import { setUp } from "../sim/spawn";
import { fitToHeight, paddleOf } from "../sim/state";
import { World } from "../sim/world";
import type { Game, GameWorld } from "./game";
import { extendAtStart } from "./hash-coverage";
import { checkAttach, checkSpawn } from "./refusals";

/** A world at tick 0. A file may hold anything as a court or an opponent, so those are checked. */
export function startWorld(game: Game, seed: number): GameWorld {
  const world = worldWithBodies(game, seed);
  extendAtStart(world);
  for (const piece of game.rules.pieces ?? []) {
    checkSpawn(world, piece);
    world.spawn(piece, game.ids.pieces);
  }
  for (const feature of game.features) setUpFeature(world, feature);
  for (const side of SIDES) fitToHeight(world, paddleOf(side));
  return world;
}

/** The paddles, the balls and the walls, as a match starts with them. */
export function worldWithBodies(game: Game, seed: number): GameWorld {
  const world = new World(game, seed);
  const opponent = paddleOf(RIGHT);
  setUp(world);
  for (const [name, fields = {}] of Object.entries(game.rules.opponent ?? {})) {
    // An opponent's own component wins over the one that a feature gives every paddle.
    if (name in game.adds.paddle) world.detach(opponent, name);
    world.attach(opponent, checkAttach(world, opponent, name, fields), fields);
  }
  return world;
}

export function setUpFeature(world: GameWorld, feature: Feature): void {
  world.startStream(feature.name);
  world.runAs({ feature: feature.name, inSetUp: true }, () => feature.setUp?.(world));
}
