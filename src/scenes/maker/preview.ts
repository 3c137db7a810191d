import { MINIGAMES } from "../../catalog/minigames/index";
import { MODES } from "../../catalog/modes";
import { NO_ENTITY } from "../../ecs/ids";
import type { ComponentData } from "../../ecs/inspect";
import type { MadeCourt } from "../../match/formats/game-file";
import type { Match } from "../../match/match";
import { setupWith } from "../../match/minigame-setup";
import type { Setup } from "../../match/setup";
import { featureFrom } from "../../match/texts";
import type { AnyPrefab } from "../../sim/components";
import { TICKS_PER_SECOND } from "../../sim/court";

/** How long a piece that has been broken stays away, and for how many ticks it may then come back. */
const [MENDING_TICKS, MENDING_WINDOW] = [1.5 * TICKS_PER_SECOND, 4];

/** Two AIs and one ball, with a court's bounce and options, and with that much of its code. */
export function previewSetup({ rules, minigame }: MadeCourt, code: readonly string[]): Setup {
  const { mode, left, right, balls, shape, levels } = MODES.watch;
  const options = { ...rules, mode, left, right, balls, shape, levels, winningScore: 0, court: undefined };
  // A minigame that only the court's code declares is plain Pong until that code runs.
  const isKnown = [...MINIGAMES, ...code.map(featureFrom)].some(({ name }) => name === minigame);
  return setupWith({ code, minigame: isKnown ? minigame : undefined }, { ...options, pieces: [] });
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
    const isMending = match.world.tick % MENDING_TICKS < MENDING_WINDOW;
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
