import type { JSX } from "preact";
import { LEFT, RIGHT, SIDE_NAMES } from "../../../sim/court";
import type { SceneView } from "../../frame";
import { attempt } from "../notices";
import { type Boost, BoostChips } from "./boost-chips";
import type { Hint } from "./hints";
import { Lesson } from "./lesson";

interface Props {
  readonly view: SceneView;
  readonly status: readonly [name: string, goal: string];
  readonly rally: string;
  /** By side. */
  readonly scores: readonly number[];
  readonly boosts: readonly Boost[][];
  readonly values: readonly [label: string, value: number | string][];
  readonly banner?: { readonly text: string; readonly side: number };
  /** Only while the controls are being taught. */
  readonly hints?: readonly Hint[];
  onPause(): unknown;
}

/** The band above the court. */
export function Band({ view, status, rally, scores, boosts, values, banner, hints, onPause }: Props): JSX.Element {
  const { pauseLabel, offer, onEdit, ping, connection, warmUp } = view;
  return (
    <>
      <button type="button" id="pause-button" onClick={() => attempt(onPause)}>
        <span id="pause-label" class="unseen">
          {pauseLabel}
        </span>
      </button>
      <button type="button" id="to-maker" hidden={!onEdit} onClick={() => attempt(() => onEdit?.())}>
        Edit
      </button>
      <div id="standing">
        <p id="status">
          <bdi id="status-name">{status[0]}</bdi>
          <span id="status-goal">{status[1]}</span>
        </p>
        <p>
          <span id="rally">{rally}</span>{" "}
          <span id="ping" hidden={!ping}>
            {ping}
          </span>
        </p>
      </div>
      <div id="news">
        <BoostChips side={LEFT} boosts={boosts[LEFT]} />
        <p id="banner" class={banner && SIDE_NAMES[banner.side]} hidden={!banner}>
          {banner?.text}
        </p>
        <p id="resuming" role="status" hidden={!connection}>
          {connection}
        </p>
        <p id="warm-up" role="status" hidden={!warmUp}>
          {warmUp}
        </p>
        <div id="countdown" hidden={!hints}>
          <button type="button" id="undo" hidden={!offer} onClick={() => attempt(() => offer?.onPress())}>
            Back to the previous match{" "}
            <small>
              <span id="undo-detail">{offer?.detail}</span> <kbd>Backspace</kbd>
            </small>
          </button>
          <div id="hints">{hints && <Lesson hints={hints} />}</div>
        </div>
        <BoostChips side={RIGHT} boosts={boosts[RIGHT]} />
      </div>
      <dl id="values">
        {values.map(([label, value]) => (
          <div>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <p id="score" aria-hidden="true">
        <small id="score-label">Score</small>
        <b id="score-left" class="left">
          {scores[LEFT]}
        </b>
        <span>–</span>
        <b id="score-right" class="right">
          {scores[RIGHT]}
        </b>
      </p>
    </>
  );
}
