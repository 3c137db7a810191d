import type { Schema } from "../../ecs/world";
import { attempt } from "../../page/ui/actions";
import { boxOfPiece } from "../../page/ui/court-picture";
import { byId, element, setAttribute } from "../../page/ui/dom";
import type { AnyPrefab } from "../../sim/components";
import type { Draft } from "./draft";
import { freeSpotNear, GRID, resized, turned } from "./pieces";

interface Tool {
  readonly label: string;
  /** With Control or Command, if it starts with ^. */
  readonly keys: readonly string[];
  isReady(draft: Draft): boolean;
  isPressed?(draft: Draft): boolean;
  use(draft: Draft, schema: Schema): void;
}

/** The share of its size that a piece gains or loses at a press. */
const SCALE_STEP = 0.15;

const hasPiece = ({ piece }: Draft): boolean => piece !== undefined;

const TOOLS: readonly Tool[] = [
  {
    label: "Turn",
    keys: ["r"],
    isReady: hasPiece,
    use: (draft, schema) => draft.edit((piece) => turned(piece, schema)),
  },
  {
    label: "Smaller",
    keys: ["-"],
    isReady: hasPiece,
    use: (draft, schema) => draft.edit((piece) => scaled(piece, schema, -1)),
  },
  {
    label: "Bigger",
    keys: ["+", "="],
    isReady: hasPiece,
    use: (draft, schema) => draft.edit((piece) => scaled(piece, schema, 1)),
  },
  { label: "Copy", keys: ["c", "^d"], isReady: hasPiece, use: copy },
  { label: "Delete", keys: ["delete", "backspace"], isReady: hasPiece, use: (draft) => draft.remove() },
  { label: "Undo", keys: ["^z"], isReady: (draft) => draft.canUndo, use: (draft) => draft.undo() },
  { label: "Redo", keys: ["^y", "^Z"], isReady: (draft) => draft.canRedo, use: (draft) => draft.redo() },
  {
    label: "Mirror",
    keys: ["x"],
    isReady: () => true,
    isPressed: (draft) => draft.isMirrored,
    use(draft): void {
      draft.isMirrored = !draft.isMirrored;
    },
  },
];

function scaled(piece: AnyPrefab, schema: Schema, way: number): AnyPrefab {
  const { halfWidth, halfHeight } = boxOfPiece(piece, schema);
  const [across, up] = [halfWidth, halfHeight].map((half) => half + way * Math.max(GRID / 2, SCALE_STEP * half));
  return resized(piece, schema, across, up);
}

function copy(draft: Draft, schema: Schema): void {
  const { piece, court } = draft;
  if (piece) draft.add(piece, freeSpotNear(boxOfPiece(piece, schema), court.pieces), schema);
}

/** The maker's tools, as buttons and as keys. */
export class Toolbar {
  private readonly buttons = TOOLS.map((tool) => {
    const title = tool.keys[0].replace("^", "Ctrl+").toUpperCase();
    return element("button", { type: "button", title, onclick: () => this.use(tool) }, tool.label);
  });

  constructor(private readonly current: () => { draft: Draft; schema: Schema }) {
    byId("tools").append(...this.buttons);
  }

  refresh(): void {
    const { draft } = this.current();
    for (const [at, button] of this.buttons.entries()) {
      const { isReady, isPressed } = TOOLS[at];
      if (isPressed) setAttribute(button, "aria-pressed", isPressed(draft));
      button.toggleAttribute("disabled", !isReady(draft));
    }
  }

  press(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, shiftKey, altKey } = event;
    if (altKey || (event.target as Element).closest("#court-name, select, #debugger")) return;
    const pressed = ctrlKey || metaKey ? `^${shiftKey ? key.toUpperCase() : key.toLowerCase()}` : key.toLowerCase();
    const tool = TOOLS.find(({ keys }) => keys.includes(pressed));
    if (!tool) return;
    event.preventDefault();
    this.use(tool);
  }

  private use(tool: Tool): void {
    const { draft, schema } = this.current();
    if (tool.isReady(draft)) attempt(() => tool.use(draft, schema));
  }
}
