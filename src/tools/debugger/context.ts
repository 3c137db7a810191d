import type { FieldAddress } from "../../ecs/inspect";
import type { Schema } from "../../ecs/world";
import type { Page } from "../../page/shell/page";

export const TABS = ["Inspect", "Entities", "Overlays", "Breaks"] as const;

export interface Watchpoint extends FieldAddress {
  readonly when: "changes" | "passes" | "is not finite";
  readonly value: number;
}

/** All that a developer has chosen in the debugger, as plain data, so that it can outlast a reload of the code. */
export interface DebuggerState {
  isOpen: boolean;
  /** Whether the editor is in front. */
  isCoding: boolean;
  tab: (typeof TABS)[number];
  selected: number;
  query: string;
  overlays: string[];
  breakOn: string[];
  watchpoints: Watchpoint[];
  pins: FieldAddress[];
  /** The field whose last change is shown. */
  asked?: FieldAddress;
  /** The system or the component that is being explained. */
  chosen?: string;
  /** Whether the systems with nothing to do are listed too. */
  showsIdle?: boolean;
}

export function initialState(selected: number): DebuggerState {
  const lists = { overlays: [GHOSTS], breakOn: [], watchpoints: [], pins: [] };
  return { isOpen: false, isCoding: false, tab: "Inspect", selected, query: "Position Velocity", ...lists };
}

/** Another match, or other code, may lack a field that was being followed. */
export function dropLostFields(state: DebuggerState, schema: Schema): void {
  const exists = ({ component, field }: FieldAddress): boolean => field in (schema[component] ?? {});
  if (state.asked && !exists(state.asked)) state.asked = undefined;
  state.pins = state.pins.filter(exists);
  state.watchpoints = state.watchpoints.filter(exists);
}

/** Whether a system's row is left out of the list. `idle` has the features' systems that have nothing to do. */
export function isFolded({ showsIdle, chosen }: DebuggerState, idle: readonly string[], name: string): boolean {
  return !showsIdle && idle.includes(name) && name !== chosen;
}

export const GHOSTS = "Ghosts while paused";

export type ToolNeeds = Pick<
  Page,
  "session" | "systems" | "features" | "layout" | "controls" | "documents" | "database" | "screens" | "deletions"
>;

/** What each part of the debugger is given. */
export interface DebuggerContext {
  readonly page: ToolNeeds;
  readonly state: DebuggerState;
  /** Changes what has been chosen, and shows the result at once. */
  choose(choices: Partial<DebuggerState>): void;
  /** Does what was asked for, says why if that fails, and shows the result at once. */
  change(work: () => unknown): Promise<void>;
  /** As `choose`, and brings a tab into sight. */
  showTab(tab: DebuggerState["tab"], choices?: Partial<DebuggerState>): void;
  /** Shows a field's last change. */
  ask(address: FieldAddress): Promise<void>;
}

export interface EditorPane {
  readonly element: HTMLElement;
  /** Called a few times a second while it can be seen. */
  refresh(): void;
  focus(): void;
  /** Opens the game that is on screen. */
  openGame(): void;
  /** Opens a file from the disk, and runs it. */
  runFile(text: string): Promise<void>;
}
