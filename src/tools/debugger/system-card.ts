import { explain } from "../../match/console/console";
import { loadSources } from "../../page/shell/on-demand";
import { byId, element, rebuild, setShown, setText } from "../../page/ui/dom";
import { attempt } from "../../page/ui/notices";
import type { DebuggerContext, Pane } from "./context";
import { describeMismatch } from "./explain";
import type { Stopwatch } from "./stopwatch";
import { nameOfEntity } from "./widgets";

/** From low to high. Text costs the page less to repaint than a canvas. */
const BARS = "▁▂▃▄▅▆▇";

/** All about the system that is chosen: what it does, when, to which entities, and its source. */
export class SystemCard implements Pane {
  readonly element: HTMLElement;
  private readonly facts = element("div");
  private readonly graph = element("p", { ariaHidden: "true" });
  private readonly code = element("pre", { tabIndex: 0, ariaLabel: "Source" });
  private shown: string | undefined;

  constructor(
    private readonly context: DebuggerContext,
    private readonly stopwatch: Stopwatch,
  ) {
    this.element = element(
      "section",
      { id: "system-card", ariaLabel: "The chosen system" },
      this.facts,
      this.graph,
      this.code,
    );
  }

  refresh(): void {
    const { page, state } = this.context;
    const { world } = page.session;
    const systems = page.systems.list();
    const at = systems.findIndex(({ name }) => name === state.chosen);
    setShown(this.element, at >= 0);
    if (at < 0) this.shown = undefined;
    if (at < 0) return;
    const { name, about, reads, writes } = systems[at];
    const { queries = {} } = world.assembly.schedule[at] ?? {};
    const fits =
      at < world.assembly.schedule.length && world.exists(state.selected) ? explain(world, state.selected, name) : {};
    const lines = [
      `Runs each ${at < world.assembly.schedule.length ? "tick" : "frame"}, ${at > 0 ? `after ${systems[at - 1].name}` : "first"}.`,
      ...Object.entries<readonly string[]>(queries).map(([key, terms]) => {
        const fit = fits[key] ? `; ${nameOfEntity(world, state.selected)} ${describeMismatch(fits[key])}` : "";
        return `${key} (${terms.join(" ")}): ${world.query(...terms).length} found${fit}.`;
      }),
      `Reads ${reads.join(", ") || "nothing"}.`,
      `Writes ${writes.join(", ") || "nothing"}.`,
    ];
    rebuild(this.facts, [name, lines], () => [
      element("p", {}, element("b", {}, name), ` ${about}`),
      element("ul", {}, ...lines.map((line) => element("li", {}, line))),
    ]);
    const samples = this.stopwatch.history.get(name) ?? [];
    const bars = samples.map((sample) => BARS[Math.round((sample / Math.max(...samples, 2)) * (BARS.length - 1))]);
    setText(this.graph, bars.length > 0 ? `Its cost lately: ${bars.join("")}` : "");
    if (this.shown !== name) attempt(() => this.showSource(name));
  }

  private async showSource(name: string): Promise<void> {
    this.shown = name;
    const { features, session } = this.context.page;
    const owner = session.world.assembly.features.find(({ systems }) => systems?.some((each) => each.name === name));
    const { SOURCES, fileDeclaring } = await loadSources();
    const text = owner ? await features.source(owner.name) : SOURCES[fileDeclaring(name, "src") ?? ""];
    if (this.shown !== name) return;
    // The source opens at the system, and the rest of its file is a scroll away.
    const start =
      text.lastIndexOf("\n", Math.max(text.lastIndexOf(`name: "${name}"`), text.indexOf(`name = "${name}"`))) + 1;
    const rest = element("span", {}, text.slice(start));
    this.code.replaceChildren(text.slice(0, start), rest);
    this.code.scrollTop = rest.offsetTop;
    byId("debugger-body").scrollTop += Math.max(
      this.element.getBoundingClientRect().bottom - byId("debugger-body").getBoundingClientRect().bottom,
      0,
    );
  }
}
