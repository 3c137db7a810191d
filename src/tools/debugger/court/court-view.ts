import type { Vector } from "../../../kit/geometry";
import { entitiesOnCourt, referTo } from "../../../match/entities";
import { type Frame, shownX, shownY } from "../../../page/frame";
import type { Drag, Pinch } from "../../../page/ui/court/drag";
import { onDrag } from "../../../page/ui/court/drag";
import { outlineOf } from "../../../page/ui/court/outline";
import { boxOfEntity, gripAt, PICK_MARGIN, pick } from "../../../page/ui/court/placing";
import { byId } from "../../../page/ui/dom";
import { isHit } from "../../../sim/events";
import { paddleOf } from "../../../sim/state";
import { type DebuggerContext, GHOSTS } from "../context";
import { EventLog } from "../probes/event-log";
import { entitiesOfChoice } from "../probes/found";
import { Scan } from "../probes/scan";
import type { Zooming } from "../zoom";
import type { Ghosts } from "./ghosts";
import { OverlayCanvas } from "./overlay-canvas";
import { CONTACT_TICKS, CONTACTS, type ContactPoint, OVERLAYS } from "./overlays";

const MAX_CONTACTS = 200;
const SELECTION_GAP = 16;
const HIGHLIGHT_GAP = 8;

/** Past this many, highlights would be a solid sheet. */
const MAX_HIGHLIGHTS = 300;

/** The debugger's marks on the court, and the picking and dragging of entities there. */
export class CourtView {
  readonly canvas = Object.assign(document.createElement("canvas"), { id: "overlay", hidden: true });
  private readonly overlay = new OverlayCanvas(this.canvas.getContext("2d") as CanvasRenderingContext2D);
  private readonly recent = new Scan(() => new EventLog());
  private recentFrom = 0;
  private drawn: readonly unknown[] = [];

  constructor(
    private readonly context: DebuggerContext,
    private readonly ghosts: Ghosts,
    private readonly zooming: Zooming,
  ) {
    const court = byId("canvas");
    court.after(this.canvas);
    onDrag(court, (press) => this.grab(press));
    context.page.controls.pagePresses.isInspected = (event): boolean => this.isPicking(event);
  }

  draw(): void {
    const { overlay, context } = this;
    const { state, page } = context;
    const { match, isPaused } = page.session;
    const { frame } = page.session.scene;
    const overlays = state.overlays.filter((name) => name in OVERLAYS);
    const highlighted = state.isCoding ? [] : entitiesOfChoice(frame.world, state.chosen);
    // An empty canvas over the court would still cost a blend of the whole picture.
    this.canvas.toggleAttribute("hidden", !isPaused && overlays.length + highlighted.length === 0);
    const hasGhosts = isPaused && state.overlays.includes(GHOSTS);
    const hasNewGhosts = this.ghosts.advance();
    const hasNewContacts = overlays.includes(CONTACTS) && this.readRecentEvents();
    const viewport = page.layout.measure();
    const shown = [match, frame.world.tick, match.cursor, match.recording.cuts.length, viewport, JSON.stringify(state)];
    const isSame =
      isPaused && !hasNewGhosts && !hasNewContacts && shown.every((part, index) => part === this.drawn[index]);
    this.drawn = isPaused ? shown : [];
    if (this.canvas.hidden || isSame) return;

    const contacts = overlays.includes(CONTACTS) ? this.contacts() : [];
    overlay.clear(viewport);
    if (hasGhosts) this.ghosts.draw(overlay);
    for (const name of overlays) OVERLAYS[name]({ overlay, frame, contacts });
    overlay.colour = "#c8f560";
    for (const id of highlighted.slice(0, MAX_HIGHLIGHTS)) this.surround(frame, id, HIGHLIGHT_GAP);
    overlay.colour = "#aab0e0";
    if (isPaused) this.surround(frame, context.selectedId, SELECTION_GAP);
  }

  /** Returns true if there is more to draw. It starts afresh only when time has jumped. */
  private readRecentEvents(): boolean {
    const { match } = this.context.page.session;
    const { tick } = match.world;
    const from = Math.max(tick - CONTACT_TICKS, match.firstTick);
    if (from < this.recentFrom || from > this.recent.next || this.recentFrom < match.firstTick) this.recentFrom = from;
    return this.recent.advance(match, this.recentFrom, tick);
  }

  private contacts(): ContactPoint[] {
    const { world, cursor } = this.context.page.session.match;
    const { tick } = world;
    const { events } = this.recent.log;
    const end = events.findLastIndex((event) => event.tick < tick) + 1;
    // A tick that is under way is not recorded yet.
    const present = cursor > 0 ? world.events.map((event) => ({ ...event, tick })) : [];
    return [...events.slice(Math.max(end - MAX_CONTACTS, 0), end), ...present].filter(isHit);
  }

  private surround(frame: Frame, id: number, gap: number): void {
    if (!frame.world.has(id, "Position")) return;
    const [halfWidth, halfHeight] = outlineOf(frame.world, id);
    const { unit } = this.overlay;
    this.overlay.box(shownX(frame, id), shownY(frame, id), halfWidth + gap * unit, halfHeight + gap * unit, 4 * unit);
  }

  private grab(press: PointerEvent): Drag | undefined {
    const { context } = this;
    const { session, layout } = context.page;
    const id = this.entityAt(press);
    const { court, isPossible } = this.zooming;
    if (id === undefined) return isPossible ? court.drag(press) : undefined;
    // The list of events follows the selection.
    context.showTab(context.state.tab === "Events" ? "Events" : "Inspect", { selected: referTo(session.world, id) });
    // While a match runs, a finger on a paddle is steering it.
    if (!session.isPaused && session.world.has(id, "Paddle")) return undefined;
    const { Position } = session.world.components;
    const from = { x: Position.x[id], y: Position.y[id] };
    const moveTo = (to: Vector): unknown =>
      context.change(() => session.drag({ type: "edit", id, component: "Position", fields: { ...to } }));
    return {
      move: gripAt(layout, press, from, moveTo),
      cancel: (): unknown => moveTo(from),
      pinch: (first, second, hasMoved): Pinch | undefined =>
        isPossible && !hasMoved ? court.pinch(first, second) : undefined,
    };
  }

  /** While a match runs the mouse is always near its own paddle, and a click there is the game's. */
  private isPicking(event: MouseEvent): boolean {
    const { session } = this.context.page;
    if (this.zooming.isPossible) return true;
    const id = this.entityAt(event);
    const isSteered = session.scene.frame.localSides.some((side) => paddleOf(side) === id);
    return id !== undefined && (session.isPaused || !isSteered || session.world.assembly.buttons.length === 0);
  }

  private entityAt({ clientX, clientY }: MouseEvent): number | undefined {
    const { page, state } = this.context;
    if (!state.isOpen) return undefined;
    const { frame } = page.session.scene;
    const bodies = entitiesOnCourt(frame.world, ["Position"]);
    return bodies[
      pick(
        bodies.map((body) => boxOfEntity(frame, body)),
        page.layout.toCourt(clientX, clientY),
        PICK_MARGIN / (state.zoom?.scale ?? 1),
      )
    ];
  }
}
