import type { FieldAddress } from "../../ecs/inspect";
import { momentOf, type Write, writeAfter, writeBefore } from "../../match/history/why";
import type { Recording } from "../../match/recording";
import { element, setShown, setText } from "../../page/ui/dom";
import { attempt } from "../../page/ui/notices";
import type { DebuggerContext, Pane, Watchpoint } from "./context";
import { describeChange } from "./explain";
import { button, nameOfField } from "./widgets";

/** The last change to one field, with the ways to it and to the changes around it. */
export class WhyCard implements Pane {
  readonly element: HTMLElement;
  private readonly title = element("b");
  private readonly answer = element("p", { id: "why-answer", role: "status" });
  private readonly go: HTMLButtonElement;
  private write: Write | null = null;
  /** The recording that `write` is true of, and how often that had been cut. */
  private source: readonly [Recording, number] | undefined;

  /** The moment that `write` was found from, or that the card has gone to. */
  private moment = "";

  constructor(private readonly context: DebuggerContext) {
    const value = element("input", { type: "number", step: "any", value: "0", ariaLabel: "The value to pass" });
    const watch = (when: Watchpoint["when"]): HTMLElement =>
      button(context, when, () => this.watch(when, value.valueAsNumber), `Break when it ${when}`);
    const row = (...children: (Node | string)[]): HTMLElement => element("div", { className: "line" }, ...children);
    const close = button(context, "×", () => context.choose({ asked: undefined }), "Close this field");
    this.go = button(context, "Go there", () => this.goTo(this.write));
    this.element = element(
      "section",
      { id: "why", className: "card", ariaLabel: "The field's last change" },
      row(this.title, close),
      this.answer,
      row(
        button(context, "◂ Earlier", () => this.move(writeBefore, "earlier")),
        this.go,
        button(context, "Later ▸", () => this.move(writeAfter, "later")),
        button(context, "Plot", () => this.pin()),
      ),
      row("Break if it", watch("changes"), watch("passes"), value, watch("is not finite")),
    );
  }

  async ask({ id, component, field }: FieldAddress): Promise<void> {
    const { page, state } = this.context;
    const asked = { id, component, field };
    page.session.require("rewind");
    state.asked = asked;
    this.write = null;
    this.source = undefined;
    const write = await page.session.longWork.runInTurn("Looking back", () => writeBefore(page.session.match, asked));
    if (state.asked === asked) this.show(write);
  }

  refresh(): void {
    const { page, state } = this.context;
    const { world, match } = page.session;
    setShown(this.element, state.asked !== undefined);
    if (!state.asked) return;
    const { source, write } = this;
    const hasMoved = page.session.isPaused
      ? this.moment !== JSON.stringify(match.moment)
      : (write?.tick ?? 0) > world.tick;
    const isCut = source?.[0] !== match.recording || source[1] !== match.recording.cuts.length;
    const isStale = source && !page.session.longWork.isRunning && (isCut || hasMoved);
    if (isStale && state.asked.id >= world.capacity) state.asked = undefined;
    else if (isStale) attempt(() => state.asked && this.ask(state.asked));
    else {
      const none = source ? "Nothing has changed it since the match began." : "…";
      setText(this.title, nameOfField(world, state.asked));
      setText(
        this.answer,
        write ? `${write.system}, tick ${write.tick}: ${describeChange(world, { ...state.asked, ...write })}` : none,
      );
      this.go.disabled = !write;
    }
  }

  private show(write: Write | null): void {
    const { recording, moment } = this.context.page.session.match;
    this.moment = JSON.stringify(moment);
    this.write = write;
    this.source = [recording, recording.cuts.length];
  }

  private async move(find: typeof writeBefore, way: string): Promise<void> {
    const { session } = this.context.page;
    const { asked } = this.context.state;
    if (!asked) return;
    const found = await session.longWork.runInTurn("Looking", () => find(session.match, asked, this.write?.place));
    if (!found) throw new Error(`There is no ${way} change to this field.`);
    this.show(found);
    await this.goTo(found);
  }

  private async goTo(write: Write | null): Promise<void> {
    const { session } = this.context.page;
    if (!write) return;
    const { tick, cursor } = momentOf(write);
    session.clock.freeze();
    this.moment = JSON.stringify({ tick, cursor });
    await session.seek(tick, cursor);
  }

  private pin(): void {
    const { pins, asked } = this.context.state;
    if (asked && !pins.some((pin) => JSON.stringify(pin) === JSON.stringify(asked))) pins.push(asked);
  }

  private watch(when: Watchpoint["when"], value: number): void {
    const { state } = this.context;
    if (when === "passes" && Number.isNaN(value)) throw new Error("Give the value to pass as a number.");
    if (state.asked) state.watchpoints.push({ ...state.asked, when, value: when === "passes" ? value : 0 });
    state.tab = "Breaks";
  }
}
