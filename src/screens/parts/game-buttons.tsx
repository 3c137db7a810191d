import type { JSX } from "preact";
import { hasCodeToEdit, isMade, takesPieces } from "../../match/setup/game";
import type { KeepNeeds } from "../../page/shell/keep";
import { IS_WEBSITE } from "../../page/storage/prefix";
import { Button } from "./button";
import { KeepButton } from "./keep-button";
import type { Navigation } from "./navigation";

interface Props {
  readonly id: string;
  readonly page: KeepNeeds;
  readonly go: Pick<Navigation, "editCourt" | "editCode" | "share">;
}

/** Keep, Edit and Share, as far as the game that is being played has a use for them. */
export function GameButtons({ id, page, go }: Props): JSX.Element | null {
  if (IS_WEBSITE) return null;
  const { session } = page;
  const { doc, game, world } = session;
  const isOwn = isMade(game) || isMade(doc.game) || (doc.game.mode === "custom" && !world.rules.stage);
  return (
    <div id={id} class="row made">
      {isOwn && <KeepButton page={page} doc={doc} />}
      {isMade(doc.game) && takesPieces(doc.game) && <Button onPress={() => go.editCourt(doc)}>Edit the court</Button>}
      {hasCodeToEdit(doc.game) && session.allows("edit") && <Button onPress={go.editCode}>Edit this game</Button>}
      {isOwn && <Button onPress={go.share}>Share</Button>}
    </div>
  );
}
