import { ARCADE, CLASSIC, type Game } from "../../catalog/games";
import { checkForOnline } from "../../match/formats/online-game";
import { serverAddress } from "../../page/shell/address";
import { openSandbox } from "../../page/shell/on-demand";
import type { GameDocument } from "../../page/storage/game-document";
import { attempt } from "../../page/ui/notices";
import { OnlineMenu } from "../../screens/online-menu";
import type { Navigation } from "../../screens/parts/navigation";
import { askToLeave } from "../leaving";
import type { Entry } from "./connection";
import { type OnlineNeeds, OnlineScene, waitingMatch } from "./online-scene";
import { RoomConnection } from "./room-connection";
import { claimSeat } from "./seat";

/** The Online menu, and the way from it or from a link into a room. */
export class Online {
  constructor(
    private readonly page: OnlineNeeds,
    private readonly go: Navigation,
  ) {}

  /** `message` says why the last stay has ended, and `code` is what was typed for it. */
  showMenu(message?: string, code?: string): void {
    const { screens, settings } = this.page;
    screens.push({
      name: "online",
      view: () => (
        <OnlineMenu
          hasServer={settings.hasServer}
          message={message}
          code={code}
          onInvite={() => this.go.games({ against: "online" })}
          onQuickMatch={(rules) => this.enter({ way: "quick", rules })}
          onJoin={(code) => this.enter({ way: "code", code, typed: true })}
          onBack={screens.dismiss}
        />
      ),
    });
  }

  /** `doc` is the one that a host's game comes from. */
  async enter(entry: Entry, doc?: GameDocument): Promise<void> {
    const { page, go } = this;
    const server = serverAddress();
    if (!server) return this.showMenu();
    const game = gameOf(entry);
    const ticket = entry.way === "code" ? claimSeat(entry.code) : undefined;
    if (ticket?.hasCode || game.code.length > 0) await page.screens.wait(openSandbox());
    if (entry.way === "invite") checkForOnline(game);
    const court = waitingMatch(game);
    await askToLeave(page, "for a new one");
    const typed = entry.way === "code" && entry.typed ? entry.code : undefined;
    const ended = (reason: string): unknown => attempt(() => go.title().then(() => this.showMenu(reason, typed)));
    page.session.enter(new OnlineScene(page, go, new RoomConnection(server, entry, ticket), ended), court, doc);
  }
}

/** What is shown until the room has said what it plays. */
function gameOf(entry: Entry): Game {
  if (entry.way === "invite") return entry.game;
  return entry.way === "quick" && entry.rules === "arcade" ? ARCADE : CLASSIC;
}
