import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Opponent } from "../catalog/games";
import { declaredMinigame, hasCodeToEdit, isForOne, takesPieces } from "../match/setup/game";
import { asTitle } from "../match/setup/title";
import type { KeepNeeds } from "../page/shell/keep";
import type { Page } from "../page/shell/page";
import type { GameDocument } from "../page/storage/game-document";
import { AgainstChoices, useAgainst } from "./parts/against";
import { BackButton, Button } from "./parts/button";
import { describeGame } from "./parts/descriptions";
import { Dialog } from "./parts/dialog";
import { KeepButton } from "./parts/keep-button";
import type { Navigation } from "./parts/navigation";
import { GamePicture } from "./parts/pictures";
import "./game.css";

const INVITED = "You are invited to play this online. If both seats are taken, you watch.";

interface Props {
  readonly page: KeepNeeds & Pick<Page, "settings" | "deletions">;
  readonly go: Pick<Navigation, "openMatch" | "editCourt" | "editCode" | "share">;
  readonly doc: GameDocument;
  readonly suggested?: Opponent;
  /** For a room's game: Play lets the guest in. */
  onAccept?(): unknown;
  onBack(): unknown;
}

/** One game by itself, as a link opens it: what it is, its code, and all that can be done with it. It runs none of that code. */
export function GameScreen({ page, go, suggested, onAccept, onBack, ...props }: Props): JSX.Element {
  const { settings, documents, deletions } = page;
  const [doc, setDoc] = useState(props.doc);
  const against = useAgainst(settings, suggested);
  const { game, title } = doc;
  const hint = declaredMinigame(game)?.hint;
  const withAI = { against: settings.ai };
  const opponent = isForOne(game) ? withAI : against.opponent;

  async function editCode(): Promise<void> {
    await go.openMatch({ doc, opponent: opponent.against === "online" ? withAI : opponent });
    await go.editCode();
  }

  function copy(): void {
    const made = documents.create({ ...game, title: asTitle(`Copy of ${title}`) });
    made.keep();
    setDoc(made);
  }

  function remove(): void {
    deletions.offerUndo(`${title} has been deleted.`, doc.remove());
    onBack();
  }

  const heading = (
    <bdi id="game-title" translate={false}>
      {title}
    </bdi>
  );
  return (
    <Dialog id="game" heading={heading} class="wide long">
      <div class="fields">
        <div id="game-picture">
          <GamePicture game={game} isLarge />
        </div>
        {hint && <p dir="auto">{hint}</p>}
        <p class="quiet" dir="auto">
          {describeGame(game)}
        </p>
        {onAccept && <p class="quiet">{INVITED}</p>}
        {game.code.length > 0 && (
          <details id="game-code">
            <summary>This game has code, which runs in a sandbox when you play it. Read it first.</summary>
            {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keys can scroll it only if it takes the focus. */}
            <pre id="game-source" tabIndex={0} translate={false}>
              {game.code.join("\n\n")}
            </pre>
          </details>
        )}
        <div id="game-actions" class="row made">
          <KeepButton page={page} doc={doc} onKept={setDoc} />
          {!onAccept && (
            <>
              {takesPieces(game) && <Button onPress={() => go.editCourt(doc)}>Edit the court</Button>}
              {(hasCodeToEdit(game) || doc.files.length > 0) && <Button onPress={editCode}>Edit this game</Button>}
              <Button onPress={() => go.share(doc)}>Share</Button>
              <Button onPress={() => go.openMatch({ doc, opponent: settings.opponentFor("watch") })}>Watch</Button>
              {doc.isKept && <Button onPress={copy}>Make a copy</Button>}
              {doc.isStored && <Button onPress={remove}>Delete</Button>}
            </>
          )}
        </div>
      </div>
      <div class="fields">
        {!isForOne(game) && !onAccept && <AgainstChoices {...against} />}
        <div class="row">
          <BackButton onPress={onBack} />
          <Button
            id="play-game"
            class="primary"
            data-first
            onPress={onAccept ?? (() => go.openMatch({ doc, opponent }))}
          >
            Play
          </Button>
        </div>
      </div>
    </Dialog>
  );
}
