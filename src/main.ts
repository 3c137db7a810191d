import { createConsole } from "./app/console";
import { Flow } from "./app/flow";
import { Graphics } from "./app/graphics";
import { Keeper } from "./app/keeper";
import { LongWork } from "./app/long-work";
import { runLoop } from "./app/loop";
import { bindMenus } from "./app/menus";
import { workOffline } from "./app/offline";
import { fetchPart } from "./app/on-demand";
import { Replays } from "./app/replays";
import { Session } from "./app/session";
import { bindShortcuts } from "./app/shortcuts";
import { Systems } from "./app/systems";
import { Timeline } from "./app/timeline";
import { readLaunch } from "./app/url";
import { Audio } from "./audio/audio";
import { Controls } from "./controls/controls";
import { onCourtClick } from "./controls/court-click";
import { createRumble } from "./controls/rumble";
import { Effects } from "./render/effects";
import { RecordStore } from "./storage/records";
import { SavedMatchStore } from "./storage/saved-match";
import { SettingsStore } from "./storage/settings";
import { Slot } from "./storage/slot";
import { onAction, runAction } from "./ui/actions";
import { Announcer } from "./ui/announcer";
import { byId } from "./ui/dom";
import { Hud } from "./ui/hud";
import { dismissNotice, report, reportFailure } from "./ui/notices";
import { Screens } from "./ui/screens";
import { Stage } from "./ui/stage";

Slot.onTrouble = report;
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
const graphics = new Graphics(stage, effects, settings);
const audio = new Audio(() => settings.current);
/** The presentation's schedule, which runs once a frame after the sim's. */
const systems = new Systems(session, [
  effects,
  graphics,
  new Hud(
    () => settings.current.bindings,
    () => gamepads.isConnected,
  ),
  new Announcer(),
  audio,
  createRumble(gamepads),
]);

const longWork = new LongWork(session);
const keeper = new Keeper(session, saved, records);
const flow = new Flow({ session, systems, screens, keeper, longWork, saved, settings, launch });
const replays = new Replays(session, flow, longWork);
const timeline = new Timeline(session, flow, longWork);
const parts = { session, systems, flow, screens, stage, timeline, settings, audio };

bindMenus({ ...parts, records, saved, launch });
bindShortcuts({ ...parts, longWork, gamepads });
onCourtClick(byId("canvas"), () => flow.skipLevel());
onAction("dismiss", dismissNotice);
onAction("cancel-work", () => longWork.cancel());
onAction("enable-all", () => systems.enableAll());
window.pong = createConsole(session, systems, flow, replays, longWork);

const openDebugger = fetchPart("debugger", async () => new (await import("./debug/debugger")).Debugger(parts));
const openOnline = fetchPart("online client", async () => new (await import("./online/online")).Online(parts));
onAction("debugger", async () => (await openDebugger()).toggle());
onAction("online", async () => (await openOnline()).showMenu());

flow.showTitle();
if (launch.room || launch.mode === "online") openOnline().then((online) => online.launch(launch), reportFailure);
else if (launch.mode) flow.playMode(launch.mode);
session.frozen = launch.paused ?? false;
if (launch.debug) runAction("debugger");

runLoop({ ...parts, graphics, controls }).then(workOffline);
