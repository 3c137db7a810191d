import type { ComponentChildren, JSX } from "preact";
import type { Game } from "../catalog/games";
import type { Listing } from "../page/storage/database";
import type { SavedMatch } from "../page/storage/saved-matches";
import { attempt } from "../page/ui/notices";
import { describeSaved } from "../page/ui/wording";
import { Button } from "./parts/button";
import type { Navigation } from "./parts/navigation";
import { GamePicture } from "./parts/pictures";

export interface TitleProps {
  readonly go: Navigation;
  /** Under Play. */
  readonly detail: string;
  readonly unfinished?: Listing<SavedMatch>;
  /** Their pictures are on the Games button. */
  readonly games?: readonly Game[];
  /** One game's own site has this in place of the logo, and nothing that leads beyond that game. */
  readonly cover?: ComponentChildren;
  onPlay(): unknown;
}

/** The main menu. The build also writes it into the page, so that it shows before any script. */
export function Title({ go, detail, unfinished, games = [], cover, onPlay }: TitleProps): JSX.Element {
  const newest = unfinished?.items[0];
  return (
    <section id="title" class="screen" aria-label="Main menu">
      <div class="title-menu">
        <div class="title-main">
          {cover ?? (
            <p class="logo" translate={false} role="img" aria-label="Pong">
              P<i />
              NG
            </p>
          )}
          <div class="row">
            {newest && (
              <Button id="continue" class="primary" data-first onPress={() => go.openMatch({ saved: newest.id })}>
                Continue <small id="continue-detail">{describeSaved(newest)}</small>
              </Button>
            )}
            <Button id="play" class="primary" data-first onPress={onPlay}>
              Play <small>{detail}</small>
            </Button>
          </div>
          {newest && (
            <Button id="title-unfinished" onPress={go.unfinished}>{`Unfinished matches: ${unfinished.total}`}</Button>
          )}
        </div>
        {!cover && (
          <div class="modes">
            <Button id="shelf-button" onPress={go.games}>
              <span>
                Games <small>Choose a game, and who you play</small>
              </span>{" "}
              <span id="shelf-pictures">
                {games.map((game) => (
                  <GamePicture game={game} />
                ))}
              </span>
            </Button>
            <Button onPress={go.tour}>
              Tour <small>15 stages, five opponents</small>
            </Button>
            <Button onPress={go.online}>
              Online <small>Invite a friend, or join one</small>
            </Button>
            <Button onPress={go.courts}>
              Make a court <small>And send it as a link</small>
            </Button>
            <Button id="write" onPress={go.write}>
              Write a feature <small>Change the rules in code</small>
            </Button>
          </div>
        )}
        <div class="links">
          <Button onPress={go.settings}>Settings</Button>
          {!cover && (
            <>
              <Button onPress={go.records}>Records and replays</Button>
              {/* The second half of a double click would close it again. */}
              <button type="button" onClick={(click) => click.detail < 2 && attempt(go.toggleDebugger)}>
                Debugger
              </button>
            </>
          )}
        </div>
      </div>
    </section>
  );
}
