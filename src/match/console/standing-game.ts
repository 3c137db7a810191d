import { dequal } from "dequal/lite";
import type { Game } from "../../catalog/games";
import { componentsOf } from "../../ecs/inspect";
import { mapValues } from "../../ecs/world";
import type { AnyPrefab } from "../../sim/components";
import { freshStart } from "../actions/merge";
import type { MatchWorld } from "../assembly/assembly";
import { MAX_PIECES } from "../formats/game-schema";
import { playedGame } from "../setup/setup";

/** For the console's `link()`: the match's game, with its pieces and code as they stand after any edits. */
export function standingGame(world: MatchWorld): Game {
  const { assembly, seed } = world;
  const game = playedGame(assembly);
  const pieces = piecesIn(world);
  if (dequal(pieces, piecesIn(freshStart(assembly, seed)))) return game;
  if (pieces.length > MAX_PIECES)
    throw new RangeError(`A link holds at most ${MAX_PIECES} pieces, and this court has ${pieces.length}.`);
  const { court, ...options } = game.options;
  return { ...game, title: game.title ?? court?.replace(/^./, (letter) => letter.toUpperCase()), options, pieces };
}

/** What a feature has spawned is left to that feature, and a field at its default is left out. */
function piecesIn(world: MatchWorld): AnyPrefab[] {
  const isPiece = (id: number): boolean => id >= world.assembly.ids.extras[0] && !world.authorship.spawned.has(id);
  return world
    .query("!Scenery")
    .filter(isPiece)
    .map((id) => {
      const { Previous: _, ...components } = componentsOf(world, id);
      return mapValues(components, (fields, name) =>
        Object.fromEntries(
          Object.entries(fields).filter(([field, value]) => value !== world.schema[name][field].initial),
        ),
      );
    });
}
