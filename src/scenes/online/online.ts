import type { App } from "../../page/shell/app";
import { type Launch, roomCodeIn } from "../../page/shell/url";
import type { MadeCourt } from "../../match/formats/made-court";
import { Match } from "../../match/match";
import { checkForOnline } from "../../match/formats/online-court";
import { rulesOf } from "../../match/formats/protocol";
import { MODES } from "../../catalog/modes";
import { madeCourt } from "../../page/storage/courts";
import { onAction } from "../../page/ui/actions";
import { byId, setShown, setText } from "../../page/ui/dom";
import { copyLink } from "../../page/ui/share";
import { buildTwists, type Twists } from "../../page/ui/twists";
import { serverAddress } from "./address";
import type { Entry } from "./connection";
import { Line } from "./line";
import { SCREENS } from "./markup";
import { RoomScreens } from "./room-screens";
import { claimSeat } from "./seat";
import "./online.css";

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
    onAction("invite", () => {
      const { mode, court, spin } = twists;
      const made = madeCourt(court);
      if (made) this.invite({ ...made, rules: { ...MODES[mode], spin } });
      else this.enter({ way: "invite", rules: mode, court, spin });
    });
    onAction("quick-match", () => this.enter({ way: "quick", rules: twists.mode }));
    onAction("rematch", () => this.roomScreens?.askForRematch());
    onAction("warm-up", () => this.roomScreens?.startWarmUp());
    onAction("share", () => copyLink(byId("invitation-link")));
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

  invite({ rules, pieces, features }: MadeCourt): void {
    if (features.length > 0)
      throw new Error("This court has code, which can't be played online. Send it as a link instead.");
    checkForOnline(pieces);
    this.enter({ way: "invite", rules: rules.powerUps ? "arcade" : "versus", spin: rules.spin, pieces });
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
