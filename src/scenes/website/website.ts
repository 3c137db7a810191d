import { openGameFile } from "../../match/formats/game-file";
import { hintOf, isForOne, titleOf } from "../../match/game";
import { featureFrom } from "../../match/sources";
import { openSandbox } from "../../page/shell/on-demand";
import type { Page } from "../../page/shell/page";
import { recordKey } from "../../page/storage/records";
import { onAction } from "../../page/ui/actions";
import { gamePicture } from "../../page/ui/court/game-picture";
import { byId, element, setShown, setText } from "../../page/ui/dom";
import { AgainstChoice } from "../../page/ui/menus/against";
import type { GameActions } from "../game-actions";
import type { TitleScene } from "../title";
import "./website.css";

/** Makes the title that of the one game which this page holds. */
export async function openWebsite(
  { screens, settings, records, documents }: Pick<Page, "screens" | "settings" | "records" | "documents">,
  title: TitleScene,
  actions: GameActions,
): Promise<void> {
  const { game } = openGameFile(byId("website-game").textContent ?? "");
  if (game.code.length > 0) await openSandbox();
  // Its title and hint may be computed.
  for (const source of game.code) featureFrom(source);
  const against = new AgainstChoice(settings);
  setShown(against.element, !isForOne(game));
  const cover = element(
    "div",
    { id: "website-cover" },
    gamePicture(game, true),
    element("h2", { dir: "auto", translate: false }, titleOf(game)),
    element("p", { dir: "auto" }, hintOf(game)),
    against.element,
  );
  byId("title").querySelector(".logo")?.replaceWith(cover);
  for (const other of byId("title").querySelectorAll(".modes, .links :not([data-action=settings])")) other.remove();
  screens.whenShown("title", () => {
    const best = records.bestUnder(recordKey(game));
    against.show();
    setText(byId("play-detail"), best ? `Best ${best}` : "");
  });
  onAction("play", () => actions.play(documents.create(game), against.opponent));
  title.demo = game;
  title.open();
  document.documentElement.dataset.website = "open";
}
