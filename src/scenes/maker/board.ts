import { NO_ENTITY } from "../../ecs/ids";
import type { Schema } from "../../ecs/world";
import type { Vector } from "../../kit/geometry";
import type { PadButton } from "../../page/controls/pad-reader";
import type { Page } from "../../page/shell/page";
import { boxOfPiece } from "../../page/ui/court/court-picture";
import type { Drag, Pinch, Point } from "../../page/ui/court/drag";
import { onDrag } from "../../page/ui/court/drag";
import { type Box, boxOfEntity, gripAt, pick } from "../../page/ui/court/placing";
import { byId } from "../../page/ui/dom";
import type { Direction } from "../../page/ui/focus";
import { ARROWS, isDirection, reveal } from "../../page/ui/focus";
import { attempt } from "../../page/ui/notices";
import { lengthOf } from "../../sim/court";
import type { Draft } from "./draft";
import { GRID, LANE_X, moved, pinched, resized, SERVE_ROOM } from "./pieces";
import type { Preview } from "./preview";

/** A handle's size on the screen. */
const HANDLE_PIXELS = 8;
/** How far from a handle a finger may land. */
const TOUCH_PIXELS = 22;
/** A d-pad repeats more slowly than a key, so it goes further at a press. */
const PAD_STEP = 2 * GRID;
const LABEL = "The court. Space picks the next piece, the arrows move it, and Shift with the arrows resizes it.";
const ON_SCREEN: Record<Direction, [right: number, up: number]> = {
  left: [-1, 0],
  right: [1, 0],
  up: [0, 1],
  down: [0, -1],
};

/** Lies over the court in the maker. It marks the selection and the trouble, and takes drags, keys and a gamepad. */
export class Board {
  readonly element = Object.assign(document.createElement("div"), { id: "board", tabIndex: 0 });
  private drawn = "";

  constructor(
    private readonly page: Pick<Page, "layout" | "session" | "screens">,
    private readonly current: () => { draft: Draft; preview: Preview },
  ) {
    this.element.setAttribute("role", "application");
    this.element.setAttribute("aria-label", LABEL);
    byId("court").append(this.element);
    onDrag(this.element, (press) => this.grab(press));
    this.element.onkeydown = (event): unknown => this.press(event) && event.preventDefault();
  }

  draw(atFault: readonly number[]): void {
    const { draft } = this.current();
    const { turn } = this.page.layout;
    const boxes = this.boxes;
    const mark = (at: number, kind: string): string => {
      const { x, y, halfWidth, halfHeight } = boxes[at];
      return `<rect class="${kind}" x="${x - halfWidth - 6}" y="${y - halfHeight - 6}" width="${2 * halfWidth + 12}" height="${2 * halfHeight + 12}" rx="6"/>`;
    };
    const { handle } = this;
    const marks = [
      `<path class="guide" d="M${-LANE_X} -360v720M${LANE_X} -360v720M0 -360v720"/><circle class="guide" r="${SERVE_ROOM}"/>`,
      ...atFault.map((at) => mark(at, "fault")),
      draft.twin >= 0 ? mark(draft.twin, "twin") : "",
      handle
        ? `${mark(draft.selected, "chosen")}<circle class="handle" cx="${handle.x}" cy="${handle.y}" r="${HANDLE_PIXELS * this.unitsPerPixel}"/>`
        : "",
    ];
    const view = turn === 0 ? "-640 -360 1280 720" : "-360 -640 720 1280";
    const svg = `<svg viewBox="${view}" aria-hidden="true"><g transform="scale(1 -1) rotate(${90 * turn})">${marks.join("")}</g></svg>`;
    if (svg !== this.drawn) this.element.innerHTML = svg;
    this.drawn = svg;
  }

  private get schema(): Schema {
    return this.page.session.world.schema;
  }

  private get boxes(): Box[] {
    return this.current().draft.game.pieces.map((piece) => boxOfPiece(piece, this.schema));
  }

  private get unitsPerPixel(): number {
    const { layout } = this.page;
    const [from, to] = [layout.toCourt(0, 0), layout.toCourt(1, 0)];
    return lengthOf(to.x - from.x, to.y - from.y);
  }

  /** Off the corner that is toward the centre, where it is always on the court. */
  private get handle(): (Vector & { wayX: number; wayY: number }) | undefined {
    const box = this.boxes[this.current().draft.selected];
    if (!box) return undefined;
    const [wayX, wayY, gap] = [box.x > 0 ? -1 : 1, box.y > 0 ? -1 : 1, 6 + HANDLE_PIXELS * this.unitsPerPixel];
    return { wayX, wayY, x: box.x + wayX * (box.halfWidth + gap), y: box.y + wayY * (box.halfHeight + gap) };
  }

  private grab(press: PointerEvent): Drag {
    const { layout } = this.page;
    const { draft } = this.current();
    const { boxes, handle, schema } = this;
    const at = layout.toCourt(press.clientX, press.clientY);
    const gapTo = ({ x, y }: Vector): number => lengthOf(x - at.x, y - at.y);
    const [before, box] = [draft.selected, boxes[draft.selected]];
    const gesture: Omit<Drag, "move"> = {
      cancel: () => draft.cancel(press),
      pinch: (first, second, hasMoved) => this.pinch(first, second, hasMoved, before, press),
    };
    if (handle && gapTo(handle) < Math.min(TOUCH_PIXELS * this.unitsPerPixel, gapTo(box))) {
      const resize = ({ x, y }: Vector): void =>
        draft.edit(
          (piece) => resized(piece, schema, box.halfWidth + handle.wayX * x, box.halfHeight + handle.wayY * y),
          press,
        );
      return { ...gesture, move: gripAt(layout, press, { x: 0, y: 0 }, resize) };
    }
    draft.selected = this.pieceAt(press);
    const move = (to: Vector): void => draft.edit((piece) => moved(piece, to), press);
    return { ...gesture, move: gripAt(layout, press, boxes[draft.selected] ?? at, move) };
  }

  /** A piece that moves can be taken where it is now, or where it starts. */
  private pieceAt({ clientX, clientY }: Point): number {
    const { layout, session } = this.page;
    const { boxes } = this;
    const live = this.current().preview.ids.map((id, index) =>
      id === NO_ENTITY ? boxes[index] : boxOfEntity(session.scene.frame, id),
    );
    const picked = pick([...boxes, ...live], layout.toCourt(clientX, clientY), TOUCH_PIXELS * this.unitsPerPixel);
    return picked < 0 ? -1 : picked % boxes.length;
  }

  /** Of the piece under either finger, or between them, or else the one that was selected `before`. */
  private pinch(first: Point, second: Point, hasMoved: boolean, before: number, gesture: unknown): Pinch | undefined {
    const { draft } = this.current();
    const middle = { clientX: (first.clientX + second.clientX) / 2, clientY: (first.clientY + second.clientY) / 2 };
    const [held, touched] = [draft.selected, this.pieceAt(second)];
    // A finger that comes to rest elsewhere during a drag is no part of it.
    if (held >= 0 && touched !== held && (touched >= 0 || hasMoved)) return undefined;
    draft.selected = [held, touched, this.pieceAt(middle), before].find((index) => index >= 0) ?? -1;
    const { piece } = draft;
    return piece && ((scale, angle): void => draft.edit(() => pinched(piece, this.schema, scale, angle), gesture));
  }

  /** A shoulder button picks a piece. While the board has the focus the d-pad moves it, and A or B puts it down. */
  pressPad(button: PadButton): boolean {
    const hasFocus = document.activeElement === this.element;
    if (button === "next" || button === "previous") this.pickNext(button === "next" ? 1 : -1);
    else if (!hasFocus || button === "start") return false;
    else if (isDirection(button) && this.current().draft.piece) this.nudge(button, PAD_STEP);
    else reveal(byId("palette").querySelector("button") ?? undefined);
    return true;
  }

  /** Returns true if the key was the board's. */
  private press({ code, shiftKey }: KeyboardEvent): boolean {
    const { draft } = this.current();
    if (code === "Space") this.pickNext(1);
    else if (code === "Escape" && draft.piece) draft.selected = -1;
    else if (code === "Escape") attempt(this.page.screens.escape);
    else if (!draft.piece || !(code in ARROWS)) return false;
    else if (shiftKey) this.stretch(ARROWS[code]);
    else this.nudge(ARROWS[code], GRID);
    return true;
  }

  private pickNext(way: number): void {
    const { draft } = this.current();
    const count = draft.game.pieces.length;
    if (count === 0) return;
    draft.selected = (Math.max(draft.selected, way < 0 ? 0 : -1) + way + count) % count;
    reveal(this.element);
  }

  private nudge(direction: Direction, step: number): void {
    const { draft } = this.current();
    const { turn } = this.page.layout;
    const box = this.boxes[draft.selected];
    const [right, up] = ON_SCREEN[direction];
    const [x, y] = turn === 0 ? [right, up] : [turn * up, -turn * right];
    draft.edit((piece) => moved(piece, { x: box.x + step * x, y: box.y + step * y }));
  }

  private stretch(direction: Direction): void {
    const { draft } = this.current();
    const box = this.boxes[draft.selected];
    const [right, up] = ON_SCREEN[direction];
    const isEven = !draft.piece?.Solid || box.halfWidth === draft.piece.Solid.rounding;
    const [across, down] = isEven ? [right + up, right + up] : this.page.layout.turn === 0 ? [right, up] : [up, right];
    draft.edit((piece) =>
      resized(piece, this.schema, box.halfWidth + (GRID / 2) * across, box.halfHeight + (GRID / 2) * down),
    );
  }
}
