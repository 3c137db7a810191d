import type { JSX } from "preact";
import { WARNING_TICKS } from "../../../kit/feature";
import { ICON_GRID } from "../../../kit/presentation";
import type { MatchWorld } from "../../../match/assembly/assembly";
import { SIDE_NAMES, type Side, TICKS_PER_SECOND } from "../../../sim/court";
import { paddleOf } from "../../../sim/state";
import { capitalised } from "../wording";

export interface Boost {
  readonly label: string;
  readonly icon: string;
  readonly seconds: number;
  readonly isEnding: boolean;
}

export function boostsOf({ assembly, components }: MatchWorld, side: Side): Boost[] {
  return assembly.powerUps.flatMap(({ label, icon, timer }) => {
    const ticks = components[timer[0]][timer[1]][paddleOf(side)];
    const seconds = Math.ceil(ticks / TICKS_PER_SECOND);
    return ticks > 0 ? { label, icon, seconds, isEnding: ticks <= WARNING_TICKS } : [];
  });
}

interface Props {
  readonly side: Side;
  readonly boosts: readonly Boost[];
}

/** One side's power-ups, with their icons and the seconds that they have left. */
export function BoostChips({ side, boosts }: Props): JSX.Element {
  const name = SIDE_NAMES[side];
  return (
    <ul id={`boosts-${name}`} class={`boosts ${name}`} aria-label={`${capitalised(name)} power-ups`}>
      {boosts.map(({ label, icon, seconds, isEnding }) => (
        <li class={isEnding ? "ending" : ""}>
          <svg aria-hidden="true" viewBox={`0 0 ${ICON_GRID} ${ICON_GRID}`}>
            <path d={icon} />
          </svg>
          {label}
          <b>{`${seconds}s`}</b>
        </li>
      ))}
    </ul>
  );
}
