import type { Schema } from "../../ecs/world";
import type { PadButton } from "../../page/controls/pad-reader";
import { isAimedAt, shortcutOf, TEXT_FIELDS } from "../../page/controls/shortcut";
import { boxOfPiece } from "../../page/ui/court/court-picture";
import { attempt } from "../../page/ui/notices";
import type { ToolButton } from "../../screens/maker";
import type { AnyPrefab } from "../../sim/components";
import type { Draft } from "./draft";
import { freeSpotNear, GRID, resized, turned } from "./pieces";

interface Tool {
  readonly label: string;
  /** As `shortcutOf` names them. */
  readonly keys: readonly string[];
  readonly pad?: PadButton;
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
    keys: ["R"],
    pad: "north",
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
  { label: "Copy", keys: ["C", "Ctrl+D"], isReady: hasPiece, use: copy },
  { label: "Delete", keys: ["Delete", "Backspace"], pad: "west", isReady: hasPiece, use: (draft) => draft.remove() },
  { label: "Undo", keys: ["Ctrl+Z"], isReady: (draft) => draft.canUndo, use: (draft) => draft.undo() },
  { label: "Redo", keys: ["Ctrl+Y", "Ctrl+Shift+Z"], isReady: (draft) => draft.canRedo, use: (draft) => draft.redo() },
  {
    label: "Mirror",
    keys: ["X"],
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
  const { piece, game } = draft;
  if (piece) draft.add(piece, freeSpotNear(boxOfPiece(piece, schema), game.pieces, schema), schema);
}

/** The maker's tools, as buttons, as keys and on a gamepad. */
export class Toolbar {
  constructor(private readonly current: () => { draft: Draft; schema: Schema }) {}

  get buttons(): ToolButton[] {
    const { draft } = this.current();
    return TOOLS.map((tool) => ({
      label: tool.label,
      key: tool.keys[0],
      isReady: tool.isReady(draft),
      isPressed: tool.isPressed?.(draft),
      onPress: () => this.use(tool),
    }));
  }

  press(event: KeyboardEvent): void {
    const shortcut = shortcutOf(event);
    const tool = TOOLS.find(({ keys }) => keys.includes(shortcut));
    // A list takes plain letters, to jump to a choice.
    const owners = `#debugger *, ${TEXT_FIELDS}${shortcut.startsWith("Ctrl+") ? "" : ", select"}`;
    if (!tool || isAimedAt(event, owners)) return;
    event.preventDefault();
    this.use(tool);
  }

  /** Returns true if the button is a tool's. */
  pressPad(button: PadButton): boolean {
    const tool = TOOLS.find(({ pad }) => pad === button);
    if (tool) this.use(tool);
    return tool !== undefined;
  }

  private use(tool: Tool): void {
    const { draft, schema } = this.current();
    if (tool.isReady(draft)) attempt(() => tool.use(draft, schema));
  }
}
