import { type ComponentChildren, type JSX, toChildArray } from "preact";
import { useState } from "preact/hooks";
import type { Game } from "../../catalog/games";
import { titleOf } from "../../match/setup/game";
import { readCovers } from "../../page/shell/on-demand";
import type { Page } from "../../page/shell/page";
import type { GameDocument, Group } from "../../page/storage/game-document";
import { report } from "../../page/ui/notices";
import { Button } from "./button";
import { describeTime } from "./descriptions";
import { GamePicture } from "./pictures";
import { useStored } from "./stored";
import "./cards.css";

/** With the button for more, they fill two rows on a desktop. */
const FIRST_COUNT = 13;

export interface CardProps {
  readonly game: Game;
  /** In place of the game's own. */
  readonly title?: string;
  /** A word or two beside the title, and a sentence under it. */
  readonly tags?: readonly (string | false | undefined)[];
  readonly hint?: string;
  /** It can't be played as things stand. A press says why. */
  readonly isUnavailable?: boolean;
  onPress(): unknown;
  /** Gives the card a second button, for all else that can be done with the game. */
  onMore?(): unknown;
}

export function Card({ game, title = titleOf(game), tags = [], hint, ...props }: CardProps): JSX.Element {
  const tag = tags.filter(Boolean).join(" · ");
  return (
    <div class={props.isUnavailable ? "game-card unavailable" : "game-card"}>
      <Button onPress={props.onPress}>
        <GamePicture game={game} />
        <b>
          <bdi>{title}</bdi> {tag && <small>{tag}</small>}
        </b>
        {hint && <small dir="auto">{hint}</small>}
      </Button>
      {props.onMore && (
        <Button class="more" aria-label={`More for ${title}`} onPress={props.onMore}>
          ⋯
        </Button>
      )}
    </div>
  );
}

/** The newest of the player's games in one group. Only those are read. */
export interface StoredGames {
  readonly docs: readonly GameDocument[];
  readonly total: number;
  readonly showMore?: () => void;
}

export function useStoredGames(page: Pick<Page, "documents" | "database">, group: Group): StoredGames | undefined {
  const [count, setCount] = useState(FIRST_COUNT);
  const read = async (): Promise<StoredGames> => {
    const { items, total, isWhole } = await page.documents.list(group, count);
    if (!isWhole) report("Storage can't be read, so only this visit's games are listed.");
    await readCovers(...items.map(({ game }) => game));
    return { docs: items, total, showMore: total > count ? (): void => setCount(4 * count) : undefined };
  };
  return useStored(page.database, read, [count]);
}

interface StoredCardsProps {
  readonly heading: string;
  readonly games: StoredGames;
  /** A game for which it gives nothing has no card. */
  cardFor(doc: GameDocument): Omit<CardProps, "game" | "title"> | undefined;
  /** More cards, after the last. */
  readonly children?: ComponentChildren;
}

/** A group with no cards has no heading either. */
export function StoredCards({ heading, games, cardFor, children }: StoredCardsProps): JSX.Element {
  const { docs, total, showMore } = games;
  const cards = docs.map((doc) => {
    const card = cardFor(doc);
    const hasNamesake = docs.some((other) => other !== doc && other.title === doc.title);
    const tags = [
      ...(card?.tags ?? []),
      doc.isKept && doc.isReceived && "sent to you",
      hasNamesake && describeTime(doc.entry.changed).replace(/ (?=\D+$)/, "\u00a0"),
    ];
    return card && <Card key={doc.id} {...card} game={doc.game} title={doc.title} tags={tags} />;
  });
  const more = showMore && (
    <div class="show-more">
      <Button onPress={showMore}>
        Show more <small>{`${total} in all`}</small>
      </Button>
    </div>
  );
  const all = toChildArray([cards, more || children]);
  return (
    <div class="stored">
      {all.length > 0 && (
        <>
          <h3>{heading}</h3>
          <div class="cards small">{all}</div>
        </>
      )}
    </div>
  );
}
