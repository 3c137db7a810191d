import * as kit from "../kit/index";
import { FeatureError, withoutComments } from "../match/setup/feature-error";
import { KEEP_IN_A_COMPONENT, nearestTo, ONLY_A_NUMBER } from "./advice";
import { LACKING, LIMITS, OUT_OF_MEMORY, STALLED } from "./limits";
import type { Reply } from "./messages";

/** Turns what the engine says into the place and the cause, by looking at the code that was running. */

/** A name with its members and indices, such as `Position.x[ball]`. */
const CHAIN = String.raw`[\w$]+(?:\??\.[\w$]+|\[[^\]]*\])*`;
const ASSIGNS = String.raw`\s*(?:[-+*/%&|?]{0,2}=(?!=)|\+\+|--)`;
const OF_THE_PAGE = /^(window|document|self|fetch|localStorage|navigator|location|alert|pong|require|process)$/;
const TIMERS = /^(setTimeout|setInterval|requestAnimationFrame|queueMicrotask)$/;
const BUILT_IN_NAMES = [Array.prototype, String.prototype, Number.prototype, Math, Object, Array].flatMap(
  Object.getOwnPropertyNames,
);

interface Site {
  /** The line of the script, and the part of it that is before the fault. */
  readonly code: string;
  readonly before: string;
  readonly components: readonly string[];
}

const NOT_ITS_OWN = `It tried to keep something on an object that isn't its own. ${KEEP_IN_A_COMPONENT}`;
const RULES_ARE_FIXED =
  "The rules are fixed for a whole match, and can only be read. " +
  "To end it in another way, give the feature a winner function; a number that changes is state, and state belongs in a component.";
const TOO_DEEP =
  `Its calls are nested too deeply: the limit is about ${LIMITS.depth}, or ${LIMITS.depthThroughBuiltIns} through a built-in ` +
  "such as forEach. If it is a recursion, give it a way out, or use a loop.";

/** Each gets the name that the engine's message has. With no answer, the engine's own words stand. */
const EXPLANATIONS: [pattern: RegExp, cause: string | ((name: string, site: Site) => string | undefined)][] = [
  [/^'?([\w$]+)'? is not defined/, notDefined],
  [/^'?([\w$]+)'? is not initialized/, usedTooSoon],
  [/^'?([\w$]+)'? is read-only/, readOnly],
  [/^not an object/, setOnNumber],
  [/^not a function/, notAFunction],
  [/^cannot (?:read|set) property '?([\w$]+)'? of undefined/, missing],
  [/^value is not iterable/, "This is no list. For the entities that have a component, use world.query(…)."],
  [/not extensible/, NOT_ITS_OWN],
  [/^stack overflow/, TOO_DEEP],
  [/^(?:string too long|invalid (?:string|array buffer) length)/, OUT_OF_MEMORY],
  [/^interrupted/, STALLED],
];

/** `script` is what `prepare` made of the source, line for line. `fallback` is the line to name if the engine names none. */
export function explain(
  { message, line, column }: NonNullable<Reply["error"]>,
  script: string,
  components: readonly string[],
  fallback?: number,
): FeatureError {
  const lines = script.split("\n");
  const [, quoted] = message.match(/^Unknown [^"]*"([\w$]+)"|^'([\w$]+)' is /)?.filter(Boolean) ?? [];
  const found = line && quoted ? nearestLineWith(quoted, withoutComments(script).split("\n"), line) : line;
  const code = lines[(found ?? 0) - 1] ?? "";
  const site = { code, before: code.slice(0, (column ?? 1) - 1), components };
  const explanations = EXPLANATIONS.map(([pattern, cause]) => {
    const match = message.match(pattern);
    return match && (typeof cause === "string" ? cause : cause(match[1], site));
  });
  return new FeatureError(explanations.find(Boolean) ?? message, found ?? fallback);
}

/** The engine knows a destructuring only by the statement before it, so the lines below are looked at first. */
function nearestLineWith(name: string, lines: readonly string[], line: number): number {
  // The sandbox's own list of variables is no use of them.
  const has = (text: string): boolean =>
    text
      .replace(/\$\$watch\(.*?\]\)/g, "")
      .split(/[^\w$]+/)
      .includes(name);
  const below = lines.findIndex((text, at) => at >= line - 1 && has(text));
  return (below >= 0 ? below : lines.findLastIndex(has)) + 1 || line;
}

function notDefined(name: string, { components }: Site): string {
  if (Object.hasOwn(LACKING, name)) return `${name} is refused here: ${LACKING[name]}.`;
  if (name in kit) return `${name} is not defined. Add it to the import from "pong-ecs".`;
  if (components.includes(name))
    return `${name} is not defined. Take it from the world first: const { ${name} } = world.components;`;
  if (TIMERS.test(name)) return `There is no ${name} here. Use world.tick: 120 make a second.`;
  if (OF_THE_PAGE.test(name))
    return `There is no ${name} here. A feature sees the kit and its world, and nothing of the page.`;
  if (name === "world") return "world is not defined. It is given to a feature's functions, as in run(world) { … }.";
  const nearest = nearestTo(name, [...Object.keys(kit), ...components, "world", "Math"]);
  return `${name} is not defined. ${nearest ? `Did you mean ${nearest}?` : "Check its spelling, or declare it."}`;
}

function usedTooSoon(name: string): string {
  return `${name} is used before the line that declares it. Move that line up.`;
}

function readOnly(name: string, { code, components }: Site): string {
  const [, owner] = code.match(new RegExp(`(${CHAIN})\\.${name.replaceAll("$", "\\$")}${ASSIGNS}`)) ?? [];
  if (!owner) return `${name} is a const, so it can't be given a new value. Inside a function, declare it with let.`;
  if (/\brules\b/.test(owner)) return RULES_ARE_FIXED;
  const component = owner.split(".").at(-1) ?? "";
  return components.includes(component)
    ? `${component}.${name} is a list, with a value for each entity. To change one, give the entity: ${component}.${name}[id] = 0.`
    : `${owner}.${name} can only be read.`;
}

function setOnNumber(_: string, { code }: Site): string | undefined {
  const [, owner, key] = code.match(new RegExp(`(${CHAIN})\\.([\\w$]+)${ASSIGNS}`)) ?? [];
  return (
    owner && `${owner} is no object, so ${owner}.${key} can't be set. ${ONLY_A_NUMBER}: Position.y[${owner}] -= 4.`
  );
}

function notAFunction(_: string, { before }: Site): string | undefined {
  const [, callee] = before.match(new RegExp(`(${CHAIN})\\s*\\(?$`)) ?? [];
  const name = callee?.split(".").at(-1) ?? "";
  const nearest = nearestTo(name, BUILT_IN_NAMES);
  return callee && `${callee} is not a function.${nearest && nearest !== name ? ` Did you mean ${nearest}?` : ""}`;
}

function missing(name: string, { code, components }: Site): string | undefined {
  const [, owner] = code.match(new RegExp(`(${CHAIN})\\.${name.replaceAll("$", "\\$")}\\b`)) ?? [];
  const [, entity, last = ""] = owner?.match(/^(.*)\.(\w+)$/) ?? [];
  const component = components.find((each) => each.toLowerCase() === last.toLowerCase());
  if (component) return `${owner} is undefined. ${ONLY_A_NUMBER}: ${component}.${name}[${entity}].`;
  return owner && `${owner} is undefined here, so it has no ${name}.`;
}
