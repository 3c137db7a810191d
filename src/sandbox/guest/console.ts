import { kitHas } from "../../match/formats/legacy/old-kits";
import { failIf, oldKit } from "./old-kit";

/** A feature's `console`. It runs no getter and no code of the feature's, so logging can't fail or change anything. */

const MAX_ITEMS = 12;
const MAX_DEPTH = 2;
const MAX_CHARACTERS = 300;
const PRINTING = "log info warn error debug trace table dir dirxml group groupCollapsed count countReset".split(" ");
/** There is no clock for timers, and no tree for groups. */
const SILENT = "groupEnd clear time timeEnd timeLog timeStamp profile profileEnd".split(" ");

/** Kept from before `harden` takes it away. */
const KeptProxy = Proxy;
const NO_KEYS = Object.freeze({});

/** A proxy, so that the many runs which never log make none of its functions. */
export function createConsole(isLogging: () => boolean, write: (text: string) => void): object {
  const print = (values: unknown[]): void => {
    if (!isLogging()) return;
    if (kitHas(oldKit.ofSource, "logging the world or a cycle fails")) JSON.stringify(values);
    write([...format(values).slice(0, 2 * MAX_CHARACTERS)].slice(0, MAX_CHARACTERS).join(""));
  };
  return new KeptProxy(NO_KEYS, {
    get(_, name: string): unknown {
      if (!["log", "info", "warn", "error"].includes(name)) failIf("the console has only log, info, warn and error");
      if (name === "assert")
        return (holds: unknown, ...values: unknown[]): void => {
          if (!holds) print([values.length > 0 ? `Assertion failed: ${format(values)}` : "Assertion failed"]);
        };
      if (PRINTING.includes(name)) return (...values: unknown[]): void => print(values);
      return SILENT.includes(name) ? (): void => {} : undefined;
    },
  });
}

function format(values: unknown[]): string {
  const [first, ...rest] = values.length > 0 ? values : [""];
  const plain = (value: unknown): string => (typeof value === "string" ? value : show(value));
  const fill = (sign: string): string => {
    if (rest.length === 0) return sign;
    const value = rest.shift();
    if (sign === "%c") return "";
    return /[di]/.test(sign) && typeof value === "number" ? String(Math.trunc(value)) : plain(value);
  };
  const head =
    typeof first === "string" ? first.slice(0, 2 * MAX_CHARACTERS).replace(/%[sdifoOc]/g, fill) : show(first);
  return [head, ...rest.slice(0, MAX_CHARACTERS).map(plain)].join(" ");
}

/** Much as a browser's console shows it. `outer` are the objects that it is within. */
export function show(value: unknown, outer: object[] = []): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, MAX_CHARACTERS));
  if (typeof value === "function") return `ƒ ${dataOf(value, "name") || "anonymous"}()`;
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);
  if (outer.includes(value)) return "[Circular]";
  if (value instanceof Error) return `${dataOf(value, "name") ?? kindOf(value)}: ${dataOf(value, "message") ?? ""}`;
  const [kind, isList] = [kindOf(value), Array.isArray(value) || ArrayBuffer.isView(value)];
  if (outer.length > MAX_DEPTH) return isList ? "[…]" : "{…}";
  try {
    if (value instanceof RegExp) return `/${value.source}/${value.flags}`;
    const items = itemsOf(value, (inner) => show(inner, [...outer, value]));
    const inside = [...items.slice(0, MAX_ITEMS), ...(items.length > MAX_ITEMS ? ["…"] : [])].join(", ");
    return `${/^(Object|Array)$/.test(kind) ? "" : `${kind} `}${isList ? `[${inside}]` : `{${inside}}`}`;
  } catch {
    // It only inherits from a built-in, and is none.
    return `${kind} {}`;
  }
}

/** One more than is shown, if it has that many. */
function itemsOf(value: object, inner: (value: unknown) => string): string[] {
  const property = (key: string | number): string => {
    const found = Object.getOwnPropertyDescriptor(value, key);
    return !found ? "empty" : found.get ? "(…)" : inner(found.value);
  };
  const firstOf = <Item>(items: Iterator<Item>): Item[] =>
    Array.from({ length: MAX_ITEMS + 1 }, () => items.next()).flatMap((next) => (next.done ? [] : [next.value]));
  if (value instanceof Set) return firstOf(Set.prototype.values.call(value)).map(inner);
  if (value instanceof Map)
    return firstOf(Map.prototype.entries.call(value)).map((entry) => entry.map(inner).join(" => "));
  if (Array.isArray(value) || ArrayBuffer.isView(value))
    return Array.from({ length: Math.min((value as unknown[]).length, MAX_ITEMS + 1) }, (_, at) => property(at));
  return firstOf(Object.keys(value).values()).map((key) => `${key}: ${property(key)}`);
}

function dataOf(value: object, key: string): string | undefined {
  const found = Object.getOwnPropertyDescriptor(value, key)?.value;
  return typeof found === "string" ? found : undefined;
}

function kindOf(value: object): string {
  const made = Object.getPrototypeOf(value)?.constructor;
  return (typeof made === "function" && dataOf(made, "name")) || "Object";
}
