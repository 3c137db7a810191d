import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Game } from "../catalog/games";
import { fileOf } from "../match/formats/game-file";
import { fragmentFor, SAFE_LINK_LENGTH } from "../match/formats/game-link";
import { isForOne, isSameGame, titleOf } from "../match/setup/game";
import { hasRun } from "../match/setup/sources";
import { tryGame } from "../match/trial";
import { linkTo } from "../page/shell/address";
import { saveFile } from "../page/shell/files";
import { gameOf, type KeepNeeds } from "../page/shell/keep";
import type { LongWork } from "../page/shell/long-work";
import { lazy } from "../page/shell/on-demand";
import type { Page } from "../page/shell/page";
import type { GameDocument } from "../page/storage/game-document";
import { BackButton, Button } from "./parts/button";
import { Dialog } from "./parts/dialog";
import { KeepButton } from "./parts/keep-button";
import { LinkBox } from "./parts/link-box";
import type { Navigation } from "./parts/navigation";
import "./share.css";

const loadZip = lazy("zip", () => import("../page/shell/zip"));
/** A slider runs its source in each frame, and only the last of those needs a link. */
const SETTLE_MS = 150;

interface Props {
  readonly page: KeepNeeds & Pick<Page, "settings">;
  readonly go: Pick<Navigation, "invite">;
  /** With none, it is the one on screen. */
  readonly doc?: GameDocument;
  onBack(): unknown;
}

/** Sends a game as a link, a file, a website or an invitation. Each is made from the game as it is at that moment. */
export function Share({ page, go, onBack, ...props }: Props): JSX.Element {
  const [chosen, setChosen] = useState(props.doc);
  const [excused, setExcused] = useState<Game>();
  const doc = chosen ?? page.session.doc;
  const game = gameOf(page, doc);
  const checked = useChecked(game, page.session.longWork);
  const fault = checked?.game === excused ? undefined : checked?.fault;
  const isReady = checked !== undefined && fault === undefined;
  const trouble = isReady && troubleWith(checked.link);
  return (
    <Dialog id="share" heading={`Send ${titleOf(game)}`} class="wide long">
      <div class="fields">
        {!checked && <p class="quiet">Making the link…</p>}
        {fault && (
          <div id="share-fault" class="fields">
            <p class="note" role="status">{`Its code fails when it is played. ${fault}`}</p>
            <Button onPress={() => setExcused(checked?.game)}>Send it anyway</Button>
          </div>
        )}
        {isReady && (
          <>
            <p id="share-note" class={trouble ? "note" : "quiet"}>
              {trouble || "The whole game is in the link. It needs no account and no server."}
            </p>
            {checked.link && (
              <LinkBox name="share" label="The game's link" link={checked.link} title={`Pong: ${titleOf(game)}`} />
            )}
            <div class="row">
              <Button onPress={() => saveFile(...fileOf(game))}>Save as a file</Button>
              <Button onPress={async () => (await loadZip()).saveWebsite(game)}>Save as a website</Button>
            </div>
          </>
        )}
      </div>
      <div class="row">
        <BackButton onPress={onBack} />
        <KeepButton page={page} doc={doc} onKept={chosen && setChosen} />
        {page.settings.hasServer && !isForOne(game) && (
          <Button id="invite-to-game" disabled={!isReady} onPress={() => go.invite(game, doc)}>
            Invite a friend
          </Button>
        )}
      </div>
    </Dialog>
  );
}

interface Checked {
  readonly game: Game;
  /** There is none for a game that is too large. */
  readonly link?: string;
  readonly fault?: string;
}

/** Undefined while this version of the game is being tried, so that an older one's link can't be sent. */
function useChecked(game: Game, longWork: LongWork): Checked | undefined {
  const [checked, setChecked] = useState<Checked>();
  const latest = useRef(game);
  if (!isSameGame(latest.current, game)) latest.current = game;
  const wanted = latest.current;
  useLayoutEffect(() => {
    const check = async (): Promise<void> => {
      const making = fragmentFor({ game: wanted }).then(linkTo, () => undefined);
      const [link, fault] = await Promise.all([making, faultIn(wanted, longWork)]);
      if (latest.current === wanted) setChecked({ game: wanted, link, fault });
    };
    const timer = setTimeout(check, checked ? SETTLE_MS : 0);
    return (): void => clearTimeout(timer);
  }, [wanted]);
  return checked?.game === wanted ? checked : undefined;
}

/** Code that the player has not let run is passed on untried. */
async function faultIn(game: Game, longWork: LongWork): Promise<string | undefined> {
  if (game.code.length === 0 || !game.code.every(hasRun)) return undefined;
  try {
    await longWork.runInTurn("Trying the game", () => tryGame(game));
    return undefined;
  } catch (error) {
    return (error as Error).name === "AbortError" ? undefined : (error as Error).message;
  }
}

function troubleWith(link: string | undefined): string | undefined {
  if (link === undefined) return "It has too much code for a link. Send the file.";
  if (link.length <= SAFE_LINK_LENGTH) return undefined;
  return `This link has ${link.length} characters, and chat apps may cut it. The file is safer.`;
}
