import type { JSX } from "preact";
import type { Opponent } from "../catalog/games";
import { BUILT_IN_GAMES, COURT_GAMES, type Game, isFriend } from "../catalog/games";
import { gamesOfOldVersus } from "../match/formats/legacy/courts";
import { coverOf, declaredMinigame, isForOne, titleOf } from "../match/setup/game";
import type { Page } from "../page/shell/page";
import type { GameDocument } from "../page/storage/game-document";
import { recordKey } from "../page/storage/records";
import { AgainstChoices, useAgainst } from "./parts/against";
import { BackButton, Button } from "./parts/button";
import { Card, type CardProps, StoredCards, useStoredGames } from "./parts/cards";
import { Veil } from "./parts/dialog";
import type { Navigation } from "./parts/navigation";
import "./shelf.css";

interface Props {
  readonly page: Pick<Page, "settings" | "records" | "documents" | "database">;
  readonly go: Pick<Navigation, "openMatch" | "game" | "custom">;
  readonly suggested?: Opponent;
  onBack(): unknown;
}

/** Every game, with its picture, under the choice of opponent. A press on a card plays it. */
export function Shelf({ page, go, suggested, onBack }: Props): JSX.Element {
  const { settings, records, documents } = page;
  const against = useAgainst(settings, suggested);
  const { opponent } = against;
  const kept = useStoredGames(page, "kept");
  const drafts = useStoredGames(page, "draft");
  const received = useStoredGames(page, "received");
  if (!kept || !drafts || !received) return <Veil />;

  function cardOf(game: Game, doc?: GameDocument): CardProps {
    const best = records.bestUnder(recordKey(game, doc));
    const base = declaredMinigame(game)?.title;
    const tags = [
      base !== titleOf(game) && base,
      isForOne(game) && (isFriend(opponent.against) ? "For one" : "Alone"),
      game.mode === "levels" && !isFriend(opponent.against) && "Sets its own AI",
      best ? `best ${best}` : undefined,
      game.code.length > 0 && "runs code",
    ];
    return {
      game,
      tags,
      isUnavailable: isForOne(game) && opponent.against === "online",
      onPress: () => go.openMatch({ doc: doc ?? documents.create(game), opponent }),
      onMore: doc && ((): unknown => go.game(doc, against.suggested)),
    };
  }
  const storedCard = (doc: GameDocument): CardProps => cardOf(doc.game, doc);

  return (
    <section id="games" class="screen" role="dialog" aria-labelledby="games-heading">
      <div class="panel long">
        <div id="games-head">
          <h2 id="games-heading">Games</h2>
          <AgainstChoices {...against} />
        </div>
        <div id="shelf" class="card-lists" data-first>
          <StoredCards heading="Your games" games={kept} cardFor={storedCard}>
            {gamesOfOldVersus(settings.current.versus).map((game) => (
              <Card {...cardOf(game)} title="Last Versus" />
            ))}
          </StoredCards>
          {/* A draft that has never run is no game yet. */}
          <StoredCards
            heading="Your drafts"
            games={drafts}
            cardFor={(doc) => (doc.game.code.length > 0 ? storedCard(doc) : undefined)}
          />
          <StoredCards heading="Sent to you" games={received} cardFor={storedCard} />
          <h3 id="built-in">Built in</h3>
          <div class="cards built-in">
            {BUILT_IN_GAMES.map((game) => (
              <Card {...cardOf(game)} hint={(declaredMinigame(game) ?? coverOf(game)).hint} />
            ))}
          </div>
          <h3>Courts</h3>
          <div class="cards small">
            {COURT_GAMES.map((game) => (
              <Card {...cardOf(game)} />
            ))}
          </div>
        </div>
        <div class="row">
          <BackButton onPress={onBack} />
          <Button onPress={() => go.custom(against.suggested)}>Custom</Button>
        </div>
      </div>
    </section>
  );
}
