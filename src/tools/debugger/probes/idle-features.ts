import type { Assembly, MatchWorld } from "../../../match/assembly/assembly";
import type { System } from "../../../sim/world";

/** The built-in features' systems that have had nothing to do. One that has had work stays out, so that rows don't come and go. */
export class IdleFeatures {
  private assembly: Assembly | undefined;
  private idle: readonly System[] = [];

  namesIn(world: MatchWorld): string[] {
    const candidates = this.assembly === world.assembly ? this.idle : world.schedule;
    this.assembly = world.assembly;
    this.idle = candidates.filter((system) => isIdle(world, system));
    return this.idle.map(({ name }) => name);
  }
}

/** Whether this is a built-in feature's system that finds none of that feature's components in this match. */
function isIdle(world: MatchWorld, { author, queries }: System): boolean {
  const feature = world.assembly.features.find(({ name }) => name === author?.feature);
  if (!feature || feature.minigame || feature.source !== undefined) return false;
  const own = Object.values(queries).filter((terms) => terms.some((term) => term in feature.components));
  return own.length > 0 && own.every((terms) => world.query(...terms).length === 0);
}
