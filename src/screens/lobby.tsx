import type { JSX } from "preact";
import type { Game } from "../catalog/games";
import { titleOf } from "../match/setup/game";
import { linkTo } from "../page/shell/address";
import { BackButton, Button } from "./parts/button";
import { describeGame } from "./parts/descriptions";
import { Dialog } from "./parts/dialog";
import { LinkBox } from "./parts/link-box";
import { GamePicture } from "./parts/pictures";
import "./lobby.css";

interface Props {
  readonly heading: string;
  readonly text: string;
  /** Once the room has said what it plays. */
  readonly game?: Game;
  /** While the room has a seat for a friend. */
  readonly code?: string;
  onLeave(): unknown;
  onWarmUp(): unknown;
}

/** What a player reads while an online match waits. */
export function Lobby({ heading, text, game, code, onLeave, onWarmUp }: Props): JSX.Element {
  const title = game ? titleOf(game) : "Pong";
  return (
    <Dialog id="lobby" heading={heading} class="long">
      <div class="fields">
        {game && (
          <p id="lobby-game">
            <GamePicture game={game} />
            <span>
              <bdi>{title}</bdi>
              <small>{describeGame(game)}</small>
            </span>
          </p>
        )}
        <p class="quiet" role="status">
          {text}
        </p>
        {code && (
          <div id="invitation" class="fields">
            <p id="invitation-code" translate={false}>
              {code}
            </p>
            <LinkBox
              name="invitation"
              label="Invitation link"
              link={linkTo(`?room=${code}`)}
              title={`Play ${title} with me`}
            />
          </div>
        )}
      </div>
      <div class="row">
        <BackButton onPress={onLeave}>Leave</BackButton>
        {code && (
          <Button id="start-warm-up" onPress={onWarmUp}>
            Rally while you wait
          </Button>
        )}
      </div>
    </Dialog>
  );
}
