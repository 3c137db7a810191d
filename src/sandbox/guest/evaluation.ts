import { LIMITS } from "../limits";
import type { Log } from "../messages";
import { createConsole } from "./console";
import { type Fingerprint, fingerprintOf, hasChanged, type Variable } from "./fingerprint";
import { placeOf } from "./world";

/** What `prepare` makes of a feature's source. `resetSteps` is given only if the source `isDeclarative`. */
export type Evaluate = (
  kit: object,
  rest: () => number,
  watch: (...variables: Variable[]) => void,
  console: object,
) => [feature: unknown, resetSteps?: () => void];

/** What belongs to one call. */
export interface Budget {
  readonly spend: (steps: number) => number;
  /** Absent while nothing is to be logged. */
  logs?: Log[];
}

export const STEPS_BETWEEN_CHECKS = 64;
const MAX_WATCHED = 200;
const PLAIN = [Object.prototype, Array.prototype, Function.prototype];

const pristine = new WeakMap<Evaluate, Fingerprint[]>();

/** One run of a source's top level. Nothing that it keeps may reach the next call, so it is either frozen or used only once. */
export class Evaluation {
  readonly feature: unknown;
  private readonly variables: Variable[] = [];
  private readonly resetSteps: (() => void) | undefined;
  /** A function that has run may have left a closure behind, whose variables can't be frozen. */
  private hasRunCode = false;
  private frozenValues: unknown[] | undefined;

  constructor(
    private readonly evaluate: Evaluate,
    kit: object,
    private budget: Budget,
  ) {
    const { variables } = this;
    const rest = (): number => {
      this.hasRunCode = true;
      return this.budget.spend(STEPS_BETWEEN_CHECKS);
    };
    const watch = (...added: Variable[]): unknown => variables.length < MAX_WATCHED && variables.push(...added);
    const console = createConsole(
      () => (this.budget.logs?.length ?? LIMITS.logs) < LIMITS.logs,
      (text) => this.budget.logs?.push({ text, line: placeOf(new Error()).line }),
    );
    [this.feature, this.resetSteps] = evaluate(kit, rest, watch, console);
  }

  /** Before the first call, so that `changedVariable` has something to compare with. */
  takeFingerprints(): void {
    if (!pristine.has(this.evaluate)) pristine.set(this.evaluate, this.variables.map(fingerprintOf));
  }

  get isFrozen(): boolean {
    return this.frozenValues !== undefined;
  }

  /** Does nothing unless all that it holds is plain objects, arrays and functions. A Map, for one, can't be frozen. */
  freezeIfPossible(): void {
    if (!this.resetSteps || this.hasRunCode || this.variables.length >= MAX_WATCHED) return;
    const values = this.variables.map(([, , read]) => read());
    const found = new Set([this.feature, ...values]);
    for (const value of found) {
      if (Object(value) !== value) continue;
      if (!PLAIN.includes(Object.getPrototypeOf(value))) return;
      for (const key of Reflect.ownKeys(value as object)) {
        const property = Object.getOwnPropertyDescriptor(value, key);
        found.add(property?.value).add(property?.get).add(property?.set);
      }
    }
    for (const value of found) Object.freeze(value);
    this.frozenValues = values;
  }

  /** Readies a frozen one for another call. */
  reuse(budget: Budget): this {
    this.budget = budget;
    this.resetSteps?.();
    return this;
  }

  changedVariable(): Variable | undefined {
    const { variables, frozenValues } = this;
    if (frozenValues) return variables.find(([, , read], at) => !Object.is(read(), frozenValues[at]));
    const fingerprints = pristine.get(this.evaluate) ?? [];
    return variables.find((variable, at) => hasChanged(variable, fingerprints[at]));
  }
}
