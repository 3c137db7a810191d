import { cannotStart, LOST_PICTURE } from "./app/faults";
import { mount } from "./app/mount";
import { Router } from "./app/router";
import { bindShortcuts } from "./app/shortcuts";
import { openLink, start } from "./app/start";
import { bindBackButton } from "./page/shell/back-button";
import { onDrop } from "./page/shell/files";
import { runLoop } from "./page/shell/loop";
import { workOffline } from "./page/shell/offline";
import { Page } from "./page/shell/page";
import { connectStorage } from "./page/shell/storage";
import { readLaunch } from "./page/shell/url";
import { IS_WEBSITE } from "./page/storage/prefix";
import { createConsole } from "./tools/console";
import { muteHiddenRuns } from "./tools/live/hidden-runs";

// Without this mark, index.html says that the game can't start.
document.documentElement.dataset.started = "true";

const page = new Page(readLaunch(location.search));
const go = new Router(page);
const migrated = connectStorage(page);
mount(page, go);
bindShortcuts(page, go);
bindBackButton(page, () => openLink(page, go, migrated));
if (!IS_WEBSITE) onDrop(go.openFile);

if (process.env.NODE_ENV !== "production") muteHiddenRuns(page.session);
go.scenes.title.open();
const open = (): Promise<void> => start(page, go, migrated);
const started =
  process.env.NODE_ENV === "production"
    ? open()
    : import("./tools/live/live-code").then(async ({ startLive }) =>
        startLive(
          page,
          { ...go.scenes, replay: await go.loadViewer() },
          await (await go.loadTools()).loadDebugger(),
          open,
        ),
      );
// The console comes once the link's match is on screen, so that a script never meets the one behind the title.
started.then(() => Object.assign(window, { pong: createConsole(page, go) }));

runLoop(page, LOST_PICTURE).then(
  () => IS_WEBSITE || workOffline(),
  ({ message }) => page.screens.halt(cannotStart(message)),
);
