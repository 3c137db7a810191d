import type { JSX } from "preact";
import type { KeepNeeds } from "../page/shell/keep";
import { Lesson, type LessonProps } from "../page/ui/hud/lesson";
import { describeMatch } from "../page/ui/wording";
import { Button } from "./parts/button";
import { Dialog } from "./parts/dialog";
import { GameButtons } from "./parts/game-buttons";
import type { Navigation } from "./parts/navigation";

interface Props {
  readonly page: KeepNeeds;
  readonly go: Navigation;
  readonly lesson: LessonProps;
  /** How many other matches are waiting. */
  readonly unfinished: number;
  onResume(): unknown;
  onSkipLevel?(): unknown;
  onNewGame(): unknown;
}

export function Pause({ page, go, lesson, unfinished, onResume, onSkipLevel, onNewGame }: Props): JSX.Element {
  return (
    <Dialog id="pause" heading="Paused">
      <p class="quiet subtitle" dir="auto">
        {describeMatch(page.session.match, page.session.scene.frame)}
      </p>
      <div id="pause-lesson">
        <Lesson {...lesson} />
      </div>
      <Button class="primary" onPress={onResume}>
        Resume
      </Button>
      {onSkipLevel && (
        <Button id="skip-level" onPress={onSkipLevel}>
          Skip level
        </Button>
      )}
      <Button onPress={onNewGame}>New game</Button>
      {unfinished > 0 && (
        <Button id="pause-unfinished" onPress={go.unfinished}>{`Unfinished matches: ${unfinished}`}</Button>
      )}
      <GameButtons id="pause-made" page={page} go={go} />
      <div class="row">
        <Button onPress={go.settings}>Settings</Button>
        <Button onPress={go.title}>Main menu</Button>
      </div>
    </Dialog>
  );
}
