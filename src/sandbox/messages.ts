import type { ComponentData, FieldAddress, Fields } from "../ecs/inspect";
import type { StackFrame } from "../ecs/stack";
import type { Offer } from "../kit/feature";
import type { Pen } from "../kit/presentation";
import type { Button } from "../sim/buttons";
import type { AnyPrefab, Prefab } from "../sim/components";
import type { GameEvent } from "../sim/events";
import type { Rules } from "../sim/rules";

/** What passes between the game and the sandbox. All but the columns of a store go as JSON. */

/** Asks the sandbox to describe a feature, or to call one function in it. */
export interface Call {
  /** The keys that lead to the function. With none, the feature is described. */
  readonly path?: readonly (string | number)[];
  readonly args?: readonly unknown[];
  /** Tells one assembly from another, so that the sandbox can keep its `AssemblyInfo`. */
  readonly assembly?: number;
  readonly tick?: number;
  readonly randomState?: { readonly seed: number; readonly stream: number; readonly draws: number };
  /** For a drawing: the frame, and each entity's id, x, y and recoil. */
  readonly frame?: Pick<Pen, "seconds" | "isCrowded" | "right"> & { readonly bodies: readonly number[][] };
  /** For a run that finds the lines which assign to a field. */
  readonly watch?: FieldAddress;
  /** Set after a reply that was discarded. */
  readonly isRetry?: boolean;
  /** The earlier kit that loaded this source, in a match from an old file. */
  readonly sourceKit?: number;
}

/** In the prepared script, whose lines match the source's. */
export interface Place {
  readonly line?: number;
  readonly column?: number;
}

export interface Log {
  readonly text: string;
  readonly line?: number;
}

export interface Written {
  /** As text, since JSON has no NaN. */
  readonly value: string;
  readonly isNumber: boolean;
  /** Only those in the feature's own script. */
  readonly calls: readonly StackFrame[];
}

export interface Reply {
  readonly value?: unknown;
  readonly error?: Place & { readonly message: string };
  readonly events?: GameEvent[];
  readonly draws?: number;
  readonly logs?: Log[];
  /** False if the run saw nothing of the world but its events, and so changed nothing. */
  readonly hasReadWorld?: boolean;
  /** The last few assignments to the watched field, in order. */
  readonly written?: readonly Written[];
  /** The garbage of earlier calls, or a frozen top level, may have got in the way. Undo this call, and make it again. */
  readonly wasDiscarded?: boolean;
}

/** What is the same for as long as the assembly is. */
export interface AssemblyInfo {
  readonly rules: Rules;
  readonly kit?: number;
  readonly ball: Prefab;
  readonly powerUps: readonly Offer[];
  readonly buttons: readonly Button[];
  readonly fields: Record<string, string[]>;
  readonly icons: string[];
  readonly eventTypes: readonly string[];
}

/** An entity's id, one of the pen's methods, and its arguments. */
export type Stroke = [id: number, method: "box" | "line" | "icon" | "text" | "hollow" | "trail", ...args: unknown[]];

/** What the sandbox may ask of the game while it runs. */
export interface Requests {
  info(): AssemblyInfo;
  events(): readonly GameEvent[];
  query(...terms: string[]): readonly number[];
  /** Each of these gives the entity, and its components as they now are. */
  spawn(prefab: AnyPrefab): Changed;
  despawn(id: number): Changed;
  attach(id: number, name: string, fields: Fields): Changed;
  detach(id: number, name: string): Changed;
}

export type Changed = [id: number, components: ComponentData];

/** The game, as the sandbox has it. */
export interface Host {
  /** Takes a request's name and arguments, and gives `{ value }` or `{ error }`. */
  ask(json: string): string;
  /** A store's columns, one after another. */
  read(component: string): ArrayBuffer;
  write(component: string, columns: ArrayBuffer): void;
  /** Apart from `ask`, since it may be needed for every ball. */
  passes(ball: number, body: number): boolean;
  hasPassesHook(ball: number, body: number): boolean;
  isLate(): boolean;
}
