import type { Game } from "./catalog/games";
import { isForOne } from "./match/game";
import { launchOf } from "./match/launch";
import { bindBackButton } from "./page/shell/back-button";
import { onFile, textOf } from "./page/shell/files";
import { runLoop } from "./page/shell/loop";
import { workOffline } from "./page/shell/offline";
import { fetchPart, openSandbox } from "./page/shell/on-demand";
import { Page } from "./page/shell/page";
import { bindShortcuts } from "./page/shell/shortcuts";
import { connectStorage } from "./page/shell/storage";
import { readLaunch } from "./page/shell/url";
import type { GameDocument } from "./page/storage/game-document";
import { IS_WEBSITE } from "./page/storage/prefix";
import { attempt, onAction, runAction } from "./page/ui/actions";
import { report, reportFailure } from "./page/ui/notices";
import { bindGameActions, type GameActions } from "./scenes/game-actions";
import { bindMenus, loadBackups } from "./scenes/menus";
import { PlayScene } from "./scenes/play";
import { ReplayScene } from "./scenes/replay";
import type { Sharing } from "./scenes/sharing/sharing";
import { TitleScene } from "./scenes/title";
import type { ModeName } from "./sim/rules";
import { createConsole } from "./tools/console";
import { Runner } from "./tools/editor/runner";

// Without this mark, index.html says that the game can't start.
document.documentElement.dataset.started = "true";
const page = new Page(readLaunch(location.search, report));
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
  async (): Promise<Sharing> => new (await import("./scenes/sharing/sharing")).Sharing(page, actions, invite),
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
  return new Debugger(page, bar, async (context) => (await editor()).Editor.open(context, runner, actions.share));
});

const title = new TitleScene(page);
const play = new PlayScene(page);
const replay = new ReplayScene(page, play, timeline);
const runner = new Runner(page, play);
const pong = createConsole(page, replay, runner, async () => (await sharing()).linkToMatch());

const actions: GameActions = {
  async play(doc, opponent): Promise<void> {
    if (doc.game.code.length > 0) await openSandbox();
    const isOnline = opponent.against === "online";
    if (isOnline && !isForOne(doc.game)) await invite(doc.game, doc);
    else play.start(doc, isOnline ? { against: page.settings.ai } : opponent);
  },
  show: async (doc) => (await sharing()).gameScreen.show(doc),
  share: async (doc) => (await sharing()).shareScreen.show(doc),
  editCourt: async (doc) => void (await session.leaveFor(async () => (await maker()).edit(doc))),
  editCode,
};

const migrated = connectStorage(page);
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
  onFile(async (file) => {
    const { name } = file;
    if (/\.[cm]?[jt]sx?(\.txt)?$/i.test(name)) return write(await textOf(file));
    // A backup may be too large for textOf, and says what it is in its first line.
    const head = await file.slice(0, 100).text();
    const text = head.includes('"pong-ecs-backup"') ? head : await textOf(file);
    if (text.includes('"pong-ecs-backup"')) await (await loadBackups()).openBackup(page, file);
    else if (text.includes('"pong-ecs-court"')) await (await sharing()).openFile(text);
    else if (text.includes('"pong-ecs-replay"') || text.trim() === "")
      await session.leaveFor(() => replay.openFile(text));
    else
      throw new Error(
        `${name} is no game, replay, backup or feature. A feature is a .ts or .js file, and the others are .json files that Pong has saved.`,
      );
  });
}

async function invite(game: Game, doc: GameDocument): Promise<void> {
  if (game.code.length > 0) await openSandbox();
  await session.leaveFor(async () => (await online()).invite(game, doc));
}

/** Opens the editor, perhaps on a file. From the title, it starts a rally to try things on. */
async function write(source?: string): Promise<void> {
  // The maker's board needs the room, so a file that is dropped there only runs.
  if (source !== undefined && session.scene.isPreview) return void (await pong.load(source));
  const panel = await tools();
  await panel.loadEditor();
  if (session.scene === title) play.startRally();
  await panel.write(source);
}

/** Opens the editor on the game that is on screen, with the game running. */
async function editCode(): Promise<void> {
  const panel = await tools();
  const editor = await panel.loadEditor();
  if (session.scene === play && play.hasEnded) await play.playAgain();
  else runAction("resume");
  editor.openGame();
  await panel.write();
}

function openLink(): Promise<void> {
  return attempt(async () => {
    if (IS_WEBSITE || !/^#\W*court/i.test(location.hash)) return;
    // The game may be among those that are still on their way into the database.
    const [reader] = await Promise.all([sharing(), migrated]);
    await reader.openLink();
  });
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
    await attempt(() => {
      const [game, opponent] = launchOf((mode ?? "classic") as ModeName, parameters);
      play.start(page.documents.create(game), opponent);
    });
  }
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
