import { openReplay } from "../../src/match/formats/open-replay";
import { hashWorld } from "../../src/match/hash";
import { finish } from "../../src/match/work";
import { scoreOf } from "../../src/sim/state";

/** Where a replay ends. It needs nothing of Node, so that it can be bundled for another engine. */
export function playReplay(text: string) {
  const { world } = finish(openReplay(text));
  return { ticks: world.tick, score: [scoreOf(world, 0), scoreOf(world, 1)], hash: hashWorld(world) };
}
