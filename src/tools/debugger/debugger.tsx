import { render } from "preact";
import { NO_ENTITY } from "../../ecs/ids";
import type { FieldAddress } from "../../ecs/inspect";
import type { Action } from "../../match/actions/actions";
import type { Assembly } from "../../match/assembly/assembly";
import { isPresent, referTo } from "../../match/entities";
import type { DescribedStep } from "../../match/history/step-system";
import { byId } from "../../page/ui/dom";
import { attempt } from "../../page/ui/notices";
import type { Timeline } from "../../screens/timeline";
import {
  carryOver,
  type DebuggerContext,
  type DebuggerState,
  dropLostFields,
  type EditorPane,
  FOUND,
  type Followed,
  initialState,
  isFolded,
  type ToolNeeds,
} from "./context";
import { CourtView } from "./court/court-view";
import { Ghosts } from "./court/ghosts";
import { Panel } from "./panel/panel";
import { breaksAfter } from "./probes/breaks";
import { EventLog } from "./probes/event-log";
import { IdleFeatures } from "./probes/idle-features";
import { LastWrite } from "./probes/last-write";
import { Scan } from "./probes/scan";
import { Stopwatch } from "./probes/stopwatch";
import { Branch } from "./timeline/branch";
import { MomentTools } from "./timeline/moment-tools";
import { Plot } from "./timeline/plot";
import { whyNoEffect } from "./words/no-effect";
import { whatToWatch } from "./words/plain-pong";
import { Zooming } from "./zoom";

/** Numbers that change faster than this cannot be read, and each refresh repaints the panel. */
const REFRESH_MS = 400;
/** A tab's pane is scrolled to if less of it than this many pixels is in sight. */
const ENOUGH_OF_A_PANE = 300;

/** Owns the debugger's state, and renders its components from that and the world. While it is closed it costs nothing. */
export class Debugger implements DebuggerContext {
  readonly state: DebuggerState;
  readonly ghosts = new Ghosts(this);
  private readonly zooming: Zooming;
  private readonly court: CourtView;
  private readonly events = new Scan(() => new EventLog());
  private readonly stopwatch = new Stopwatch();
  private readonly lastWrite = new LastWrite(this);
  private readonly idle = new IdleFeatures();
  private readonly besideCourt = document.createElement("div");
  private readonly aboveTimeline = document.createElement("div");
  private editor: EditorPane | undefined;
  private loadingEditor: Promise<EditorPane> | undefined;
  private hint: string | undefined;
  /** What has brought time to a moment: a step of one system, or a break. */
  private arrival: { moment: string; step?: DescribedStep; stop?: string } | undefined;
  /** The recording whose entities the state refers to. */
  private matchId: string;
  private refreshed: { at: number; moment: string; assembly?: Assembly } = { at: 0, moment: "" };
  /** Whether time has stood still since before the panel was opened. */
  private wasFrozen = false;

  constructor(
    readonly page: ToolNeeds,
    private readonly timeline: Timeline,
    private readonly createEditor: (context: DebuggerContext) => Promise<EditorPane>,
  ) {
    const { session, systems } = page;
    this.state = initialState(session.world);
    this.matchId = session.match.recording.id;
    const { state } = this;
    this.zooming = new Zooming(this, timeline);
    this.court = new CourtView(this, this.ghosts, this.zooming);
    this.besideCourt.className = this.aboveTimeline.className = "holder";
    byId("stage").after(this.besideCourt);
    byId("timeline").prepend(this.aboveTimeline);
    session.stepped.listen((step) => {
      this.arrival = { step, moment: this.moment() };
    });
    session.searched.listen(() => this.showTab("Events", { eventType: FOUND }));
    session.acted.listen((action) => this.giveHint(action));
    session.jumped.listen(() => this.giveHint());
    // A room's game can't be edited, and its lobby needs the room.
    session.entered.listen(() => session.scene.name === "online" && state.isCoding && this.setOpen(false));
    systems.presented.listen(() => state.isOpen && this.onFrame());
  }

  get selectedId(): number {
    const { selected } = this.state;
    return isPresent(this.page.session.world, selected) ? selected.id : NO_ENTITY;
  }

  readonly choose = (choices: Partial<DebuggerState>): void => {
    Object.assign(this.state, choices);
    if (this.state.isOpen) this.refresh();
  };

  readonly change = async (work: () => unknown): Promise<void> => {
    await attempt(work);
    if (this.state.isOpen) this.refresh();
  };

  readonly showTab = (tab: DebuggerState["tab"], choices: Partial<DebuggerState> = {}): void => {
    const focused = document.activeElement;
    this.choose({ ...choices, tab });
    const [body, pane] = ["#debugger-body", "#pane"].map((id) => this.besideCourt.querySelector(id));
    if (!body || !pane) return;
    // What was pressed may have gone with the last tab.
    if (!focused?.isConnected)
      body.querySelector<HTMLElement>("#tabs [aria-pressed=true]")?.focus({ preventScroll: true });
    const { top, bottom } = body.getBoundingClientRect();
    const paneTop = pane.getBoundingClientRect().top;
    if (choices.query !== undefined || paneTop < top || bottom - paneTop < ENOUGH_OF_A_PANE) pane.scrollIntoView();
  };

  readonly ask = async (address: FieldAddress): Promise<void> => {
    const focused = document.activeElement;
    this.hint = undefined;
    await this.change(() => this.lastWrite.find({ ...referTo(this.page.session.world, address.id), ...address }));
    // The card may have covered the field that asked.
    if (focused === document.activeElement && focused?.closest("#pane")) focused.scrollIntoView({ block: "nearest" });
  };

  /** Takes on the choices that were made before a reload. */
  restore(state: DebuggerState): void {
    const { world, match } = this.page.session;
    Object.assign(this.state, state);
    this.matchId = match.recording.id;
    dropLostFields(this.state, world);
    this.setOpen(state.isOpen);
    if (state.isCoding) this.change(() => this.showEditor(true));
    if (this.state.asked) this.ask(this.state.asked);
  }

  toggle(): void {
    const { session, screens } = this.page;
    const hadFocus = this.besideCourt.contains(document.activeElement);
    this.setOpen(!this.state.isOpen);
    if (hadFocus) screens.layers.at(-1)?.focus?.focus({ preventScroll: true });
    if (!this.state.isOpen && session.scene.name !== "replay") session.clock.setSpeed(1);
    // With the timeline gone, nothing would show why time stands still.
    if (this.state.isOpen || !session.clock.isFrozen || this.wasFrozen || session.scene.name === "replay") return;
    if (session.scene.name === "play") session.scene.openMenu();
    else session.clock.resume();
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
    return this.editor;
  }

  private async showEditor(isCoding: boolean): Promise<void> {
    const editor = await this.loadEditor();
    this.choose({ isCoding });
    if (isCoding) editor.focus();
  }

  private setOpen(isOpen: boolean): void {
    const { systems, session } = this.page;
    if (isOpen && !this.state.isOpen) this.wasFrozen = session.clock.isFrozen;
    this.state.isOpen = isOpen;
    this.aboveTimeline.hidden = this.court.canvas.hidden = !isOpen;
    document.body.classList.toggle("debugging", isOpen);
    this.timeline.isWanted = isOpen;
    systems.run = isOpen ? (name, work): void => this.stopwatch.time(name, work) : (_, work): void => work();
    session.breaksAfter = undefined;
    this.giveHint();
    this.refresh();
  }

  /** Says why an edit has no effect, or else what to watch with the last system that was switched off. */
  private giveHint(action?: Action): void {
    const { session, systems } = this.page;
    if (!this.state.isOpen) return;
    if (action && action.type !== "switch") this.hint = whyNoEffect(session.match, systems.list(), action);
    else if (systems.soloist) this.hint = undefined;
    else this.hint = [...session.match.world.off].map((name) => whatToWatch(session.world, name)).findLast(Boolean);
  }

  private stepTick(): void {
    this.page.session.step(1);
    this.page.session.clock.freeze();
  }

  /** Runs the next system that is listed, and the folded ones on the way to it. */
  private stepSystem(): void {
    const { session } = this.page;
    const idle = this.idle.namesIn(session.world);
    for (const _ of session.world.schedule) {
      const { system, changes, events } = session.stepSystem();
      if (!isFolded(this.state, idle, system) || changes.length + events.length > 0 || session.scene.hasEnded) return;
    }
  }

  private breaksAfter(turn: () => void): boolean {
    const stop = breaksAfter(this, turn);
    if (stop) this.arrival = { stop, moment: this.moment() };
    return stop !== undefined;
  }

  private onFrame(): void {
    const { session } = this.page;
    const { world } = session;
    const { refreshed, state } = this;
    this.wasFrozen &&= session.clock.isFrozen;
    this.zooming.apply();
    const hasStoppedElsewhere = session.isPaused && refreshed.moment !== this.moment();
    const isDue = performance.now() - refreshed.at >= REFRESH_MS;
    if (isDue || hasStoppedElsewhere || refreshed.assembly !== world.assembly) this.refresh();
    const hasBreaks = state.watchpoints.length + state.breakOn.length > 0;
    session.breaksAfter = hasBreaks ? (turn): boolean => this.breaksAfter(turn) : undefined;
    // A seek that is under way has the world half-way.
    if (session.longWork.isRunning) return;
    this.court.draw();
    if (!state.isCoding) this.stopwatch.timeNextSystem(world);
  }

  private refresh(): void {
    const { state, editor, lastWrite, zooming } = this;
    const { world, match, former } = this.page.session;
    const arrival = this.arrival?.moment === this.moment() ? this.arrival : undefined;
    if (this.matchId !== match.recording.id) carryOver(state, world);
    this.matchId = match.recording.id;
    zooming.apply();
    const isCoding = state.isOpen && state.isCoding && editor !== undefined;
    if (this.refreshed.assembly !== world.assembly) dropLostFields(state, world);
    this.refreshed = { at: performance.now(), moment: this.moment(), assembly: world.assembly };
    const { asked } = state;
    if (state.isOpen && asked && lastWrite.isStale) this.askAgain(asked);
    document.body.classList.toggle("coding", isCoding);
    render(
      <Panel
        context={this}
        stopwatch={this.stopwatch}
        lastWrite={lastWrite}
        idle={this.idle.namesIn(world)}
        hint={this.hint}
        events={this.events}
        stop={arrival?.stop}
        step={arrival?.step}
        editor={editor?.element}
        onStepTick={() => this.stepTick()}
        onStepSystem={() => this.stepSystem()}
        onCode={() => this.showEditor(!isCoding)}
        onClose={() => this.toggle()}
      />,
      this.besideCourt,
    );
    render(
      <>
        <MomentTools context={this} zooming={zooming} lastWrite={lastWrite} />
        {former && <Branch context={this} difference={this.ghosts.difference.result} />}
        <div id="plots">
          {state.pins.map((pin) => (
            <Plot key={JSON.stringify(pin)} context={this} zoom={zooming.time} pin={pin} />
          ))}
        </div>
      </>,
      this.aboveTimeline,
    );
    if (isCoding) editor.refresh();
  }

  private askAgain(asked: Followed): void {
    const { session } = this.page;
    if (!session.allows("rewind")) this.state.asked = undefined;
    else this.change(() => this.lastWrite.find(asked));
  }

  private moment(): string {
    const { world, cursor } = this.page.session.match;
    return [world.seed, world.tick, cursor].join();
  }
}
