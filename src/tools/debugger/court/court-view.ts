import type { Vector } from "../../../kit/geometry";
import type { MatchWorld } from "../../../match/assembly/assembly";
import { entitiesOnCourt } from "../../../match/console/inspect";
import { type Frame, shownX, shownY } from "../../../page/frame";
import type { Drag } from "../../../page/ui/court/drag";
import { onDrag } from "../../../page/ui/court/drag";
import { outlineOf } from "../../../page/ui/court/outline";
import { boxOfEntity, gripAt, pick } from "../../../page/ui/court/placing";
import { byId } from "../../../page/ui/dom";
import { isHit } from "../../../sim/events";
import { paddleOf } from "../../../sim/state";
import { type DebuggerContext, GHOSTS } from "../context";
import { entitiesOfChoice } from "../probes/found";
import type { Ghosts } from "./ghosts";
import { OverlayCanvas } from "./overlay-canvas";
import { type ContactPoint, OVERLAYS } from "./overlays";

const MAX_CONTACTS = 200;
const SELECTION_GAP = 16;
const HIGHLIGHT_GAP = 8;

/** Past this many, highlights would be a solid sheet. */
const MAX_HIGHLIGHTS = 300;

/** The debugger's marks on the court, and the picking and dragging of entities there. */
export class CourtView {
  readonly canvas = Object.assign(document.createElement("canvas"), { id: "overlay", hidden: true });
  private readonly overlay = new OverlayCanvas(this.canvas.getContext("2d") as CanvasRenderingContext2D);
  private contacts: ContactPoint[] = [];
  private drawn: readonly unknown[] = [];

  constructor(
    private readonly context: DebuggerContext,
    private readonly ghosts: Ghosts,
  ) {
    const court = byId("canvas");
    court.after(this.canvas);
    onDrag(court, (press) => this.grab(press));
    context.page.controls.pagePresses.isInspected = (event): boolean => this.isPicking(event);
  }

  noteContacts(world: MatchWorld): void {
    const { tick } = world;
    // Contacts from a future that has been rewound may not happen again.
    if ((this.contacts.at(-1)?.tick ?? 0) >= tick)
      this.contacts = this.contacts.filter((contact) => contact.tick < tick);
    this.contacts.push(...contactsOf(world));
    this.contacts.splice(0, this.contacts.length - MAX_CONTACTS);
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
    const viewport = page.layout.measure();
    const shown = [match, frame.world.tick, match.cursor, match.recording.cuts.length, viewport, JSON.stringify(state)];
    const isSame = isPaused && !hasNewGhosts && shown.every((part, index) => part === this.drawn[index]);
    this.drawn = isPaused ? shown : [];
    if (this.canvas.hidden || isSame) return;

    // In mid-tick, this tick's own contacts have not been noted yet.
    const contacts = match.cursor > 0 ? [...this.contacts, ...contactsOf(frame.world)] : this.contacts;
    overlay.clear(viewport);
    if (hasGhosts) this.ghosts.draw(overlay);
    for (const name of overlays) OVERLAYS[name]({ overlay, frame, contacts });
    overlay.colour = "#c8f560";
    for (const id of highlighted.slice(0, MAX_HIGHLIGHTS)) this.surround(frame, id, HIGHLIGHT_GAP);
    overlay.colour = "#aab0e0";
    if (isPaused) this.surround(frame, state.selected, SELECTION_GAP);
  }

  private surround(frame: Frame, id: number, gap: number): void {
    if (!frame.world.has(id, "Position")) return;
    const [halfWidth, halfHeight] = outlineOf(frame.world, id);
    this.overlay.box(shownX(frame, id), shownY(frame, id), halfWidth + gap, halfHeight + gap, 4);
  }

  private grab(press: PointerEvent): Drag | undefined {
    const { context } = this;
    const { session, layout } = context.page;
    const id = this.entityAt(press);
    if (id === undefined) return undefined;
    context.showTab("Inspect", { selected: id });
    // While a match runs, a finger on a paddle is steering it.
    if (!session.isPaused && session.world.has(id, "Paddle")) return undefined;
    const { Position } = session.world.components;
    const from = { x: Position.x[id], y: Position.y[id] };
    const moveTo = (to: Vector): unknown =>
      context.change(() => session.drag({ type: "edit", id, component: "Position", fields: { ...to } }));
    return { move: gripAt(layout, press, from, moveTo), cancel: (): unknown => moveTo(from) };
  }

  /** While a match runs the mouse is always near its own paddle, and a click there is the game's. */
  private isPicking(event: MouseEvent): boolean {
    const { session } = this.context.page;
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
      )
    ];
  }
}

function contactsOf({ events, tick }: MatchWorld): ContactPoint[] {
  return events.filter(isHit).map(({ x, y }) => ({ tick, x, y }));
}
