import type { Navigation } from "../../page/shell/navigation";
import { NO_ENTITY } from "../../ecs/ids";
import type { ComponentData } from "../../ecs/inspect";
import type { Match } from "../../match/match";
import { MODES, rulesFor } from "../../catalog/modes";
import type { AnyPrefab } from "../../sim/components";
import { TICKS_PER_SECOND } from "../../sim/court";
import type { Options } from "../../sim/rules";
import { phaseOf } from "../../sim/state";

/** How long a piece that has been broken stays away. */
const MENDING_TICKS = 1.5 * TICKS_PER_SECOND;

/** Two AIs on the court that is being edited. The ball plays on as the pieces change. */
export class Rally {
  readonly match: Match;
  /** For each piece: what was spawned for it, and its entity, or NO_ENTITY. */
  private spawned: { piece: AnyPrefab; id: number; fits: boolean }[] = [];

  /** `code` is what the player has let run. */
  constructor(navigation: Navigation, { spin, powerUps, bounce }: Options, code: readonly string[]) {
    this.match = navigation.newMatch(rulesFor({ ...MODES.watch, winningScore: 0, spin, powerUps, bounce, pieces: [] }));
    for (const text of code) this.match.act({ type: "load", text });
    while (phaseOf(this.match.world) === "countdown") this.match.step();
  }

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
    const isMending = match.world.tick % MENDING_TICKS < 4;
    for (const [at, entry] of this.spawned.entries()) {
      if (!match.world.exists(entry.id)) entry.id = NO_ENTITY;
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
