import type { App } from "../app/app";
import type { Launch } from "../app/url";
import { Match } from "../match/match";
import { MODES, rulesFor } from "../sim/rules";
import { onAction } from "../ui/actions";
import { byId, setShown, setText } from "../ui/dom";
import { choice } from "../ui/fields";
import { report } from "../ui/notices";
import { serverAddress } from "./address";
import { type Entry, enterRoom } from "./connection";
import type { PongRoom } from "./online-match";
import { RULE_SETS, type RuleSet } from "./protocol";
import { RoomScreens } from "./room-screens";
import { claimSeat } from "./seat";

const NO_SERVER =
  "Online play needs a game server, and this copy is a static site with none. " +
  "Run “npm start” or “pong-ecs” to host one, or build the site with PONG_SERVER set to its address.";

/** The Online menu, and the way from it or from a link into a room. */
export class Online {
  private readonly server = serverAddress();
  private rules: RuleSet = "versus";
  private roomScreens: RoomScreens | undefined;

  constructor(private readonly app: App) {
    const rules = choice("Rules", RULE_SETS, (chosen) => {
      this.rules = chosen;
    });
    rules.show(this.rules);
    byId("online-rules").append(rules.element);
    setShown(byId("online-choices"), this.server !== undefined);

    onAction("invite", () => this.enter({ way: "invite", rules: this.rules }));
    onAction("quick-match", () => this.enter({ way: "quick", rules: this.rules }));
    onAction("rematch", () => this.roomScreens?.askForRematch());
    onAction("share", copyLink);
    byId("join-form").addEventListener("submit", (event) => {
      event.preventDefault();
      const code = byId<HTMLInputElement>("room-code")
        .value.replace(/.*room=/i, "")
        .trim()
        .toUpperCase();
      if (/^[A-Z0-9]+$/.test(code)) this.enter({ way: "code", code });
      else this.showMenu("A room’s code has only letters and digits.");
    });
  }

  showMenu(message = ""): void {
    const { navigation, screens, session } = this.app;
    if (session.remote) navigation.showTitle();
    if (screens.current !== "online") screens.push("online");
    setText(byId("online-message"), this.server ? message : NO_SERVER);
  }

  launch({ room }: Launch): void {
    this.enter(room ? { way: "code", code: room } : { way: "quick", rules: this.rules });
  }

  private enter(entry: Entry): void {
    const { navigation, session } = this.app;
    if (!this.server) {
      this.showMenu();
      return;
    }
    // An empty court to wait on.
    navigation.open(Match.start(rulesFor({ ...MODES[this.rules], mode: "online", right: "player" }), 0), "online");
    this.roomScreens = new RoomScreens(this.app, entry.way === "quick", (reason) => this.showMenu(reason));
    session.remote = this.roomScreens;
    this.roomScreens.connect(returnOrEnter(this.server, entry));
  }
}

function returnOrEnter(server: string, entry: Entry): Promise<PongRoom> {
  const token = entry.way === "code" ? claimSeat(entry.code) : undefined;
  if (!token) return enterRoom(server, entry);
  return enterRoom(server, { way: "return", token }).catch(() => enterRoom(server, entry));
}

async function copyLink(): Promise<void> {
  const link = byId<HTMLInputElement>("invitation-link");
  link.select();
  try {
    await navigator.clipboard.writeText(link.value);
    report("Link copied.", 3);
  } catch {
    // The clipboard needs HTTPS, which a server on a home network doesn't have.
    report(document.execCommand("copy") ? "Link copied." : "Copy the selected link, and send it to your friend.", 5);
  }
}
