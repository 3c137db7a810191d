import { dequal } from "dequal/lite";
import type { Assignment } from "../../../ecs/stack";
import { assignmentsOf } from "../../../match/history/assignments";
import { momentOf, type Write, writeAfter, writeBefore } from "../../../match/history/why";
import type { Recording } from "../../../match/recording/recording";
import type { Work } from "../../../match/work";
import { report } from "../../../page/ui/notices";
import type { DebuggerContext, Followed } from "../context";

/** Nobody looks round in the browser's debugger and goes on in less. */
const SHORTEST_STOP_MS = 700;

/** The last change to the field that has been asked about, and the ways to it and to the changes around it. */
export class LastWrite {
  /** Null if there has been none, and undefined while it is being looked for. */
  write: Write | null | undefined;
  /** The lines that made it, in order. */
  assignments: readonly Assignment[] = [];
  /** The recording that `write` is true of, and how often that had been cut. */
  private source: readonly [Recording, number] | undefined;
  /** The moment that `write` was found from, or that has been gone to. */
  private moment = "";

  constructor(private readonly context: DebuggerContext) {}

  async find({ id, birth, name, component, field }: Followed): Promise<void> {
    const { page, state } = this.context;
    const asked = { id, birth, name, component, field };
    page.session.require("rewind");
    // The same field keeps its old answer meanwhile, so that the card doesn't flicker at each step.
    if (!dequal(asked, state.asked)) [this.write, this.assignments] = [undefined, []];
    state.asked = asked;
    this.source = undefined;
    const found = await page.session.longWork.runInTurn("Looking back", () => this.search(writeBefore, asked));
    if (state.asked === asked) this.take(...found);
  }

  /** Whether time has moved, or history has changed, under the answer. */
  get isStale(): boolean {
    const { match, world, isPaused, longWork } = this.context.page.session;
    const { source, write } = this;
    if (!source || longWork.isRunning) return false;
    const hasMoved = isPaused ? this.moment !== JSON.stringify(match.moment) : (write?.tick ?? 0) > world.tick;
    return hasMoved || source[0] !== match.recording || source[1] !== match.recording.cuts.length;
  }

  async move(way: "earlier" | "later"): Promise<void> {
    const { session } = this.context.page;
    const { asked } = this.context.state;
    if (!asked) return;
    const find = way === "earlier" ? writeBefore : writeAfter;
    const found = await session.longWork.runInTurn("Looking", () => this.search(find, asked, this.write?.place));
    if (!found[0]) throw new Error(`There is no ${way} change to this field.`);
    this.take(...found);
    await this.goThere();
  }

  async goThere(): Promise<void> {
    const { session } = this.context.page;
    if (!this.write) return;
    const { tick, cursor } = momentOf(this.write);
    session.clock.freeze();
    this.moment = JSON.stringify({ tick, cursor });
    await session.seek(tick, cursor);
  }

  /** Runs the write again on a copy, and stops the browser's debugger at one of its assignments. */
  async breakAt(index: number): Promise<void> {
    const { session } = this.context.page;
    const [{ asked }, { write }] = [this.context.state, this];
    if (!asked || !write) return;
    session.clock.freeze();
    const started = performance.now();
    await session.longWork.runInTurn("Going there", () => assignmentsOf(session.match, asked, write, index));
    if (performance.now() - started < SHORTEST_STOP_MS)
      report("The browser stops there only while its developer tools are open. Press F12, and try again.");
  }

  private *search(
    find: typeof writeBefore,
    asked: Followed,
    place?: Write["place"],
  ): Work<[Write | null, Assignment[]]> {
    const { match } = this.context.page.session;
    const write = yield* find(match, asked, place);
    return [write, write ? yield* assignmentsOf(match, asked, write) : []];
  }

  private take(write: Write | null, assignments: Assignment[]): void {
    const { recording, moment } = this.context.page.session.match;
    this.moment = JSON.stringify(moment);
    this.write = write;
    this.assignments = assignments;
    this.source = [recording, recording.cuts.length];
  }
}
