import { LACKING } from "../limits";
import { guardLengths } from "./guards";
import { failIf } from "./old-kit";

/** Leaves the sandbox's globals with no clock, no Math.random, nowhere to keep state, and no loop that can't be stopped. */
export function harden(): void {
  const { Iterator: iterator } = globalThis as unknown as {
    Iterator: { from(source: object): { map(convert: unknown): unknown } };
  };
  // No global leads to the prototypes of these.
  const hidden = [
    [[].values(), ""[Symbol.iterator](), new Map().keys(), new Set().keys(), "".matchAll(/./g)],
    [iterator.from({ next: Object }), iterator.from([]).map(Object)],
  ];
  Math.random = (): never => {
    throw new Error("Math.random would give a replay other numbers. Use world.random().");
  };
  const refuse = (): never => {
    throw new Error("Function is refused here: a feature can't make code from text.");
  };
  globalThis.Function = Function.prototype.constructor = new Proxy(Function, { apply: refuse, construct: refuse });
  guardLengths();
  for (const name of Object.keys(LACKING)) Reflect.deleteProperty(globalThis, name);
  const builtIns = reachableFrom([globalThis, hidden]);
  for (const prototype of prototypesAmong(builtIns)) allowOverrides(prototype);
  for (const each of builtIns) Object.freeze(each);
  freeze(builtIns);
}

/** All that can be reached from a value. */
export function freeze<Value>(root: Value): Value {
  for (const each of reachableFrom(root)) Object.freeze(each);
  return root;
}

function reachableFrom(root: unknown): object[] {
  const found = new Set<object>();
  for (const waiting: unknown[] = [root]; waiting.length > 0; ) {
    const value = waiting.pop() as object;
    if (Object(value) !== value || found.has(value)) continue;
    found.add(value);
    waiting.push(Object.getPrototypeOf(value));
    for (const key of Reflect.ownKeys(value)) {
      const property = Object.getOwnPropertyDescriptor(value, key);
      waiting.push(property?.value, property?.get, property?.set);
    }
  }
  return [...found];
}

function prototypesAmong(objects: readonly object[]): Set<object> {
  const candidates = objects.flatMap((each) => [
    Object.getPrototypeOf(each),
    Object.getOwnPropertyDescriptor(each, "prototype")?.value,
  ]);
  return new Set(candidates.filter(Boolean));
}

/**
 * A frozen prototype forbids assigning any of its keys on the objects that inherit from it, such as `this.name` in an error.
 * An accessor in place of each value allows that again.
 */
function allowOverrides(prototype: object): void {
  for (const key of Reflect.ownKeys(prototype)) {
    const { value, writable, configurable } = Object.getOwnPropertyDescriptor(prototype, key) as PropertyDescriptor;
    if (!writable || !configurable) continue;
    Object.defineProperty(prototype, key, {
      get: () => value,
      set(this: object, own: unknown): void {
        if (this === prototype) throw new TypeError("object is not extensible");
        failIf("assigning a key that a built-in prototype has fails");
        Object.defineProperty(this, key, { value: own, writable: true, enumerable: true, configurable: true });
      },
    });
  }
}
