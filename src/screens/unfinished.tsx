import type { JSX } from "preact";
import type { Page } from "../page/shell/page";
import { otherMatches } from "../page/shell/unfinished-matches";
import type { SavedMatch } from "../page/storage/saved-matches";
import { describeSaved } from "../page/ui/wording";
import { BackButton, Button } from "./parts/button";
import { describeTime } from "./parts/descriptions";
import { Dialog, Veil } from "./parts/dialog";
import type { Navigation } from "./parts/navigation";
import { useStored } from "./parts/stored";
import "./unfinished.css";

interface Props {
  readonly page: Pick<Page, "session" | "saved" | "database" | "deletions">;
  readonly go: Pick<Navigation, "openMatch">;
  onBack(): unknown;
}

/** Each unfinished match, to be continued or given up. */
export function Unfinished({ page, go, onBack }: Props): JSX.Element {
  const matches = useStored(page.database, () => otherMatches(page, Infinity))?.items;
  if (!matches) return <Veil />;

  async function giveUp(chosen: readonly SavedMatch[], what: string): Promise<void> {
    const undos = await Promise.all(chosen.map(({ id }) => page.saved.giveUp(id)));
    page.deletions.offerUndo(`You have given up ${what}.`, () => undos.map((undo) => undo()));
  }

  return (
    <Dialog id="unfinished" heading="Unfinished matches" class="wide long">
      <div>
        <ul id="unfinished-list">
          {matches.map((match) => (
            <li key={match.id}>
              <Button onPress={() => go.openMatch({ saved: match.id })}>
                <bdi>{describeSaved(match)}</bdi> <small>{describeTime(match.changed)}</small>
              </Button>
              <Button
                aria-label={`Give up ${describeSaved(match)}`}
                onPress={() => giveUp([match], describeSaved(match))}
              >
                Give up
              </Button>
            </li>
          ))}
        </ul>
        {matches.length === 0 && <p class="quiet">There are none.</p>}
      </div>
      <div class="row">
        <BackButton onPress={onBack} />
        {matches.length > 1 && (
          <Button id="give-up-all" onPress={() => giveUp(matches, `${matches.length} matches`)}>
            Give up all
          </Button>
        )}
      </div>
    </Dialog>
  );
}
