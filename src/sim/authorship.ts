import type { Fields } from "../ecs/inspect";

/** The feature whose code is running. */
export interface Author {
  readonly feature: string;
  readonly inSetUp: boolean;
  /** On an entity that `setUp` spawned: how many it had spawned before that one. */
  readonly ordinal?: number;
}

/** A component that a feature has attached to an entity, or has detached from it. */
export interface Alteration extends Author {
  readonly component: string;
  /** The fields that the feature gave the component, if it attached it. */
  readonly attached?: Partial<Fields>;
  /** The fields that the component had, if the feature detached it. */
  readonly detached?: Fields;
}

/** Which feature has made what, so that a feature can leave a match and take only its own. No system reads it. */
export class Authorship {
  constructor(
    readonly spawned = new Map<number, Author>(),
    readonly altered = new Map<number, readonly Alteration[]>(),
    /** For each feature that has joined in mid-play: the world just before its `setUp` ran. */
    readonly joined = new Map<string, unknown>(),
  ) {}

  copy(): Authorship {
    return new Authorship(new Map(this.spawned), new Map(this.altered), new Map(this.joined));
  }

  /** Notes that a component has come or gone. A second change cancels the first, whoever makes it. */
  alter(id: number, component: string, alteration?: Alteration): void {
    const earlier = this.altered.get(id) ?? [];
    const others = earlier.filter((each) => each.component !== component);
    if (others.length < earlier.length) this.altered.set(id, others);
    else if (alteration) this.altered.set(id, [...earlier, alteration]);
  }

  forget(id: number): void {
    this.spawned.delete(id);
    this.altered.delete(id);
  }
}
