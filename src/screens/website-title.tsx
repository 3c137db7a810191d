import type { JSX } from "preact";
import type { Game } from "../catalog/games";
import { hintOf, isForOne, titleOf } from "../match/setup/game";
import type { Page } from "../page/shell/page";
import { recordKey } from "../page/storage/records";
import { AgainstChoices, useAgainst } from "./parts/against";
import { GamePicture } from "./parts/pictures";
import { Title, type TitleProps } from "./title";
import "./website-title.css";

interface Props extends Pick<TitleProps, "go" | "unfinished"> {
  readonly page: Pick<Page, "settings" | "records" | "documents">;
  readonly game: Game;
}

/** The title of an exported site, which holds one game. */
export function WebsiteTitle({ page: { settings, records, documents }, go, game, unfinished }: Props): JSX.Element {
  const against = useAgainst(settings);
  const best = records.bestUnder(recordKey(game));
  const opponent = isForOne(game) ? { against: settings.ai } : against.opponent;
  const cover = (
    <div id="website-cover">
      <GamePicture game={game} isLarge />
      <h2 dir="auto" translate={false}>
        {titleOf(game)}
      </h2>
      <p dir="auto">{hintOf(game)}</p>
      {!isForOne(game) && <AgainstChoices {...against} />}
    </div>
  );
  return (
    <Title
      go={go}
      cover={cover}
      detail={best ? `Best ${best}` : ""}
      unfinished={unfinished}
      onPlay={() => go.openMatch({ doc: documents.create(game), opponent })}
    />
  );
}
