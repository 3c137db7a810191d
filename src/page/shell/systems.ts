import { dequal } from "dequal/lite";
import { expandGroups } from "../../match/assembly/assembly";
import { PRESENTER_NAMES, type PresenterName } from "../../match/assembly/presenter-names";
import { changesOrder, listSystems, type SystemSwitch, systemsToSwitch } from "../../match/console/console";
import type { Match } from "../../match/match";
import { movedIn } from "../../sim/order";
import type { Frame, Presenter } from "../frame";
import { Signal } from "../signal";
import type { Session } from "./session";
import { applySwitches, readSwitches, type Switches, storeSwitches, switchesIn } from "./switches";

/** Every system, of the sim and of the presentation, with its switch and its place. */
export class Systems {
  /** Replaceable, so that the debugger can time each presenter. */
  run: (name: string, work: () => void) => void = (_, work) => work();
  /** Sent at the end of each frame, for whatever else shows something of it. */
  readonly presented = new Signal<Frame>();
  readonly switched = new Signal();
  /** The presenters' switches, and the sim's as the last match had them. */
  private kept = readSwitches();
  private readonly presenters: readonly Presenter[];

  constructor(
    private readonly session: Session,
    byName: { readonly [Name in PresenterName]: Presenter<Name> },
  ) {
    const presenters = PRESENTER_NAMES.map((name) => byName[name]);
    this.presenters = presenters;
    session.heard.listen((event) => {
      const { frame } = session.scene;
      for (const presenter of presenters) if (this.isOn(presenter)) presenter.hear?.(event, frame);
    });
    session.jumped.listen(() => {
      for (const presenter of presenters) presenter.reset?.();
    });
    for (const signal of [session.jumped, session.acted]) signal.listen(() => this.update());
    // A recorded switch that is played through sends no signal.
    addEventListener("pagehide", () => this.update());
  }

  /** Runs the presentation's schedule for this frame. */
  present(frame: Frame): void {
    for (const presenter of this.presenters) {
      if (this.isOn(presenter)) this.run(presenter.name, () => presenter.present?.(frame));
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
        enabled: !this.kept.off.includes(name),
        reads: expandGroups(world.assembly.groups, reads),
        writes: [],
      })),
    ];
  }

  /** The names of those that are off. */
  listOff(): string[] {
    const { schedule, off } = this.session.match.world;
    const sim = schedule.filter(({ name }) => off.has(name));
    return [...sim, ...this.presenters.filter((each) => !this.isOn(each))].map(({ name }) => name);
  }

  /** The names of those that are out of their usual places, in the order in which they run. */
  listMoved(): string[] {
    const { schedule, assembly } = this.session.match.world;
    return movedIn(schedule, assembly.schedule);
  }

  setEnabled(name: string, enabled: boolean): void {
    for (const system of systemsToSwitch(this.list(), name, enabled)) {
      const presenter = this.presenters.find((each) => each.name === system);
      if (presenter) this.switchPresenter(presenter, enabled);
      else this.session.act({ type: "switch", system, enabled });
    }
  }

  /** These sim systems take each other's places, in this order. */
  reorder(names: readonly string[]): void {
    this.session.require("edit");
    if (changesOrder(this.session.match.world, names)) this.session.act({ type: "reorder", systems: [...names] });
  }

  /** The sim system that is on, if only one is. */
  get soloist(): string | undefined {
    const { schedule, off } = this.session.match.world;
    const on = schedule.filter(({ name }) => !off.has(name));
    return on.length === 1 ? on[0].name : undefined;
  }

  /** Leaves one sim system on. For the soloist itself, it puts the switches back as they were. */
  solo(chosen: string): void {
    const { soloist } = this;
    if (!soloist) this.keep({ ...this.update(), beforeSolo: this.kept.off });
    const { beforeSolo = [] } = this.kept;
    for (const { name } of this.session.match.world.schedule)
      this.setEnabled(name, chosen === soloist ? !beforeSolo.includes(name) : name === chosen);
    // The solo may have begun in a game with more systems.
    const isKept = (name: string): boolean => beforeSolo.includes(name) || PRESENTER_NAMES.includes(name as never);
    if (chosen === soloist) this.keep({ ...this.kept, off: this.kept.off.filter(isKept) });
  }

  /** Switches all on, and puts all back in order: those that this match lacks too. */
  reset(): void {
    const moved = this.listMoved();
    const usual = this.session.match.world.assembly.schedule.map(({ name }) => name);
    for (const name of this.listOff()) this.setEnabled(name, true);
    if (moved.length > 0) this.reorder(usual.filter((name) => moved.includes(name)));
    this.keep({ off: [], order: [] });
  }

  /** Takes in the switches of the match on screen, and returns what the next is to start with. */
  update(): Switches {
    const { scene, match } = this.session;
    // A replay's switches are someone else's, and an online match has none.
    if (match && scene.name !== "replay" && scene.name !== "online") this.keep(switchesIn(match, this.kept));
    return this.kept;
  }

  carryInto(match: Match): Match {
    applySwitches(match, this.update());
    return match;
  }

  private isOn({ name }: Presenter): boolean {
    return !this.kept.off.includes(name);
  }

  private switchPresenter(presenter: Presenter, enabled: boolean): void {
    const others = this.kept.off.filter((name) => name !== presenter.name);
    presenter.reset?.();
    this.keep({ ...this.kept, off: enabled ? others : [...others, presenter.name] });
  }

  /** From a link, these are what the first match starts with. */
  keep(switches: Switches): void {
    if (dequal(switches, this.kept)) return;
    this.kept = switches;
    storeSwitches(switches);
    this.switched.send();
  }
}
