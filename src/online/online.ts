import { type Launch, roomCodeIn } from "../app/url";
import { rulesOf } from "../match/protocol";
import { buildTwists, type Twists } from "../ui/twists";
import { Line } from "./line";
import { SCREENS } from "./markup";
import "./online.css";
import type { App } from "../app/app";
import { Match } from "../match/match";
import { onAction } from "../ui/actions";
import { byId, setShown, setText } from "../ui/dom";
import { report } from "../ui/notices";
import { serverAddress } from "./address";
import type { Entry } from "./connection";

import { RoomScreens } from "./room-screens";
import { claimSeat } from "./seat";

const NO_SERVER =
  "Online play needs a game server, and this copy is a static site with none. " +
  "Run “npm start” or “pong-ecs” to host one, or build the site with PONG_SERVER set to its address.";

/** The Online menu, and the way from it or from a link into a room. */
export class Online {
  private readonly server = serverAddress();
  private readonly twists: Twists;
  private roomScreens: RoomScreens | undefined;

  constructor(private readonly app: App) {
    byId("fatal").insertAdjacentHTML("beforebegin", SCREENS);
    const twists = buildTwists(byId("online-rules"), { mode: "versus" });
    this.twists = twists;
    setShown(byId("online-choices"), this.server !== undefined);
    onAction("invite", () => this.enter({ way: "invite", rules: twists.mode, court: twists.court, spin: twists.spin }));
    onAction("quick-match", () => this.enter({ way: "quick", rules: twists.mode }));
    onAction("rematch", () => this.roomScreens?.askForRematch());
    onAction("warm-up", () => this.roomScreens?.startWarmUp());
    onAction("share", copyLink);
    byId("join-form").addEventListener("submit", (event) => {
      event.preventDefault();
      const code = roomCodeIn(byId<HTMLInputElement>("room-code").value);
      if (code) this.enter({ way: "code", code });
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
    this.enter(room ? { way: "code", code: room } : { way: "quick", rules: this.twists.mode });
  }

  private enter(entry: Entry): void {
    const { navigation, session } = this.app;
    if (!this.server) {
      this.showMenu();
      return;
    }
    // An empty court to wait on.
    navigation.open(Match.start(rulesOf({ rules: "versus" }), 0), "online");
    const line = new Line(this.server, entry, entry.way === "code" ? claimSeat(entry.code) : undefined);
    this.roomScreens = new RoomScreens(this.app, line, entry, (reason) => this.showMenu(reason));
    session.remote = this.roomScreens;
  }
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
