import "./debugger.css";
import { GUI } from "lil-gui";
import type { App } from "../app/app";
import { runSystem } from "../ecs/system";
import type { Match } from "../match/match";
import { EVENT_TYPES } from "../sim/events";
import { hashWorld } from "../sim/hash";
import { attempt } from "../ui/actions";
import { byId, element, setText } from "../ui/dom";
import { listChanges } from "./change-list";
import { CourtView } from "./court-view";
import { Inspector } from "./inspector";
import { Stopwatch } from "./stopwatch";
import { SystemTable } from "./system-table";

/** Numbers that change faster than this cannot be read. */
const REFRESH_MS = 150;

/** The panel beside the court. While it is closed it costs nothing. */
export class Debugger {
  private readonly panel = element("aside", { id: "debugger", className: "dock", ariaLabel: "Debugger", hidden: true });
  private readonly status = element("p", { id: "debugger-status" });
  private readonly changes = element("div", { id: "changes" });
  private readonly stopwatch = new Stopwatch();
  private readonly table: SystemTable;
  private readonly inspector: Inspector;
  private readonly court: CourtView;
  private watched: Match | undefined;
  /** Where in time the list of changes is true. */
  private changesMoment = "";
  private refreshedAt = 0;
  private frameRequest = 0;

  constructor(private readonly app: App) {
    const { session } = app;
    this.table = new SystemTable(app, this.stopwatch);
    this.court = new CourtView(app);
    this.panel.append(this.createHeader(), this.table.element, this.changes);
    this.inspector = new Inspector(this.section("Inspector"), session);

    const overlays = this.section("Overlays");
    for (const name of Object.keys(this.court.shown)) overlays.add(this.court.shown, name);
    const breaks = this.section("Break on").close();
    for (const type of EVENT_TYPES) {
      breaks.add({ [type]: false }, type).onChange((isOn: boolean) => session.breakOn[isOn ? "add" : "delete"](type));
    }

    byId("stage").after(this.panel);
    byId("court").append(this.court.canvas);
    byId("canvas").addEventListener("click", (event) => this.pick(event));
    session.stepped.listen((step) => {
      this.changes.replaceChildren(...listChanges(step, session.world, this.inspector.selected));
      this.changesMoment = this.moment();
    });
  }

  toggle(): void {
    const { systems, timeline, session } = this.app;
    const isOpen = Boolean(this.panel.hidden);
    this.panel.hidden = this.court.canvas.hidden = !isOpen;
    timeline.isWanted = session.mayBreak = isOpen;
    systems.run = isOpen ? (name, work): void => this.stopwatch.time(name, work) : (_, work): void => work();
    cancelAnimationFrame(this.frameRequest);
    if (isOpen) this.onFrame(performance.now());
    else this.watch(undefined);
    if (!isOpen && session.role !== "replay") session.clock.setSpeed(1);
  }

  private section(title: string): GUI {
    return new GUI({ title, container: this.panel, injectStyles: false });
  }

  private createHeader(): HTMLElement {
    const { session } = this.app;
    const button = (text: string, work: () => unknown): HTMLElement =>
      element("button", { type: "button", onclick: () => attempt(work).then(() => this.refresh()) }, text);
    const stepTick = (): void => {
      session.step(1);
      session.clock.freeze();
    };
    const buttons = [
      button("Step tick", stepTick),
      button("Step system", () => session.stepSystem()),
      button("Close", () => this.toggle()),
    ];
    return element("div", { id: "debugger-header" }, element("div", { className: "row" }, ...buttons), this.status);
  }

  private onFrame(now: number): void {
    this.frameRequest = requestAnimationFrame((time) => this.onFrame(time));
    this.watch(this.app.session.match);
    this.court.draw(this.inspector.selected);
    if (now - this.refreshedAt < REFRESH_MS) return;
    this.refreshedAt = now;
    this.stopwatch.closeInterval();
    this.refresh();
  }

  private refresh(): void {
    const { world, match, remote } = this.app.session;
    const history = remote ? "online, read-only" : `${(match.historyBytes / 1e6).toFixed(1)} MB`;
    setText(this.status, `tick ${world.tick} · ${hashWorld(world)} · ${history}`);
    if (this.changesMoment !== this.moment()) this.changes.replaceChildren();
    this.table.refresh();
    this.inspector.refresh();
  }

  private moment(): string {
    const { world, cursor } = this.app.session.match;
    return [world.seed, world.tick, cursor].join();
  }

  private watch(match: Match | undefined): void {
    if (match === this.watched) return;
    if (this.watched) Object.assign(this.watched, { runSystem, onTick: undefined });
    this.watched = match;
    if (!match) return;
    match.runSystem = (world, system): void => this.stopwatch.time(system.name, () => runSystem(world, system));
    match.onTick = (): void => this.court.noteContacts(match.world);
  }

  private pick(event: MouseEvent): void {
    const entity = this.panel.hidden ? undefined : this.court.entityAt(event.clientX, event.clientY);
    if (entity === undefined) return;
    // This is what keeps the click from skipping a level.
    event.preventDefault();
    this.inspector.selected = entity;
    this.refresh();
  }
}
