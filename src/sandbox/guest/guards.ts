import { LIMITS } from "../limits";
import { failIf } from "./old-kit";

/**
 * An array may claim a length of billions and hold nothing, and a built-in's own loop counts no steps. So each built-in that
 * loops over a length checks that first. In all else it is the engine's own.
 */

type Method = (this: unknown, ...args: unknown[]) => unknown;
type Guard = (method: Method, target: unknown, args: unknown[]) => unknown;

const KeptProxy = Proxy;
const { flatMap: nativeFlatMap, map: nativeMap, some: nativeSome } = Array.prototype;

const WITHOUT_LOOPS = "length constructor push pop at values keys entries toString".split(" ");
const WITH_CALLBACKS = /^(every|some|forEach|map|filter|find|reduce|flatMap)/;

export function guardLengths(): void {
  const special: Record<string, Guard> = { concat, flat, flatMap };
  for (const name of Object.getOwnPropertyNames(Array.prototype))
    if (!WITHOUT_LOOPS.includes(name))
      guard(Array.prototype, name, Object.hasOwn(special, name) ? special[name] : overArray);
  for (const name of ["indexOf", "lastIndexOf", "includes"]) guard(String.prototype, name, overString());
  for (const name of ["replace", "replaceAll"]) guard(String.prototype, name, overString(Symbol.replace));
  guard(String.prototype, "split", overString(Symbol.split));
}

function guard(prototype: object, name: string, guarded: Guard): void {
  const method = (prototype as Record<string, Method>)[name];
  const { [name]: value } = {
    [name](this: unknown, ...args: unknown[]): unknown {
      return guarded(method, this, args);
    },
  };
  Object.defineProperty(value, "length", { value: method.length });
  Object.defineProperty(prototype, name, { value });
}

function checkLength<Length>(length: Length): Length {
  if (Number(length) > LIMITS.length)
    throw new RangeError(`An array or a string here has a length of over ${LIMITS.length}. Keep it shorter.`);
  return length;
}

/** An object's `length` may be a getter, so it is checked through a stand-in, as the built-in itself reads it. */
function bounded(value: unknown): unknown {
  if (Array.isArray(value) || typeof value === "string") checkLength(value.length);
  if (Array.isArray(value) || Object(value) !== value) return value;
  return new KeptProxy(value as object, {
    get(target, key): unknown {
      const found = Reflect.get(target, key);
      return key === "length" ? checkLength(Object(found) === found ? Number(found) : found) : found;
    },
    set: (target, key, item) => Reflect.set(target, key, item),
  });
}

function overArray(method: Method, target: unknown, args: unknown[]): unknown {
  const standIn = bounded(target);
  if (!Array.isArray(target)) failIf("an array's method fails on what is no array");
  if (Object.is(standIn, target)) return Reflect.apply(method, target, args);
  const [callback] = args;
  if (typeof callback === "function" && WITH_CALLBACKS.test(method.name)) {
    args[0] = function (this: unknown, ...given: unknown[]): unknown {
      given[given.length - 1] = target;
      return Reflect.apply(callback, this, given);
    };
  }
  const result = Reflect.apply(method, standIn, args);
  return result === standIn ? target : result;
}

function concat(method: Method, target: unknown, args: unknown[]): unknown {
  const standIns = new Map<unknown, unknown>();
  const [first, ...others] = nativeMap.call([target, ...args], (part) => {
    const maySpread = Array.isArray(part) || Symbol.isConcatSpreadable in Object(part);
    const standIn = maySpread ? bounded(part) : part;
    if (!Object.is(standIn, part)) standIns.set(standIn, part);
    return standIn;
  });
  const result = Reflect.apply(method, first, others) as unknown[];
  // One that didn't spread after all is an item of the result.
  if (standIns.size > 0)
    nativeSome.call(result, (item, at) => standIns.has(item) && !Reflect.set(result, at, standIns.get(item)));
  return result;
}

function flatMap(method: Method, target: unknown, [convert, self]: unknown[]): unknown {
  failIf("flatMap fails");
  const checked = (...given: unknown[]): unknown => {
    const item = Reflect.apply(convert as Method, self, given);
    return Array.isArray(item) ? bounded(item) : item;
  };
  return overArray(method, target, [typeof convert === "function" ? checked : convert]);
}

function flat(method: Method, target: unknown, [depth = 1]: unknown[]): unknown {
  const levels = Math.trunc(+(depth as number));
  const opened = (item: unknown, left: number): unknown => {
    if (!Array.isArray(item)) return item;
    return left > 1 ? nativeFlatMap.call(bounded(item), (inner) => opened(inner, left - 1)) : bounded(item);
  };
  if (!(levels >= 1)) return overArray(method, target, [0]);
  return overArray(nativeFlatMap as Method, target, [(item: unknown): unknown => opened(item, levels)]);
}

/** With a `symbol`, an argument that has that method does the work instead, and gets the target as it is. */
function overString(symbol?: symbol): Guard {
  return (method, target, args) => {
    const isHandedOver = symbol && (args[0] as Record<symbol, unknown> | undefined)?.[symbol];
    const isLeftAlone = typeof target === "string" || target === undefined || target === null || isHandedOver;
    if (typeof target !== "string") failIf("a string's method fails on what is no string");
    const text = isLeftAlone ? target : `${target}`;
    if (typeof text === "string") checkLength(text.length);
    return Reflect.apply(method, text, args);
  };
}
