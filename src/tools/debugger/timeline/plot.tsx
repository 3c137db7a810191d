import type { JSX } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { readerOf } from "../../../ecs/inspect";
import { Button } from "../../../screens/parts/button";
import type { DebuggerContext, Followed } from "../context";
import { useDrag } from "../parts/use-drag";
import { nameOfField } from "../words/names";
import { describeValue } from "../words/values";
import { HEIGHT, PlotCanvas, WIDTH } from "./plot-canvas";
import type { TimeZoom } from "./time-zoom";
import "./plot.css";

interface Props {
  readonly context: DebuggerContext;
  readonly zoom: TimeZoom;
  readonly pin: Followed;
}

/** A pinned field, as a strip above the timeline and on its scale. */
export function Plot({ context: { page, state, choose }, zoom, pin }: Props): JSX.Element {
  const { session, systems } = page;
  const { world } = session.match;
  const [from, to] = zoom.span;
  const canvas = useDrag<HTMLCanvasElement>(({ target }) => zoom.drag(target as Element));
  const plot = useMemo(() => new PlotCanvas(pin, canvas), [pin, canvas]);
  useLayoutEffect(
    () =>
      systems.presented.listen(() => {
        // A seek that is under way has the world half-way.
        if (!state.isOpen || session.longWork.isRunning || !session.allows("rewind")) return;
        if (plot.advance(session.match, zoom.span) && session.isPaused) choose({});
      }),
    [systems, session, state, choose, zoom, plot],
  );
  plot.paint([from, to]);

  const name = nameOfField(world, pin);
  const say = (value: number | null): string => describeValue(world, pin, value);
  const range = plot.range ? `; it ranges from ${say(plot.range[0])} to ${say(plot.range[1])}` : "";
  return (
    <div class="plot">
      <canvas ref={canvas} width={WIDTH} height={HEIGHT} onClick={(event) => zoom.seek(event.currentTarget, event)} />
      <i
        hidden={world.tick < from || world.tick > to}
        style={{ left: `${(100 * (world.tick - from)) / (to - from || 1)}%` }}
      />
      <p>
        <Button
          aria-label={`Unpin ${name}`}
          onPress={() => choose({ pins: state.pins.filter((each) => each !== pin) })}
        >
          ×
        </Button>
        {`${name} = ${say(readerOf(world, pin)())}${range}`}
      </p>
    </div>
  );
}
