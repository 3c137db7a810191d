import { hashText } from "../../ecs/hash";

/** Whether this page is one game's own site, made by Save as a website. */
export const IS_WEBSITE = globalThis.document?.documentElement?.hasAttribute("data-website") ?? false;

/** What each key in storage starts with. Many games' sites may share an origin, with each other and with Pong itself. */
export const PREFIX = IS_WEBSITE
  ? `pong-ecs-website-${hashText(location.pathname.replace(/[^/]*$/, "") + document.title)}.`
  : "pong-ecs.";

/** What local storage holds under the names that match. A name is a key without the prefix. */
export function storedTexts(names: RegExp): [name: string, text: string][] {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(PREFIX) && names.test(key.slice(PREFIX.length)))
      .map((key) => [key.slice(PREFIX.length), localStorage.getItem(key) ?? ""]);
  } catch {
    return [];
  }
}
