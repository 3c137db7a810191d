import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { COURTS } from "../catalog/courts/index";
import { TOUR_OPPONENTS, type TourOpponent } from "../catalog/tour/opponents";
import { STAGES, type TourStage } from "../catalog/tour/stages";
import type { Page } from "../page/shell/page";
import { planOfCourt } from "../page/ui/court/court-picture";
import { BackButton, Button } from "./parts/button";
import { Choices } from "./parts/choices";
import { Dialog } from "./parts/dialog";
import { chapterColours, Face, Stars } from "./parts/face";
import type { Navigation } from "./parts/navigation";
import { Picture } from "./parts/pictures";
import "./tour-map.css";

interface Props {
  readonly page: Pick<Page, "progress" | "settings">;
  readonly go: Pick<Navigation, "openMatch">;
  /** Whether Auto sets the stages, in place of what the player chose last. */
  readonly isAuto?: boolean;
  onBack(): unknown;
}

/** A chapter for each opponent, and a card for each stage. */
export function TourMap({ page: { progress, settings }, go, onBack, ...props }: Props): JSX.Element {
  const [isAuto, setAuto] = useState(props.isAuto ?? progress.isAuto ?? settings.current.difficulty === "auto");
  const { stars } = progress;
  const total = stars.reduce((sum, each) => sum + each);

  function card(stage: TourStage): JSX.Element {
    const at = STAGES.indexOf(stage);
    return (
      <Button
        class="stage"
        disabled={at > 0 && stars[at - 1] === 0 && stars[at] === 0}
        data-first={at + 1 === nextStage(stars) || undefined}
        onPress={() => go.openMatch({ stage: at + 1, isAuto })}
      >
        <Picture plan={planOfCourt(COURTS[stage.options.court ?? ""])} />
        <span>{`${at + 1} ${stage.name}`}</span>
        <Stars count={stars[at]} />
      </Button>
    );
  }

  function chapter(host: TourOpponent): JSX.Element {
    const stages = STAGES.filter((stage) => stage.host === host);
    const isBeaten = stages.every((stage) => stars[STAGES.indexOf(stage)] > 0);
    return (
      <div class="chapter" style={chapterColours(host)}>
        <h3>
          <Face host={host} mood={isBeaten ? "sad" : "calm"} />
          {host.name}
        </h3>
        <p>{host.about}</p>
        {stages.map(card)}
      </div>
    );
  }

  const heading = (
    <>
      <span>Tour</span> <small>{`${total} of ${3 * STAGES.length} stars`}</small>
    </>
  );
  return (
    <Dialog id="tour" heading={heading} class="long">
      <div id="chapters">{Object.values<TourOpponent>(TOUR_OPPONENTS).map(chapter)}</div>
      <div id="tour-foot">
        <BackButton onPress={onBack} />
        <p class="quiet">{"First to 3. Win 3\u00a0–\u00a01 for two stars, and 3\u00a0–\u00a00 for three."}</p>
        <Choices
          label="Opponents"
          values={[true, false]}
          value={isAuto}
          nameOf={(each) => (each ? "At my level" : "Fixed")}
          onChoose={(chosen) => {
            setAuto(chosen);
            progress.choose(chosen);
          }}
        />
      </div>
    </Dialog>
  );
}

/** The first that has not been won; after that, the first with a star to spare. */
function nextStage(stars: readonly number[]): number {
  return stars.indexOf(0) + 1 || stars.findIndex((count) => count < 3) + 1 || 1;
}
