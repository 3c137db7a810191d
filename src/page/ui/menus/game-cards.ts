import type { Game } from "../../../catalog/games";
import { titleOf } from "../../../match/game";
import { attempt } from "../actions";
import { gamePicture } from "../court/game-picture";
import { element } from "../dom";

interface CardParts {
  /** In place of the game's own. */
  readonly title?: string;
  /** A word or two beside the title, and a sentence under it. */
  readonly tag?: string;
  readonly hint?: string;
  /** Gives the card a second button, for all else that can be done with the game. */
  more?(): unknown;
}

export function gameCard(game: Game, press: () => unknown, parts: CardParts = {}): HTMLElement {
  const { title = titleOf(game), tag, hint, more } = parts;
  const heading = element("b", {}, element("bdi", {}, title), ...(tag ? [" ", element("small", {}, tag)] : []));
  const face = [gamePicture(game), heading, ...(hint ? [element("small", { dir: "auto" }, hint)] : [])];
  const card = element("div", {}, element("button", { type: "button", onclick: () => attempt(press) }, ...face));
  const ariaLabel = `More for ${title}`;
  if (more)
    card.append(element("button", { type: "button", className: "more", ariaLabel, onclick: () => attempt(more) }, "⋯"));
  return card;
}

/** A group with no cards has no heading either. */
export function cardGroup(heading: string, cards: readonly HTMLElement[], className = ""): HTMLElement[] {
  if (cards.length === 0) return [];
  const grid = element("div", { className: `cards ${className}` }, ...cards);
  return heading ? [element("h3", {}, heading), grid] : [grid];
}
