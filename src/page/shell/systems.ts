import { expandGroups } from "../../match/assembly";
import { listSystems, type SystemSwitch, systemsToSwitch } from "../../match/console/console";
import type { Match } from "../../match/match";
import { PRESENTER_NAMES, type PresenterName } from "../../match/presenter-names";
import { systemsCalled } from "../../match/system-names";
import type { Frame, Presenter } from "../frame";
import { Signal } from "../signal";
import { PREFIX } from "../storage/prefix";
import type { Session } from "./session";

/** In session storage: it outlasts a reload, but a switch left off cannot break tomorrow's game. */
const KEY = `${PREFIX}systemsOff`;

/** Every system, of the sim and of the presentation, and its switch. */
export class Systems {
  /** Replaceable, so that the debugger can time each presenter. */
  run: (name: string, work: () => void) => void = (_, work) => work();
  /** Sent at the end of each frame, for whatever else shows something of it. */
  readonly presented = new Signal<Frame>();
  readonly switched = new Signal();
  /** The sim's systems in here are switched off in each new match. */
  private readonly off = new Set(recall());
  private readonly presenters: readonly Presenter[];

  constructor(
    private readonly session: Session,
    byName: { readonly [Name in PresenterName]: Presenter<Name> },
  ) {
    const presenters = PRESENTER_NAMES.map((name) => byName[name]);
    this.presenters = presenters;
    session.heard.listen((event) => {
      const { frame } = session.scene;
      for (const presenter of presenters) if (!this.off.has(presenter.name)) presenter.hear?.(event, frame);
    });
    session.jumped.listen(() => {
      for (const presenter of presenters) presenter.reset?.();
    });
  }

  /** Runs the presentation's schedule for this frame. */
  present(frame: Frame): void {
    for (const presenter of this.presenters) {
      if (!this.off.has(presenter.name)) this.run(presenter.name, () => presenter.present?.(frame));
    }
    this.presented.send(frame);
  }

  list(): SystemSwitch[] {
    const { world } = this.session.match;
    return [
      ...listSystems(world),
      ...this.presenters.map(({ name, about, reads }) => ({
        name,
        about,
        enabled: !this.off.has(name),
        reads: expandGroups(world.assembly.groups, reads),
        writes: [],
      })),
    ];
  }

  /** The names of those that are off. */
  listOff(): string[] {
    const { world } = this.session.match;
    const sim = world.assembly.schedule.filter(({ name }) => world.off.has(name));
    return [...sim, ...this.presenters.filter(({ name }) => this.off.has(name))].map(({ name }) => name);
  }

  setEnabled(name: string, enabled: boolean): void {
    for (const system of systemsToSwitch(this.list(), name, enabled)) {
      const presenter = this.presenters.find((each) => each.name === system);
      if (presenter) presenter.reset?.();
      else this.session.act({ type: "switch", system, enabled });
    }
    // Also one that a rewind has already switched, or the next match would switch it back.
    for (const system of systemsCalled(this.list(), name)) {
      if (enabled) this.off.delete(system.name);
      else this.off.add(system.name);
    }
    remember([...this.off]);
    this.switched.send();
  }

  enableAll(): void {
    for (const name of this.listOff()) this.setEnabled(name, true);
  }

  /** By the player, as opposed to being stopped by a fault. */
  isSwitchedOff(name: string): boolean {
    return this.off.has(name);
  }

  carryInto(match: Match): Match {
    for (const { name } of match.world.assembly.schedule)
      if (this.off.has(name) && !match.world.off.has(name)) match.act({ type: "switch", system: name, enabled: false });
    return match;
  }
}

function recall(): string[] {
  try {
    return sessionStorage.getItem(KEY)?.split(",") ?? [];
  } catch {
    return [];
  }
}

function remember(names: string[]): void {
  try {
    sessionStorage.setItem(KEY, names.join(","));
  } catch {
    // The switches then last until the page is reloaded.
  }
}
