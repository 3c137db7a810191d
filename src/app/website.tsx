import { openGameFile } from "../match/formats/game-file";
import { featureFrom } from "../match/setup/sources";
import { openSandbox } from "../page/shell/on-demand";
import type { Page } from "../page/shell/page";
import { byId } from "../page/ui/dom";
import type { TitleScene } from "../scenes/title";
import type { Navigation } from "../screens/parts/navigation";
import { WebsiteTitle } from "../screens/website-title";

/** Makes the title that of the one game which this page holds. */
export async function openWebsite(page: Page, go: Navigation, title: TitleScene): Promise<void> {
  const { game } = openGameFile(byId("website-game").textContent ?? "");
  if (game.code.length > 0) await openSandbox();
  // Its title and hint may be computed.
  for (const source of game.code) featureFrom(source);
  title.site = { game, view: (unfinished) => <WebsiteTitle page={page} go={go} game={game} unfinished={unfinished} /> };
  title.open();
  document.documentElement.dataset.website = "open";
}
