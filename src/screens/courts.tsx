import type { JSX } from "preact";
import { COURT_NAMES, COURTS } from "../catalog/courts/index";
import type { Game } from "../catalog/games";
import { firstTitle, NEW_COURT, takesPieces } from "../match/setup/game";
import type { Page } from "../page/shell/page";
import { capitalised } from "../page/ui/wording";
import { BackButton, FileButton } from "./parts/button";
import { Card, StoredCards, useStoredGames } from "./parts/cards";
import { Dialog, Veil } from "./parts/dialog";
import type { Navigation } from "./parts/navigation";

interface Props {
  readonly page: Pick<Page, "documents" | "database" | "features">;
  readonly go: Pick<Navigation, "editCourt" | "game" | "openFile">;
  onBack(): unknown;
}

/** The way into the maker: the player's own courts, and those to start from. */
export function Courts({ page, go, onBack }: Props): JSX.Element {
  const kept = useStoredGames(page, "kept");
  if (!kept) return <Veil />;
  const start = (label: string, parts: Partial<Game>): JSX.Element => {
    const game = { ...NEW_COURT, ...parts, code: page.features.loaded };
    return <Card game={game} title={label} onPress={() => go.editCourt(page.documents.create(game))} />;
  };
  return (
    <Dialog id="courts" heading="Make a court" class="widest long">
      <div class="card-lists">
        <StoredCards
          heading="Your courts"
          games={kept}
          cardFor={(doc) =>
            takesPieces(doc.game) ? { onPress: () => go.editCourt(doc), onMore: () => go.game(doc) } : undefined
          }
        />
        <h3>Start from</h3>
        <div class="cards small">
          {start("Empty", {})}
          {COURT_NAMES.map((name) => start(capitalised(name), { title: firstTitle(name), pieces: COURTS[name] }))}
        </div>
      </div>
      <div class="row">
        <BackButton onPress={onBack} />
        <FileButton label="Open a file" onFile={go.openFile} />
      </div>
    </Dialog>
  );
}
