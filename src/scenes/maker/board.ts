import { NO_ENTITY } from "../../ecs/ids";
import type { Schema } from "../../ecs/world";
import type { Vector } from "../../kit/geometry";
import type { Page } from "../../page/shell/page";
import { boxOfPiece } from "../../page/ui/court-picture";
import { byId, element } from "../../page/ui/dom";
import { type Box, boxOfEntity, gripAt, onDrag, pick } from "../../page/ui/placing";
import { lengthOf } from "../../sim/court";
import type { Draft } from "./draft";
import { GRID, LANE_X, moved, resized, SERVE_ROOM } from "./pieces";
import type { Preview } from "./preview";

/** A handle's size on the screen, in pixels: as it is drawn, and as far off as a finger may land. */
const [HANDLE, FINGER] = [8, 22];

/** Lies over the court in the maker. It marks the selection and the trouble, and takes drags and keys. */
export class Board {
  readonly element = element("div", {
    id: "board",
    role: "application",
    tabIndex: 0,
    ariaLabel: "The court. Space picks the next piece, the arrows move it, and Shift with the arrows resizes it.",
  });
  private drawn = "";

  constructor(
    private readonly page: Pick<Page, "layout" | "session" | "screens">,
    private readonly current: () => { draft: Draft; preview: Preview },
  ) {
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
        ? `${mark(draft.selected, "chosen")}<circle class="handle" cx="${handle.x}" cy="${handle.y}" r="${HANDLE * this.unitsPerPixel}"/>`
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
    return this.current().draft.court.pieces.map((piece) => boxOfPiece(piece, this.schema));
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
    const [wayX, wayY, gap] = [box.x > 0 ? -1 : 1, box.y > 0 ? -1 : 1, 6 + HANDLE * this.unitsPerPixel];
    return { wayX, wayY, x: box.x + wayX * (box.halfWidth + gap), y: box.y + wayY * (box.halfHeight + gap) };
  }

  private grab(press: PointerEvent): ((move: PointerEvent) => void) | undefined {
    const { layout, session } = this.page;
    const { draft, preview } = this.current();
    const { boxes, handle, schema } = this;
    const at = layout.toCourt(press.clientX, press.clientY);
    const reach = FINGER * this.unitsPerPixel;
    const gapTo = ({ x, y }: Vector): number => lengthOf(x - at.x, y - at.y);
    const box = boxes[draft.selected];
    if (handle && gapTo(handle) < Math.min(reach, gapTo(box))) {
      return gripAt(layout, press, { x: 0, y: 0 }, ({ x, y }) =>
        draft.edit(
          (piece) => resized(piece, schema, box.halfWidth + handle.wayX * x, box.halfHeight + handle.wayY * y),
          press,
        ),
      );
    }
    // A piece that moves can be taken where it is now, or where it starts.
    const live = preview.ids.map((id, index) =>
      id === NO_ENTITY ? boxes[index] : boxOfEntity(session.scene.frame, id),
    );
    const picked = pick([...boxes, ...live], at, reach);
    draft.selected = picked < 0 ? -1 : picked % boxes.length;
    return (
      draft.piece &&
      gripAt(layout, press, boxes[draft.selected], (to) => draft.edit((piece) => moved(piece, to), press))
    );
  }

  /** Returns true if the key was the board's. */
  private press({ code, shiftKey }: KeyboardEvent): boolean {
    const { draft } = this.current();
    const { turn } = this.page.layout;
    const box = this.boxes[draft.selected];
    const [right, up] = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[code] ?? [0, 0];
    const [x, y] = turn === 0 ? [right, up] : [turn * up, -turn * right];
    if (code === "Space") draft.selected = (draft.selected + 1) % (draft.court.pieces.length || Infinity);
    else if (code === "Escape" && box) draft.selected = -1;
    else if (code === "Escape") this.page.screens.back();
    else if (!box || (x === 0 && y === 0)) return false;
    else if (!shiftKey) draft.edit((piece) => moved(piece, { x: box.x + GRID * x, y: box.y + GRID * y }));
    else {
      const isEven = !draft.piece?.Solid || box.halfWidth === draft.piece.Solid.rounding;
      const [across, down] = isEven ? [right + up, right + up] : turn === 0 ? [right, up] : [up, right];
      draft.edit((piece) =>
        resized(piece, this.schema, box.halfWidth + (GRID / 2) * across, box.halfHeight + (GRID / 2) * down),
      );
    }
    return true;
  }
}
