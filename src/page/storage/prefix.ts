import { hashText } from "../../ecs/hash";

/** Whether this page is one game's own site, made by Save as a website. */
export const IS_WEBSITE = globalThis.document?.documentElement?.hasAttribute("data-website") ?? false;

/** What each key in storage starts with. Many games' sites may share an origin, with each other and with Pong itself. */
export const PREFIX = IS_WEBSITE
  ? `pong-ecs-website-${hashText(location.pathname.replace(/[^/]*$/, "") + document.title)}.`
  : "pong-ecs.";
