import { isForOne } from "./match/game";
import { launchOf } from "./match/launch";
import { bindBackButton } from "./page/shell/back-button";
import { onFile } from "./page/shell/files";
import { openSandbox } from "./page/shell/loaded-features";
import { runLoop } from "./page/shell/loop";
import { workOffline } from "./page/shell/offline";
import { fetchPart } from "./page/shell/on-demand";
import { Page } from "./page/shell/page";
import { bindShortcuts } from "./page/shell/shortcuts";
import { IS_WEBSITE } from "./page/storage/prefix";
import { attempt, onAction, runAction } from "./page/ui/actions";
import { reportFailure } from "./page/ui/notices";
import { bindGameActions, type GameActions } from "./scenes/game-actions";
import { bindMenus } from "./scenes/menus";
import { PlayScene } from "./scenes/play";
import { ReplayScene } from "./scenes/replay";
import type { Sharing } from "./scenes/sharing/sharing";
import { TitleScene } from "./scenes/title";
import type { ModeName } from "./sim/rules";
import { createConsole } from "./tools/console";

// Without this mark, index.html says that the game can't start.
document.documentElement.dataset.started = "true";
const page = new Page();
const { session, launch } = page;

// These parts are fetched when they are first asked for.
const timeline = fetchPart(
  "timeline",
  ["timeline"],
  async () => new (await import("./page/shell/timeline")).Timeline(session, page.systems),
);
const tour = fetchPart("Tour", ["tour"], async () => new (await import("./scenes/tour/tour")).Tour(page, play));
const online = fetchPart(
  "online client",
  ["online"],
  async () =>
    new (await import("./scenes/online/online")).Online(page, async (game) => (await sharing()).showInvitation(game)),
);
const maker = fetchPart(
  "court maker",
  ["maker"],
  async () => new (await import("./scenes/maker/maker")).Maker(page, actions),
);
const sharing = fetchPart(
  "link reader",
  ["sharing"],
  async (): Promise<Sharing> => new (await import("./scenes/sharing/sharing")).Sharing(page, actions),
);
const shelf = fetchPart("menu", ["shelf"], async () => new (await import("./scenes/shelf")).Shelf(page, actions));
const website = fetchPart("game", ["website"], () => import("./scenes/website/website"));
const editor = fetchPart(
  "editor",
  ["editor", "sources"],
  async () => (await Promise.all([import("./tools/editor/editor"), openSandbox()]))[0],
);
const tools = fetchPart("debugger", ["debugger"], async () => {
  const [{ Debugger }, bar] = await Promise.all([import("./tools/debugger/debugger"), timeline()]);
  return new Debugger(page, bar, async (context) => new (await editor()).Editor(context, actions.share));
});

const title = new TitleScene(page);
const play = new PlayScene(page);
const replay = new ReplayScene(page, play, timeline);
const pong = createConsole(page, replay, async () => (await sharing()).linkToMatch());

const actions: GameActions = {
  async play(game, opponent): Promise<void> {
    if (game.code.length > 0) await openSandbox();
    const isOnline = opponent.against === "online";
    if (isOnline && !isForOne(game)) return void (await session.leaveFor(async () => (await online()).invite(game)));
    play.start(game, isOnline ? { against: page.settings.ai } : opponent);
    page.saved.onReplace = "drop";
  },
  show: async (game) => (await sharing()).show({ game }),
  share: async (game) => (await sharing()).share(game),
  editCourt: async (game) => void (await session.leaveFor(async () => (await maker()).edit(game))),
  editCode,
};

page.features.startGame = (game, isRestart): void => play.startFromSource(game, isRestart);
bindMenus(page, { title, play, replay }, actions);
bindShortcuts(page);
bindBackButton(page, openLink);
if (!IS_WEBSITE) bindOtherParts();

/** All that leads beyond one game, which that game's own site goes without. */
function bindOtherParts(): void {
  bindGameActions(page, actions);
  onAction("tour", async () => (await tour()).showMap());
  onAction("retry-stage", async () => (await tour()).retry());
  onAction("games", async () => (await shelf()).open());
  onAction("invite", async () => (await shelf()).open({ against: "online" }));
  onAction("online", async () => (await online()).showMenu());
  onAction("make", async () => (await maker()).showCourts());
  onAction("debugger", async () => (await tools()).toggle());
  onAction("write", () => write());
  // A replay or a saved match may be of a stage, too.
  session.jumped.listen(() => session.world.rules.stage && tour().catch(reportFailure));
  onFile(async (text, name) => {
    if (/\.[cm]?[jt]sx?(\.txt)?$/i.test(name)) await (session.scene.takeSource ? page.features.run(text) : write(text));
    else if (text.includes('"pong-ecs-court"')) await (await sharing()).openFile(text);
    else if (text.includes('"pong-ecs-replay"') || text.trim() === "")
      await session.leaveFor(() => replay.openFile(text));
    else
      throw new Error(
        `${name} is no game, replay or feature. A game or a replay is a .json file that Pong has saved, and a feature is a .ts or .js file.`,
      );
  });
}

/** Opens the editor, perhaps on a file. From the title, it starts a rally to try things on. */
async function write(source?: string): Promise<void> {
  const panel = await tools();
  await panel.loadEditor();
  if (session.scene === title) play.startRally();
  await panel.write(source);
}

/** Opens the editor on the game's minigame, or else on the last of its code, with the game running. */
async function editCode(): Promise<void> {
  const panel = await tools();
  const editor = await panel.loadEditor();
  const { minigame, setup } = session.world.assembly;
  const source = minigame ? await page.features.source(minigame.name) : (setup.game.code.at(-1) ?? "");
  if (play.hasEnded) await play.playAgain();
  else runAction("resume");
  editor.openSource(source);
  await panel.write();
}

function openLink(): Promise<void> {
  return attempt(async () => !IS_WEBSITE && /^#\W*court/i.test(location.hash) && (await sharing()).openLink());
}

/** Goes where the page's address says. */
async function start(): Promise<void> {
  const { mode, room, stage, ai, minigame } = launch;
  // A link is the same match for everyone who opens it, so it has Auto only if it says so.
  const { difficulty } = page.settings.current;
  const fixed = difficulty === "auto" ? "normal" : difficulty;
  if (IS_WEBSITE) await attempt(async () => (await website()).openWebsite(page, title, actions));
  else if (room || mode === "online") attempt(async () => (await online()).launch(launch));
  else if (mode === "tour" && !minigame) await attempt(async () => (await tour()).launch(stage, ai && ai === "auto"));
  else if (mode || minigame) {
    const parameters = { ai: mode === "watch" && !minigame ? undefined : fixed, ...launch };
    await attempt(() => play.start(...launchOf((mode ?? "classic") as ModeName, parameters)));
  }
  if (session.scene === play) play.spareSavedMatch();
  await openLink();
  if (launch.paused && session.allows("pause")) session.freeze();
  if (launch.debug) runAction("debugger");
}

title.open();
const started =
  process.env.NODE_ENV === "production"
    ? start()
    : import("./tools/live/live-code").then(async ({ startLive }) =>
        startLive(page, { title, play, replay }, await tools(), start),
      );
// The console comes once the link's match is on screen, so that a script never meets the one behind the title.
started.then(() => Object.assign(window, { pong }));
runLoop(page).then(() => IS_WEBSITE || workOffline());
