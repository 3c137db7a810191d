import type { Game } from "../../catalog/games";
import { ALLOWANCE_SECONDS, RETURN_SECONDS } from "../../match/formats/protocol";
import { titleOf } from "../../match/game";
import { gamePicture } from "../../page/ui/court/game-picture";
import { byId, element, rebuild, setShown, setText } from "../../page/ui/dom";
import { LinkBox, linkTo } from "../../page/ui/menus/link-box";
import { describeGame } from "../../page/ui/wording";
import type { OnlineMatch } from "./online-match";

/** What a player reads while an online match waits. With a code, it offers the invitation. */
export interface Lobby {
  readonly heading: string;
  readonly text: string;
  readonly code?: string;
}

export const CONNECTING: Lobby = { heading: "Connecting", text: "" };
export const RECONNECTING: Lobby = {
  heading: "Reconnecting",
  text: `The connection dropped. A match waits up to ${RETURN_SECONDS} seconds for you, and ${ALLOWANCE_SECONDS} in all.`,
};

let linkBox: LinkBox | undefined;

/** Undefined once there is nothing to wait for. */
export function lobbyFor({ room, game, confirmed, isAboutToBegin }: OnlineMatch, isQuick: boolean): Lobby | undefined {
  const { status, seats, secondsLeft } = room.state;
  if (status === "held")
    return { heading: "A player dropped", text: `They forfeit in ${secondsLeft} seconds, unless they return.` };
  if (confirmed) return undefined;
  // In the first second, both are probably looking and their word is on its way.
  if (isAboutToBegin && secondsLeft > 0 && secondsLeft < RETURN_SECONDS) {
    const text = `The match starts when they look, or in ${secondsLeft} seconds.`;
    return { heading: "A player is in another window", text };
  }
  if (isAboutToBegin) return { heading: "Starting", text: "Both players are here." };
  if (status !== "waiting") return CONNECTING;
  if ([...seats].every(({ isTaken }) => isTaken))
    return { heading: "A player has stepped away", text: "The match starts as soon as they are back." };
  const entering = game.code.length > 0 ? "open it and press Play" : "open it";
  const [heading, text] = isQuick
    ? ["Finding an opponent", "The match starts as soon as someone else asks for one, or opens this link."]
    : ["Waiting for a friend", `Send this link or code. The match starts as soon as they ${entering}.`];
  return { heading, text, code: room.roomId };
}

export function fillLobby({ heading, text, code }: Lobby, game: Game | undefined): void {
  rebuild(byId("lobby-game"), game, () =>
    game
      ? [
          gamePicture(game),
          element("span", {}, element("bdi", {}, titleOf(game)), element("small", {}, describeGame(game))),
        ]
      : [],
  );
  setText(byId("lobby-heading"), heading);
  setText(byId("lobby-text"), text);
  for (const id of ["invitation", "start-warm-up"]) setShown(byId(id), code !== undefined);
  if (!code || byId("invitation-code").textContent === code) return;
  setText(byId("invitation-code"), code);
  linkBox ??= new LinkBox(byId("invitation-box"), "invitation", "Invitation link");
  linkBox.show(linkTo(`?room=${code}`), `Play ${game ? titleOf(game) : "Pong"} with me`);
}
