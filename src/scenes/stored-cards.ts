import { readCovers } from "../page/shell/on-demand";
import type { Page } from "../page/shell/page";
import type { GameDocument, Group } from "../page/storage/game-document";
import { element } from "../page/ui/dom";
import { replaceKeepingFocus } from "../page/ui/focus";
import { cardGroup } from "../page/ui/menus/game-cards";
import { report } from "../page/ui/notices";
import { describeTime } from "../page/ui/wording";
import { actionButton } from "./game-actions";

/** With the button for more, they fill two rows on a desktop. */
const FIRST_COUNT = 13;

/** The newest of the player's games in one group, as cards, with a button for more. Only those are read. */
export class StoredCards {
  readonly element = element("div", { className: "stored" });
  private count = FIRST_COUNT;

  /** `cardFor` is given what tells the game from others of its title. */
  constructor(
    private readonly page: Pick<Page, "documents">,
    private readonly group: Group,
    private readonly heading: string,
    private readonly cardFor: (doc: GameDocument, tags: string[]) => HTMLElement | undefined,
    private readonly extras: () => HTMLElement[] = () => [],
  ) {}

  async refresh(count = this.count): Promise<void> {
    const { items, total, isWhole } = await this.page.documents.list(this.group, count);
    if (!isWhole) report("Storage can't be read, so only this visit's games are listed.");
    await readCovers(...items.map(({ game }) => game));
    this.count = count;
    const cards = items.flatMap((doc) => {
      const hasNamesake = items.some((other) => other !== doc && other.title === doc.title);
      const tags = [
        doc.isKept && doc.isReceived && "sent to you",
        hasNamesake && describeTime(doc.entry.changed).replace(/ (?=\D+$)/, "\u00a0"),
      ];
      return (
        this.cardFor(
          doc,
          tags.flatMap((tag) => tag || []),
        ) ?? []
      );
    });
    const more = actionButton("Show more ", () => this.refresh(4 * count));
    more.append(element("small", {}, `${total} in all`));
    const all = [...cards, ...(total > count ? [element("div", { className: "show-more" }, more)] : this.extras())];
    replaceKeepingFocus(this.element, cardGroup(this.heading, all, "small"));
  }

  /** For a screen that is opened afresh. */
  reset(): Promise<void> {
    return this.refresh(FIRST_COUNT);
  }
}
