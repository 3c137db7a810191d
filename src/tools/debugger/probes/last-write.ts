import { dequal } from "dequal/lite";
import type { FieldAddress } from "../../../ecs/inspect";
import { momentOf, type Write, writeAfter, writeBefore } from "../../../match/history/why";
import type { Recording } from "../../../match/recording/recording";
import type { DebuggerContext } from "../context";

/** The last change to the field that has been asked about, and the ways to it and to the changes around it. */
export class LastWrite {
  /** Null if there has been none, and undefined while it is being looked for. */
  write: Write | null | undefined;
  /** The recording that `write` is true of, and how often that had been cut. */
  private source: readonly [Recording, number] | undefined;
  /** The moment that `write` was found from, or that has been gone to. */
  private moment = "";

  constructor(private readonly context: DebuggerContext) {}

  async find({ id, component, field }: FieldAddress): Promise<void> {
    const { page, state } = this.context;
    const asked = { id, component, field };
    page.session.require("rewind");
    // The same field keeps its old answer meanwhile, so that the card doesn't flicker at each step.
    if (!dequal(asked, state.asked)) this.write = undefined;
    state.asked = asked;
    this.source = undefined;
    const write = await page.session.longWork.runInTurn("Looking back", () => writeBefore(page.session.match, asked));
    if (state.asked === asked) this.take(write);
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
    const found = await session.longWork.runInTurn("Looking", () => find(session.match, asked, this.write?.place));
    if (!found) throw new Error(`There is no ${way} change to this field.`);
    this.take(found);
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

  private take(write: Write | null): void {
    const { recording, moment } = this.context.page.session.match;
    this.moment = JSON.stringify(moment);
    this.write = write;
    this.source = [recording, recording.cuts.length];
  }
}
