import type { App } from "../app/app";
import { has } from "../ecs/world";
import { type Frame, shownX, shownY } from "../match/frame";
import type { World } from "../sim/world";
import { element } from "../ui/dom";
import { outlineOf } from "./outline";
import { type Contact, OVERLAYS } from "./overlays";
import { Pen } from "./pen";

const MOST_CONTACTS = 200;
/** A click this near to a body picks it, since a moving ball is hard to hit. */
const PICK_MARGIN = 16;
const SELECTION_GAP = 16;

/** The debugger's marks on the court: the overlays, and the selected entity. */
export class CourtView {
  readonly canvas = element("canvas", { id: "overlay" });
  readonly shown = Object.fromEntries(Object.keys(OVERLAYS).map((name) => [name, false]));
  private readonly pen = new Pen(this.canvas.getContext("2d") as CanvasRenderingContext2D);
  private contacts: Contact[] = [];

  constructor(private readonly app: App) {}

  noteContacts(world: World): void {
    const { tick } = world;
    // Those from a future that has been rewound may not happen again.
    if ((this.contacts.at(-1)?.tick ?? 0) >= tick)
      this.contacts = this.contacts.filter((contact) => contact.tick < tick);
    this.contacts.push(...contactsOf(world));
    this.contacts.splice(0, this.contacts.length - MOST_CONTACTS);
  }

  draw(selected: number): void {
    const { pen } = this;
    const { frame, match } = this.app.session;
    // In mid-tick, this tick's own contacts have not been noted yet.
    const contacts = match.cursor > 0 ? [...this.contacts, ...contactsOf(frame.world)] : this.contacts;
    pen.clear(this.app.stage.measure());
    for (const [name, draw] of Object.entries(OVERLAYS)) if (this.shown[name]) draw({ pen, frame, contacts });
    if (frame.isRunning || !has(frame.world, selected, "Position")) return;
    const [halfWidth, halfHeight] = outlineOf(frame.world, selected);
    pen.colour = "#aab0e0";
    pen.box(shownX(frame, selected), shownY(frame, selected), halfWidth + SELECTION_GAP, halfHeight + SELECTION_GAP, 4);
  }

  entityAt(clientX: number, clientY: number): number | undefined {
    const { x, y } = this.app.stage.toCourt(clientX, clientY);
    const { frame } = this.app.session;
    const bodies = frame.world.having.Position;
    const gaps = bodies.map((body) => gapTo(frame, body, x, y));
    const least = Math.min(...gaps);
    return least <= PICK_MARGIN ? bodies[gaps.indexOf(least)] : undefined;
  }
}

function contactsOf({ events, tick }: World): Contact[] {
  return events.list().flatMap(({ type, x, y }) => (type.endsWith("Hit") ? { tick, x, y } : []));
}

function gapTo(frame: Frame, body: number, x: number, y: number): number {
  const [halfWidth, halfHeight] = outlineOf(frame.world, body);
  return Math.max(Math.abs(x - shownX(frame, body)) - halfWidth, Math.abs(y - shownY(frame, body)) - halfHeight);
}
