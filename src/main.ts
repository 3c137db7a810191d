import { Autosave } from "./scenes/autosave";
import { bindBackButton } from "./page/shell/back-button";
import { createConsole } from "./tools/console";
import { onFile } from "./page/shell/files";
import { LoadedFeatures } from "./page/shell/loaded-features";
import { LongWork } from "./page/shell/long-work";
import { runLoop } from "./page/shell/loop";
import { bindMenus } from "./scenes/menus";
import { Navigation } from "./page/shell/navigation";
import { workOffline } from "./page/shell/offline";
import { fetchPart } from "./page/shell/on-demand";
import { Replays } from "./scenes/replays";
import { Session } from "./page/shell/session";
import { bindShortcuts } from "./page/shell/shortcuts";
import { Systems } from "./page/shell/systems";
import { readLaunch } from "./page/shell/url";
import { Audio } from "./page/audio/audio";
import { answerMenus } from "./page/audio/menu-sounds";
import { Controls } from "./page/controls/controls";
import { onCourtClick } from "./page/controls/court-click";
import { createRumble } from "./page/controls/rumble";
import { Effects } from "./page/render/effects";
import { RenderSystem } from "./page/render/render-system";
import { RecordStore } from "./page/storage/records";
import { SavedMatchStore } from "./page/storage/saved-match";
import { SettingsStore } from "./page/storage/settings";
import { StoredValue } from "./page/storage/stored-value";
import { attempt, onAction, runAction } from "./page/ui/actions";
import { Announcer } from "./page/ui/announcer";
import { byId } from "./page/ui/dom";
import { Hud } from "./page/ui/hud";
import { dismissNotice, report, reportFailure } from "./page/ui/notices";
import { Screens } from "./page/ui/screens";
import { Stage } from "./page/ui/stage";

// Without this mark, index.html says that the game can't start.
document.documentElement.dataset.started = "true";
StoredValue.onTrouble = report;
const launch = readLaunch(location.search, report);
const settings = new SettingsStore();
const records = new RecordStore();
const saved = new SavedMatchStore();
const screens = new Screens();
const stage = new Stage();

const controls = new Controls(
  {
    isSteering: (): boolean => !screens.current,
    toCourt: stage.toCourt.bind(stage),
    rightward: (): number => -stage.turn,
  },
  () => settings.current.bindings,
);
const { gamepads } = controls;
const session = new Session(controls, () => settings.current.gameSpeed);

const stillness = matchMedia("(prefers-reduced-motion: reduce)");
const effects = new Effects(
  () => settings.current.effects,
  () => stillness.matches,
);
const render = new RenderSystem(
  byId("canvas"),
  () => stage.measure(),
  effects,
  () => settings.current.theme,
);
const audio = new Audio(() => settings.current);
/** The presentation's schedule, which runs once a frame after the sim's. */
const systems = new Systems(session, [
  effects,
  render,
  new Hud(
    () => settings.current.bindings,
    () => gamepads.isConnected,
  ),
  new Announcer(),
  audio,
  createRumble(gamepads),
]);

const features = new LoadedFeatures(session);
answerMenus((sound) => !systems.listOff().includes(audio.name) && audio.say(sound));
const longWork = new LongWork(session.clock);
const autosave = new Autosave(session, saved, records);
const navigation = new Navigation({
  effects,
  session,
  systems,
  features,
  screens,
  autosave,
  longWork,
  records,
  saved,
  settings,
  launch,
});
const loadTimeline = fetchPart(
  "timeline",
  ["timeline"],
  async () => new (await import("./page/shell/timeline")).Timeline(session, navigation, longWork),
);
const replays = new Replays(session, navigation, longWork, loadTimeline);
const app = {
  records,
  effects,
  session,
  systems,
  features,
  navigation,
  screens,
  stage,
  loadTimeline,
  settings,
  audio,
  render,
  longWork,
  saved,
};

bindMenus(app, launch);
bindShortcuts({ ...app, gamepads });
onCourtClick(byId("canvas"), () => navigation.skipLevel());
onAction("dismiss", dismissNotice);
onAction("cancel-work", () => longWork.cancel());
onAction("enable-all", () => systems.enableAll());
onAction("unload-all", () => features.unloadAll());
const pong = createConsole(app, replays, async () => (await openMaker()).linkToMatch());

const openDebugger = fetchPart("debugger", ["debugger"], async () => {
  const [{ Debugger }] = await Promise.all([import("./tools/debugger/debugger"), loadTimeline()]);
  return new Debugger(app);
});
const openOnline = fetchPart(
  "online client",
  ["online"],
  async () => new (await import("./scenes/online/online")).Online(app),
);
const openTour = fetchPart("Tour", ["tour"], async () => new (await import("./scenes/tour/tour")).Tour(app));
onAction("tour", async () => (await openTour()).showMap());
// A replay or a saved match may be of a stage, too.
session.jumped.listen(() => session.world.rules.stage && openTour().catch(reportFailure));
onAction("debugger", async () => (await openDebugger()).toggle());
onAction("write", async () => (await openDebugger()).write());
const openMaker = fetchPart(
  "court maker",
  ["maker"],
  async () => new (await import("./scenes/maker/maker")).Maker(app, async (court) => (await openOnline()).invite(court)),
);
onAction("make", async () => (await openMaker()).showCourts());
onFile(async (text, name) => {
  if (/\.[cm]?[jt]sx?(\.txt)?$/i.test(name)) await (await openDebugger()).write(text);
  else if (text.includes('"pong-ecs-court"')) (await openMaker()).openFile(text);
  else await replays.open(text);
});
const openLink = (): Promise<void> =>
  attempt(async () => /^#\W*court/i.test(location.hash) && (await openMaker()).openLink());
bindBackButton(app, openLink);
onAction("online", async () => (await openOnline()).showMenu());

async function start(): Promise<void> {
  navigation.showTitle();
  if (launch.room || launch.mode === "online") openOnline().then((online) => online.launch(launch), reportFailure);
  else if (launch.mode === "tour")
    await attempt(async () => (await openTour()).launch(launch.stage, launch.ai && launch.ai === "auto"));
  else if (launch.mode) navigation.playLink(launch.mode);
  await openLink();
  if (launch.paused) session.clock.freeze();
  if (launch.debug) runAction("debugger");
}

// The console comes once the link's match is on screen, so that a script never meets the one behind the title.
const offerConsole = (): unknown => Object.assign(window, { pong });
if (process.env.NODE_ENV === "production") start().then(offerConsole);
else import("./tools/live/live-code").then(({ startLive }) => startLive(app, start)).then(offerConsole);

runLoop({ ...app, controls }).then(workOffline);
