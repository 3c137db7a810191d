import type { FieldAddress } from "../../ecs/inspect";
import type { MatchWorld } from "../../match/assembly/assembly";
import { type EntityRef, referTo } from "../../match/entities";
import type { Zoom } from "../../page/render/gpu/renderer";
import type { Page } from "../../page/shell/page";
import type { Span } from "../../screens/parts/timeline-marks";
import { MATCH } from "../../sim/state";

export const TABS = ["Inspect", "Entities", "Events", "Overlays", "Breaks"] as const;

/** A field of one entity, which ends with that entity. */
export type Followed = FieldAddress & EntityRef;

export interface Watchpoint extends Followed {
  readonly when: "changes" | "passes" | "is not finite";
  readonly value: number;
}

/** All that a developer has chosen in the debugger, as plain data, so that it can outlast a reload of the code. */
export interface DebuggerState {
  isOpen: boolean;
  /** Whether the editor is in front. */
  isCoding: boolean;
  tab: (typeof TABS)[number];
  selected: EntityRef;
  query: string;
  overlays: string[];
  breakOn: string[];
  watchpoints: Watchpoint[];
  pins: Followed[];
  /** The field whose last change is shown. */
  asked?: Followed;
  /** The system or the component that is being explained. */
  chosen?: string;
  /** Whether the systems with nothing to do are listed too. */
  showsIdle?: boolean;
  /** What Events lists: one type, or FOUND. With none, all. */
  eventType?: string;
  /** Whether it lists only the selected entity's. */
  listsSelected?: boolean;
  /** The parts of the court and of the timeline that are shown, while time stands still. With none, the whole. */
  zoom?: Zoom;
  span?: Span;
}

export function initialState(world: MatchWorld): DebuggerState {
  const lists = { overlays: [GHOSTS], breakOn: [], watchpoints: [], pins: [] };
  const selected = firstBallOf(world);
  return { isOpen: false, isCoding: false, tab: "Inspect", selected, query: "Position Velocity", ...lists };
}

function firstBallOf(world: MatchWorld): EntityRef {
  return referTo(world, world.query("Ball")[0] ?? MATCH);
}

/** Other code may lack a field that was being followed. */
export function dropLostFields(state: DebuggerState, { schema, capacity }: MatchWorld): void {
  keepFields(state, (each) => (each.id < capacity && each.field in (schema[each.component] ?? {}) ? [each] : []));
}

/** In another match, what was held of an entity passes to the one of the same name, such as "ball 4", or else is dropped. */
export function carryOver(state: DebuggerState, world: MatchWorld): void {
  const successorOf = <Ref extends EntityRef>(ref: Ref): Ref[] => {
    const now = ref.id < world.capacity && world.exists(ref.id) ? referTo(world, ref.id) : undefined;
    return now?.name === ref.name ? [{ ...ref, ...now }] : [];
  };
  state.selected = successorOf(state.selected)[0] ?? firstBallOf(world);
  keepFields(state, successorOf);
}

function keepFields(state: DebuggerState, keep: <Field extends Followed>(field: Field) => Field[]): void {
  state.asked &&= keep(state.asked)[0];
  state.pins = state.pins.flatMap(keep);
  state.watchpoints = state.watchpoints.flatMap(keep);
}

/** Whether a system's row is left out of the list. `idle` has the features' systems that have nothing to do. */
export function isFolded({ showsIdle, chosen }: DebuggerState, idle: readonly string[], name: string): boolean {
  return !showsIdle && idle.includes(name) && name !== chosen;
}

export const GHOSTS = "Ghosts while paused";
/** No event can have this type, since a type is one word. */
export const FOUND = "found by find";

export type ToolNeeds = Pick<
  Page,
  "session" | "systems" | "features" | "layout" | "controls" | "documents" | "database" | "screens" | "deletions"
>;

/** What each part of the debugger is given. */
export interface DebuggerContext {
  readonly page: ToolNeeds;
  readonly state: DebuggerState;
  /** The selected entity, or NO_ENTITY at a tick where it doesn't exist. */
  readonly selectedId: number;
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
