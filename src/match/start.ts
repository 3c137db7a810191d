import { type Game, TWO_AIS } from "../catalog/games";
import type { Feature } from "../kit/feature";
import { RIGHT } from "../sim/court";
import { fitPaddles } from "../sim/paddle-size";
import { setUp } from "../sim/spawn";
import { paddleOf } from "../sim/state";
import { World } from "../sim/world";
import { checkAttach, checkSpawn } from "./actions/check-actions";
import { type Assembly, assemble, type MatchWorld } from "./assembly/assembly";
import { setupOf } from "./setup/setup";

/** A world at tick 0. A file may hold anything as a court or an opponent, so those are checked. */
export function startWorld(assembly: Assembly, seed: number, pieces = assembly.rules.pieces ?? []): MatchWorld {
  const world = worldWithBodies(assembly, seed);
  for (const piece of pieces) {
    checkSpawn(world, piece);
    world.spawn(piece, assembly.ids.pieces);
  }
  for (const feature of assembly.features) setUpFeature(world, feature);
  fitPaddles(world);
  return world;
}

/** The paddles, the balls and the walls, as a match starts with them. */
export function worldWithBodies(assembly: Assembly, seed: number): MatchWorld {
  const world = new World(assembly, seed);
  const opponent = paddleOf(RIGHT);
  setUp(world);
  for (const [name, fields = {}] of Object.entries(assembly.rules.opponent ?? {})) {
    // An opponent's own component wins over the one that a feature gives every paddle.
    if (name in assembly.adds.paddle) world.detach(opponent, name);
    world.attach(opponent, checkAttach(world, opponent, name, fields), fields);
  }
  return world;
}

export function setUpFeature(world: MatchWorld, feature: Feature): void {
  world.startStream(feature.name);
  const author = { feature: feature.name, inSetUp: true };
  world.runAs(author, () => feature.setUp?.(world));
  const { spawned } = world.authorship;
  const own = [...spawned.keys()].filter((id) => spawned.get(id) === author);
  for (const [ordinal, id] of own.entries()) spawned.set(id, { ...author, ordinal });
}

/** Throws if no match of the game could start. */
export function checkStart(game: Game): void {
  startWorld(assemble(setupOf(game, TWO_AIS)), 0);
}
