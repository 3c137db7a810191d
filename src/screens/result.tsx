import type { ComponentChildren, JSX } from "preact";
import { estimateIn, firstRating } from "../catalog/auto";
import { clockTime } from "../kit/helpers";
import { exportReplay } from "../match/formats/replay";
import type { Match } from "../match/match";
import { saveFile } from "../page/shell/files";
import type { KeepNeeds } from "../page/shell/keep";
import type { Page } from "../page/shell/page";
import { isAttended, keepsRating } from "../page/storage/records";
import { describeMatch, verdict } from "../page/ui/wording";
import { COUNTDOWN_TICKS, LEFT, RIGHT, SIDE_NAMES } from "../sim/court";
import { matchState, scoreOf } from "../sim/state";
import { Button } from "./parts/button";
import { type Figure, Figures } from "./parts/dialog";
import { GameButtons } from "./parts/game-buttons";
import type { Navigation } from "./parts/navigation";

type Needs = KeepNeeds & Pick<Page, "records">;

/** The Tour and Online give their own heading, note and buttons. */
export interface ResultProps {
  readonly page: Needs;
  readonly go: Navigation;
  /** For a match that nobody has won. */
  readonly heading?: string;
  readonly note?: string;
  /** Above the heading. */
  readonly emblem?: ComponentChildren;
  /** The ways to play on. The first is what Enter presses. */
  readonly children?: ComponentChildren;
  /** Watch replay then has the focus again. */
  readonly isBackFromReplay?: boolean;
  onTourMap?(): unknown;
}

/** How the match on screen has ended. */
export function Result({
  page,
  go,
  heading,
  note,
  emblem,
  children,
  isBackFromReplay,
  onTourMap,
}: ResultProps): JSX.Element {
  const { match, scene } = page.session;
  const { frame } = scene;
  const winner = matchState(frame.world, "winner");
  return (
    <section
      id="result"
      class="screen"
      role="dialog"
      aria-labelledby="result-heading"
      data-winner={heading ? undefined : SIDE_NAMES[winner]}
    >
      <div class="panel">
        <div class="outcome">
          {emblem}
          <h2 id="result-heading">{heading ?? verdict(frame, winner)}</h2>
          <p class="final">
            <b class="left">{scoreOf(frame.world, LEFT)}</b>
            <span> – </span>
            <b class="right">{scoreOf(frame.world, RIGHT)}</b>
          </p>
          <p class="quiet" dir="auto">
            {describeMatch(match, frame)}
          </p>
          <Figures id="result-figures" figures={figuresOf(page)} />
          <p id="result-note" class="note" role="status">
            {note ?? recordNoteOf(page)}
          </p>
        </div>
        <div class="fields">
          {children}
          <div class="row">
            <Button data-first={isBackFromReplay || undefined} onPress={go.watchReplay}>
              Watch replay
            </Button>
            <Button onPress={() => saveReplay(match)}>Save replay</Button>
          </div>
          <GameButtons id="result-made" page={page} go={go} />
          <div class="row">
            {onTourMap && <Button onPress={onTourMap}>Tour map</Button>}
            <Button onPress={go.title}>Main menu</Button>
          </div>
        </div>
      </div>
    </section>
  );
}

function figuresOf({ session, records }: Needs): Figure[] {
  const { world, localSides } = session.scene.frame;
  const best = records.bestUnder(session.recordKey);
  const isRated = localSides.length === 1 && isAttended(session.match) && !world.rules.stage;
  const figures: (Figure | false | undefined)[] = [
    best !== undefined && ["Best", best],
    ["Time", clockTime(world.tick - COUNTDOWN_TICKS)],
    ["Longest rally", matchState(world, "longestRally")],
    world.rules.levels && ["Level", matchState(world, "level")],
    isRated && ratingOf(session.match),
  ];
  return figures.filter((figure) => !!figure);
}

function ratingOf(match: Match): Figure | undefined {
  const { world } = match;
  const [before, after] = [firstRating(world.rules), estimateIn(world)?.value].map(
    (value) => value && Math.round(value),
  );
  if (before === undefined || after === undefined) return undefined;
  const change = `${after < before ? "−" : "+"}${Math.abs(after - before)}`;
  return [`Rating ${change}${keepsRating(match) ? "" : ", not kept"}`, after];
}

function recordNoteOf({ session: { match }, records }: Needs): string {
  if (matchState(match.world, "skipped")) return "Levels were skipped, so this run sets no record.";
  const broken = records.brokenBy(match);
  return broken.length > 0 ? `New record: ${broken.join(" and ")}` : "";
}

function saveReplay(match: Match): void {
  const { assembly, rules, seed } = match.world;
  saveFile(`pong-${assembly.minigame?.name ?? rules.mode}-${seed}.json`, exportReplay(match));
}
