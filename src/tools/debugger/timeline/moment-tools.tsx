import type { JSX } from "preact";
import { WRITERS } from "../../../match/match";
import { saveFile } from "../../../page/shell/files";
import { report } from "../../../page/ui/notices";
import { Button } from "../../../screens/parts/button";
import { TICKS_PER_SECOND } from "../../../sim/court";
import type { DebuggerContext } from "../context";
import type { LastWrite } from "../probes/last-write";
import { ZOOM_STEP, type Zooming } from "../zoom";
import { testOfMoment } from "./moment-test";
import "./moment-tools.css";

/** A saved test starts at the change that is shown, if that is no older than this. */
const RECENT_TICKS = 2 * TICKS_PER_SECOND;

interface Props {
  readonly context: DebuggerContext;
  readonly zooming: Zooming;
  readonly lastWrite: LastWrite;
}

/** Above the timeline: ways to look closer at the moment on screen, and to keep it. */
export function MomentTools({ context, zooming, lastWrite: { write } }: Props): JSX.Element {
  const { page, state, change } = context;

  function saveTest(): void {
    const { match } = page.session;
    const { tick } = match.world;
    const isRecent = write && write.system !== WRITERS.edit && write.tick <= tick && tick - write.tick <= RECENT_TICKS;
    const { name, title, text } =
      state.asked && isRecent
        ? testOfMoment(match, write.tick, state.asked)
        : testOfMoment(match, tick, { id: context.selectedId });
    saveFile(name, text);
    report(`Saved a test of ${title}. Move it into your project, and run: npx vitest run ${name}`);
  }

  const zoomButtons = (what: "court" | "time", label: string): JSX.Element[] =>
    Object.entries({ out: "−", in: "+" }).map(([way, sign]) => {
      const press = (): void => {
        page.session.freeze();
        zooming[what].zoomBy(way === "in" ? ZOOM_STEP : 1 / ZOOM_STEP);
      };
      return (
        <Button aria-label={`Zoom ${label} ${way}`} onPress={() => change(press)}>
          {sign}
        </Button>
      );
    });
  const shown = [state.zoom && `${state.zoom.scale.toFixed(1)}×`, state.span && `ticks ${state.span.join(" to ")}`];
  return (
    <div id="moment-tools">
      <span>Court{zoomButtons("court", "the court")}</span>
      <span>Time{zoomButtons("time", "the timeline")}</span>
      <Button
        aria-label="Reset zoom"
        title="Reset zoom (0)"
        class={state.zoom || state.span ? "zoomed" : ""}
        onPress={() => zooming.reset()}
      >
        Reset
      </Button>
      <p>{shown.filter(Boolean).join(", ")}</p>
      <Button onPress={() => change(saveTest)}>Save as a test</Button>
    </div>
  );
}
