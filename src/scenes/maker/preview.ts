import { type Game, TWO_AIS } from "../../catalog/games";
import { builtInMinigame } from "../../catalog/minigames/index";
import { NO_ENTITY } from "../../ecs/ids";
import type { ComponentData } from "../../ecs/inspect";
import type { Match } from "../../match/match";
import { type Setup, setupOf } from "../../match/setup/setup";
import type { AnyPrefab } from "../../sim/components";
import { TICKS_PER_SECOND } from "../../sim/court";

/** How long a broken piece stays away. */
const RESPAWN_TICKS = 1.5 * TICKS_PER_SECOND;
/** For how long it may then come back. */
const RESPAWN_WINDOW_TICKS = 4;

/** Two AIs and one ball, with a game's bounce and options, and with its code if that may run. */
export function previewSetup(game: Game, runsCode: boolean): Setup {
  const options = { ...game.options, balls: 1, shape: "circle", levels: false } as const;
  const withoutCode = { code: [], minigame: builtInMinigame(game.minigame)?.name };
  const setup = setupOf(
    { ...game, options, pieces: [], ...(!runsCode && withoutCode) },
    { ...TWO_AIS, isEndless: true },
  );
  // The pieces are spawned as they change, but the rules must say that there are some.
  return { ...setup, rules: { ...setup.rules, pieces: [] } };
}

/** Keeps the pieces that are being edited in a match, whose ball plays on as they change. */
export class Preview {
  /** For each piece: its entity or NO_ENTITY, and whether the match has all of its components. */
  private spawned: { piece: AnyPrefab; id: number; fits: boolean }[] = [];

  constructor(readonly match: Match) {}

  get ids(): number[] {
    return this.spawned.map(({ id }) => id);
  }

  /** All but those that need code which is not running. */
  get fitting(): AnyPrefab[] {
    return this.spawned.flatMap(({ piece, fits }) => (fits ? [piece] : []));
  }

  /** Called in each frame. */
  follow(pieces: readonly AnyPrefab[]): void {
    const { match } = this;
    const isMending = match.world.tick % RESPAWN_TICKS < RESPAWN_WINDOW_TICKS;
    for (const [at, entry] of this.spawned.entries()) {
      // A feature may have been given the id of a piece that has gone.
      if (!match.world.exists(entry.id) || match.world.authorship.spawned.has(entry.id)) entry.id = NO_ENTITY;
      else if (entry.piece !== pieces[at]) match.act({ type: "despawn", id: entry.id });
    }
    this.spawned = pieces.map((piece, at) => {
      const old = this.spawned[at];
      if (old?.piece === piece && !(isMending && old.fits && old.id === NO_ENTITY)) return old;
      try {
        return { piece, id: match.act({ type: "spawn", components: piece as ComponentData }), fits: true };
      } catch {
        return { piece, id: NO_ENTITY, fits: false };
      }
    });
  }
}
