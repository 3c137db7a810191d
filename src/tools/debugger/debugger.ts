import type { Assembly } from "../../match/assembly";
import { hashWorld } from "../../match/hash";
import { byId, element, setAttribute, setShown, setText } from "../../page/ui/dom";
import { attempt } from "../../page/ui/notices";
import type { Timeline } from "../../screens/timeline";
import { MATCH } from "../../sim/state";
import { Breaks } from "./breaks";
import { listChanges } from "./change-list";
import type { EditorPane, ToolNeeds } from "./context";
import {
  type DebuggerContext,
  type DebuggerState,
  dropLostFields,
  GHOSTS,
  initialState,
  type Pane,
  TABS,
} from "./context";
import { CourtView } from "./court-view";
import { EntityList } from "./entity-list";
import { Ghosts } from "./ghosts";
import { Inspector } from "./inspector";
import { whyNoEffect } from "./no-effect";
import { OVERLAYS } from "./overlays";
import { Plots } from "./plots";
import { Stopwatch } from "./stopwatch";
import { SystemTable } from "./system-table";
import { WhyCard } from "./why-card";
import { button, checklist } from "./widgets";
import "./debugger.css";

/** Numbers that change faster than this cannot be read, and each refresh repaints the panel. */
const REFRESH_MS = 400;

/** The panel beside the court. While it is closed it costs nothing. */
export class Debugger implements DebuggerContext {
  readonly ghosts: Ghosts;
  private readonly panel = element("aside", { id: "debugger", className: "dock", ariaLabel: "Debugger", hidden: true });
  private readonly status = element("p", { id: "debugger-status" });
  private readonly changes = element("div", { id: "changes", className: "card" });
  private readonly stopwatch = new Stopwatch();
  private readonly court: CourtView;
  private readonly plots: Plots;
  private readonly why: WhyCard;
  private readonly hint = element("p", { id: "no-effect", className: "card", role: "status" });
  private readonly code = button(this, "Code", () => this.showEditor(!this.state.isCoding));
  private editor: EditorPane | undefined;
  private loadingEditor: Promise<EditorPane> | undefined;
  private readonly body = element("div", { id: "debugger-body" });
  /** What is built from the game, which differs from one match to another. */
  private built!: {
    assembly: Assembly;
    table: SystemTable;
    breaks: Breaks;
    tabs: { name: string; tab: HTMLElement; pane: Pane }[];
  };
  /** Where in time the list of changes is true. */
  private changesMoment = "";
  private refreshed = { at: 0, moment: "" };
  /** Whether time stood still before the panel was opened. */
  private wasFrozen = false;
  readonly state: DebuggerState;

  constructor(
    readonly page: ToolNeeds,
    private readonly timeline: Timeline,
    private readonly createEditor: (context: DebuggerContext) => Promise<EditorPane>,
  ) {
    const { session, systems } = page;
    this.state = initialState(session.world.query("Ball")[0] ?? MATCH);
    const { state } = this;
    this.why = new WhyCard(this);
    this.ghosts = new Ghosts(this);
    this.court = new CourtView(this, this.ghosts);
    this.plots = new Plots(this);
    this.build();
    this.panel.append(this.createHeader(), this.body, this.hint, this.changes, this.why.element);
    byId("stage").after(this.panel);
    byId("timeline").prepend(this.ghosts.element, this.plots.element);
    session.stepped.listen((step) => {
      this.changes.replaceChildren(...listChanges(step, session.world, state.selected));
      this.changesMoment = this.moment();
    });
    session.acted.listen((action) => {
      const note = state.isOpen && whyNoEffect(session.match, systems.list(), action);
      setText(this.hint, note || "");
    });
    // A room's game can't be edited, and its lobby needs the room.
    session.entered.listen(() => session.scene.name === "online" && state.isCoding && this.setOpen(false));
    session.jumped.listen(() => setText(this.hint, ""));
    systems.presented.listen(() => state.isOpen && this.onFrame());
    this.setOpen(false);
  }

  /** Takes on the choices that were made before a reload. */
  restore(state: DebuggerState): void {
    Object.assign(this.state, state);
    this.build();
    this.setOpen(state.isOpen);
    if (state.isCoding) this.change(() => this.showEditor(true));
    this.change(() => this.state.asked && this.why.ask(this.state.asked));
  }

  toggle(): void {
    const { session, screens } = this.page;
    const hadFocus = this.panel.contains(document.activeElement);
    this.setOpen(!this.state.isOpen);
    if (hadFocus) screens.layers.at(-1)?.focus?.focus({ preventScroll: true });
    if (!this.state.isOpen && session.scene.name !== "replay") session.clock.setSpeed(1);
    // With the timeline gone, nothing would show why time stands still.
    if (!this.state.isOpen && session.clock.isFrozen && !this.wasFrozen && session.scene.name === "play")
      session.scene.openMenu();
  }

  /** Opens the editor, perhaps on a file. */
  async write(source?: string): Promise<void> {
    const editor = await this.loadEditor();
    this.setOpen(true);
    await this.showEditor(true);
    if (source !== undefined) await editor.runFile(source);
  }

  async loadEditor(): Promise<EditorPane> {
    this.loadingEditor ??= this.createEditor(this);
    try {
      this.editor = await this.loadingEditor;
    } catch (error) {
      this.loadingEditor = undefined;
      throw error;
    }
    if (!this.editor.element.isConnected) this.body.after(this.editor.element);
    return this.editor;
  }

  private async showEditor(isCoding: boolean): Promise<void> {
    const editor = await this.loadEditor();
    this.state.isCoding = isCoding;
    this.refresh();
    if (isCoding) editor.focus();
  }

  async change(work: () => unknown): Promise<void> {
    await attempt(work);
    if (this.state.isOpen) this.refresh();
  }

  choose(choices: Partial<DebuggerState>): void {
    Object.assign(this.state, choices);
    if (this.state.isOpen) this.refresh();
  }

  private setOpen(isOpen: boolean): void {
    const { systems, session } = this.page;
    if (isOpen && !this.state.isOpen) this.wasFrozen = session.clock.isFrozen;
    this.state.isOpen = isOpen;
    for (const part of [this.panel, this.court.canvas, this.plots.element, this.ghosts.element]) part.hidden = !isOpen;
    document.body.classList.toggle("debugging", isOpen);
    if (!isOpen) document.body.classList.remove("coding");
    this.timeline.isWanted = isOpen;
    systems.run = isOpen ? (name, work): void => this.stopwatch.time(name, work) : (_, work): void => work();
    session.breaksAfter = session.match.onTick = undefined;
    if (isOpen) this.refresh();
  }

  private build(): void {
    const { state, why } = this;
    const { assembly } = this.page.session.world;
    dropLostFields(state, assembly.schema);
    const table = new SystemTable(this, this.stopwatch);
    // Once the tick's own work has returned, so that the question starts from where time has stopped.
    const breaks = new Breaks(this, (address) => queueMicrotask(() => this.change(() => why.ask(address))));
    const panes: Record<DebuggerState["tab"], Pane> = {
      Inspect: new Inspector(this, (address) => why.ask(address)),
      Entities: new EntityList(this),
      Overlays: {
        element: checklist(this, [GHOSTS, ...Object.keys(OVERLAYS)], state.overlays),
        refresh: (): void => {},
      },
      Breaks: breaks,
    };
    const tabs = TABS.map((name) => ({
      name,
      pane: panes[name],
      tab: button(this, name, () => this.choose({ tab: name })),
    }));
    this.built = { assembly, table, breaks, tabs };
    this.body.replaceChildren(
      table.element,
      element("div", { id: "tabs", className: "line" }, ...tabs.map(({ tab }) => tab)),
      element("div", { id: "pane" }, ...tabs.map(({ pane }) => pane.element)),
    );
  }

  private createHeader(): HTMLElement {
    const { session } = this.page;
    const stepTick = (): void => {
      session.step(1);
      session.clock.freeze();
    };
    const buttons = [
      button(this, "Step tick", stepTick),
      button(this, "Step system", () => this.built.table.step()),
      this.code,
      button(this, "Close", () => this.toggle()),
    ];
    return element("div", { id: "debugger-header" }, element("div", { className: "line" }, ...buttons), this.status);
  }

  private onFrame(): void {
    const { session } = this.page;
    const { match } = session;
    if (this.built.assembly !== session.world.assembly) this.refresh();
    const hasBreaks = this.state.watchpoints.length + this.state.breakOn.length > 0;
    session.breaksAfter = hasBreaks ? (turn): boolean => this.built.breaks.breaksAfter(turn) : undefined;
    match.onTick ??= (): void => this.court.noteContacts(match.world);
    const hasStoppedElsewhere = session.isPaused && this.refreshed.moment !== this.moment();
    if (hasStoppedElsewhere || performance.now() - this.refreshed.at >= REFRESH_MS) this.refresh();
    // A seek that is under way has the world half-way.
    if (session.longWork.isRunning) return;
    this.court.draw();
    this.plots.advance();
    if (!this.state.isCoding) this.stopwatch.timeNextSystem(session.world);
  }

  private refresh(): void {
    const { session } = this.page;
    const { world, match } = session;
    if (this.built.assembly !== world.assembly) this.build();
    const history = !session.allows("edit") ? "online, read-only" : `${(match.historyBytes / 1e6).toFixed(1)} MB`;
    this.refreshed = { at: performance.now(), moment: this.moment() };
    setText(this.status, `tick ${world.tick} · ${hashWorld(world)} · ${history}`);
    if (this.changesMoment !== this.moment()) this.changes.replaceChildren();
    const front = this.state.isCoding && this.editor ? this.editor : this.built.table;
    setAttribute(this.code, "aria-pressed", front === this.editor);
    setShown(this.body, front !== this.editor);
    document.body.classList.toggle("coding", front === this.editor);
    if (this.editor) setShown(this.editor.element, front === this.editor);
    for (const pane of [front, this.why, this.ghosts, this.plots]) pane.refresh();
    for (const { name, tab, pane } of this.built.tabs) {
      setAttribute(tab, "aria-pressed", name === this.state.tab);
      setShown(pane.element, name === this.state.tab);
      if (name === this.state.tab) pane.refresh();
    }
  }

  private moment(): string {
    const { world, cursor } = this.page.session.match;
    return [world.seed, world.tick, cursor].join();
  }
}
