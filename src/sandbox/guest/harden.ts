import { LIMITS } from "../limits";

/** Leaves the sandbox's globals with no clock, no chance, nowhere to keep state, and no loop that can't be stopped. */

type Method = (this: { length: number }, ...args: unknown[]) => unknown;

export function harden(): void {
  const hidden = [[].values(), ""[Symbol.iterator](), new Map().keys(), new Set().keys(), "".matchAll(/./g)];
  const { Iterator: iterator } = globalThis as unknown as {
    Iterator: { from(source: object): Record<string, Method> };
  };
  const helpers = [iterator.from({ next: Object }), iterator.from([]).map.call([].values() as never, Object)];
  const refuse = (message: string) => (): never => {
    throw new Error(message);
  };
  Math.random = refuse("Math.random would give a replay other numbers. Use world.random().");
  Object.defineProperty(Object.getPrototypeOf(harden), "constructor", {
    value: refuse("A feature can't make code from text."),
  });
  for (const name of "Date Promise eval Function Proxy WeakRef FinalizationRegistry BigInt SharedArrayBuffer performance".split(
    " ",
  )) {
    Reflect.deleteProperty(globalThis, name);
  }
  guardLengths();
  // So that a change to any of these shows in its JSON.
  const asJson = (prototype: object, value: (this: never) => unknown): unknown =>
    Object.defineProperty(prototype, "toJSON", { value });
  for (const { prototype } of [Map, Set])
    asJson(prototype, function (this: Set<unknown>): unknown {
      return [...this];
    });
  asJson(Object.getPrototypeOf(harden), function (this: object): unknown {
    return { ...this };
  });
  freeze([globalThis, hidden, helpers]);
}

/** An array may claim a length of billions and hold nothing, and a built-in's own loop counts no steps. */
function guardLengths(): void {
  const check = (value: unknown): unknown => {
    const isLong = (Array.isArray(value) || typeof value === "string") && value.length > LIMITS.length;
    if (isLong) throw new Error(`An array or a string here has a length of over ${LIMITS.length}. Keep it shorter.`);
    return value;
  };
  const guard = (prototype: object, names: string[], fits: (target: unknown) => boolean): void => {
    for (const name of names) {
      const method = (prototype as Record<string, Method>)[name];
      const value: Method = function (...args) {
        if (!fits(this)) throw new TypeError(`${name} can't be used on that.`);
        check(this);
        if (name === "concat") args.forEach(check);
        return method.apply(this, args);
      };
      Object.defineProperty(prototype, name, { value });
    }
  };
  const quick = "length constructor push pop at values keys entries".split(" ");
  const flat: Method = function (depth = 1) {
    const items: unknown[] = [];
    for (const item of this as unknown[])
      Array.isArray(item) && Number(depth) > 0 ? items.push(...item.flat(Number(depth) - 1)) : items.push(item);
    return items;
  };
  const flatMap: Method = function (convert) {
    return flat.call((this as unknown[]).map(convert as never));
  };
  Object.assign(Array.prototype, { flat, flatMap });
  guard(
    Array.prototype,
    Object.getOwnPropertyNames(Array.prototype).filter((name) => !quick.includes(name)),
    Array.isArray,
  );
  guard(
    String.prototype,
    "indexOf lastIndexOf includes split replace replaceAll".split(" "),
    (target) => typeof target === "string",
  );
}

/** All that can be reached from a value. */
export function freeze<Value>(root: Value, seen = new Set<unknown>()): Value {
  for (const waiting: unknown[] = [root]; waiting.length > 0; ) {
    const value = waiting.pop();
    if (Object(value) !== value || seen.has(value)) continue;
    seen.add(value);
    waiting.push(Object.getPrototypeOf(Object.freeze(value)));
    for (const key of Reflect.ownKeys(value as object)) {
      const found = Object.getOwnPropertyDescriptor(value, key);
      waiting.push(found?.value, found?.get, found?.set);
    }
  }
  return root;
}
