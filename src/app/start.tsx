import { newGame } from "../catalog/games";
import { launchOf } from "../match/setup/launch";
import { lazy } from "../page/shell/on-demand";
import type { Page } from "../page/shell/page";
import { withoutMatch } from "../page/shell/url";
import type { GameDocument } from "../page/storage/game-document";
import { IS_WEBSITE } from "../page/storage/prefix";
import { attempt, reportFailure } from "../page/ui/notices";
import { Message } from "../screens/message";
import type { ModeName } from "../sim/rules";
import { loadOpener, type Router } from "./router";

const loadWebsite = lazy("website", () => import("./website"));

/** Goes where the page's address says. `migrated` resolves once earlier releases' games are in the database. */
export async function start(page: Page, go: Router, migrated: Promise<void>): Promise<void> {
  const { session, launch } = page;
  await attempt(() => openFirst(page, go));
  if (!launch.room) await attempt(() => openLink(page, go, migrated));
  if (launch.fault) reportFailure(new Error(launch.fault));
  if (launch.paused && session.allows("pause")) session.freeze();
  if (launch.debug) attempt(go.toggleDebugger);
}

/** Opens the game that is in the address's fragment, if there is one. */
export async function openLink(page: Page, go: Router, migrated: Promise<void>): Promise<void> {
  if (IS_WEBSITE || !/^#\W*court/i.test(page.address.hash)) return;
  // The game may be among those that are still on their way into the database.
  const [opener] = await page.screens.wait(Promise.all([loadOpener(), migrated]));
  await opener.openLink(page, go);
}

async function openFirst(page: Page, go: Router): Promise<void> {
  const { launch, session, address } = page;
  const { mode, room, minigame } = launch;
  if (IS_WEBSITE) return (await loadWebsite()).openWebsite(page, go, go.scenes.title);
  if (room || mode === "online") return void attempt(() => openRoom(page, go));
  if (!mode && !minigame) return;
  let linked: GameDocument | undefined;
  // Once the player has gone on to something else, a reload must not start the link's match again.
  const forget = (): void => {
    if (session.doc === linked) return;
    address.change({ search: withoutMatch(address.search) });
    page.settings.forgetLink();
  };
  try {
    await openLinkedMatch(page, go);
    if (session.scene.name === "play") linked = session.doc;
    else forget();
  } finally {
    // A choice that cancels this one opens its match in the same task, and so before this runs.
    if (session.scene.name !== "title") forget();
    session.entered.listen(forget);
  }
}

/** A link is the same match for everyone who opens it, so it has Auto only if it says so. */
function openLinkedMatch({ launch, settings, documents }: Page, go: Router): Promise<void> {
  const { mode = "classic", stage, ai, minigame } = launch;
  if (mode === "tour" && !minigame)
    return stage ? go.openMatch({ stage, isAuto: ai === "auto" }) : go.tour(ai && ai === "auto");
  const parameters = { ai: mode === "watch" && !minigame ? undefined : settings.fixedAI, ...launch };
  const [game, opponent] = launchOf(mode as ModeName, parameters);
  return go.openMatch({ doc: documents.create(game), opponent });
}

/** The title is covered from the start, since a player who is coming back to a seat must not be offered it. */
async function openRoom({ launch: { room, minigame }, screens }: Page, go: Router): Promise<void> {
  const leave = (): void => screens.close("joining");
  screens.push({
    name: "joining",
    view: () => <Message id="joining" heading="Connecting" text="" answers={{ Leave: leave }} />,
    dismiss: leave,
  });
  try {
    const online = await screens.wait(go.loadOnline());
    if (room) await online.enter({ way: "code", code: room });
    else
      await online.enter(minigame ? { way: "invite", game: newGame({ minigame }) } : { way: "quick", rules: "versus" });
  } finally {
    screens.remove("joining");
  }
}
