import type { Page } from "../page/shell/page";
import type { SavedMatch } from "../page/storage/saved-matches";
import { onAction } from "../page/ui/actions";
import { byId, element, setAttribute, setShown } from "../page/ui/dom";
import { replaceKeepingFocus } from "../page/ui/focus";
import { describeMatch } from "../page/ui/menus/title";
import { offerUndo } from "../page/ui/notices";
import { describeTime } from "../page/ui/wording";
import { actionButton } from "./game-actions";
import type { PlayScene } from "./play";

/** The screen that lists each unfinished match, to be continued or given up. Returns a way to fill it. */
export function buildUnfinished(
  page: Pick<Page, "screens" | "saved" | "database">,
  play: PlayScene,
): () => Promise<void> {
  const { screens, saved, database } = page;
  let listed: readonly SavedMatch[] = [];

  async function giveUp(matches: readonly SavedMatch[], what: string): Promise<void> {
    const undos = await Promise.all(matches.map(({ id }) => saved.giveUp(id)));
    offerUndo(`You have given up ${what}.`, () => undos.map((undo) => undo()));
  }

  function rowFor(match: SavedMatch): HTMLElement {
    const name = describeMatch(match);
    const open = actionButton("", () => play.continueSaved(match.id));
    open.append(element("bdi", {}, name), " ", element("small", {}, describeTime(match.changed)));
    const remove = actionButton("Give up", () => giveUp([match], name));
    setAttribute(remove, "aria-label", `Give up ${name}`);
    return element("li", {}, open, remove);
  }

  async function fill(): Promise<void> {
    listed = (await play.otherMatches(Infinity)).items;
    replaceKeepingFocus(byId("unfinished-list"), listed.map(rowFor));
    setShown(byId("unfinished-none"), listed.length === 0);
    setShown(byId("give-up-all"), listed.length > 1);
  }

  database.changed.listen(() => screens.current === "unfinished" && fill());
  onAction("give-up-all", () => giveUp(listed, `${listed.length} matches`));
  return fill;
}
