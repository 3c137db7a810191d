import type { JSX } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { type FieldAddress, readerOf } from "../../../ecs/inspect";
import type { Point } from "../../../page/ui/court/drag";
import { Button } from "../../../screens/parts/button";
import { clamp } from "../../../sim/court";
import type { DebuggerContext } from "../context";
import { useDrag } from "../parts/use-drag";
import { nameOfField } from "../words/names";
import { describeValue } from "../words/values";
import { HEIGHT, PlotCanvas, WIDTH } from "./plot-canvas";
import "./plot.css";

interface Props {
  readonly context: DebuggerContext;
  readonly pin: FieldAddress;
}

/** A pinned field, as a strip above the timeline and on its scale. */
export function Plot({ context: { page, state, choose, change }, pin }: Props): JSX.Element {
  const { session, systems } = page;
  const { world, recording, firstTick } = session.match;
  const canvas = useDrag<HTMLCanvasElement>(() => {
    const { tick } = session.world;
    return { move: seek, cancel: () => change(() => session.seek(tick)) };
  });
  const plot = useMemo(() => new PlotCanvas(session, pin, canvas), [session, pin, canvas]);
  useLayoutEffect(() => systems.presented.listen(() => state.isOpen && plot.advance()), [systems, state, plot]);
  useLayoutEffect(() => plot.catchUp());

  function seek({ clientX }: Point): Promise<void> {
    const { firstTick, recording } = session.match;
    const { left, width } = (canvas.current as HTMLCanvasElement).getBoundingClientRect();
    return change(() => {
      session.freeze();
      return session.seek(
        firstTick + Math.round(clamp((clientX - left) / width, 0, 1) * (recording.length - firstTick)),
      );
    });
  }

  const name = nameOfField(world, pin);
  const say = (value: number | null): string => describeValue(world, pin, value);
  const range = plot.range ? `, from ${say(plot.range[0])} to ${say(plot.range[1])}` : "";
  return (
    <div class="plot">
      <canvas ref={canvas} width={WIDTH} height={HEIGHT} onClick={seek} />
      <i style={{ left: `${(100 * (world.tick - firstTick)) / (recording.length - firstTick || 1)}%` }} />
      <p>
        <Button
          aria-label={`Unpin ${name}`}
          onPress={() => choose({ pins: state.pins.filter((each) => each !== pin) })}
        >
          ×
        </Button>
        {`${name} = ${say(pin.id < world.capacity ? readerOf(world, pin)() : null)}${range}`}
      </p>
    </div>
  );
}
