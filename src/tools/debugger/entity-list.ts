import { checkComponent } from "../../ecs/check";
import type { ComponentData } from "../../ecs/inspect";
import { entitiesOnCourt } from "../../match/console/inspect";
import { offerToPlace } from "../../page/ui/court/placing";
import { element, rebuild, setText } from "../../page/ui/dom";
import type { AnyPrefab } from "../../sim/components";
import { TICKS_PER_SECOND } from "../../sim/court";
import type { DebuggerContext, Pane } from "./context";
import { button, nameOfEntity } from "./widgets";

const MAX_LISTED = 60;

/** The prefabs that can be dropped on the court, and the entities that match a query. */
export class EntityList implements Pane {
  readonly element: HTMLElement;
  private readonly count = element("p", { id: "query-count" });
  private readonly found = element("div", { id: "query-results", className: "chips" });

  constructor(private readonly context: DebuggerContext) {
    const { state } = context;
    const query = element("input", { ariaLabel: "Query", value: state.query, spellcheck: false });
    query.oninput = (): unknown => context.choose({ query: query.value });
    this.element = element(
      "div",
      {},
      element("p", {}, "Drag a prefab onto the court, or press it."),
      element(
        "div",
        { className: "chips" },
        ...Object.entries(context.page.session.world.assembly.prefabs).map((entry) => prefabChip(context, ...entry)),
      ),
      element("div", { className: "line" }, "Query", query),
      this.count,
      this.found,
    );
  }

  refresh(): void {
    const { page, state } = this.context;
    const { world } = page.session;
    let ids: number[] = [];
    try {
      ids = entitiesOnCourt(
        world,
        state.query.match(/\w+/g)?.map((name) => checkComponent(world, name)),
      );
      setText(this.count, `${ids.length} found${ids.length > MAX_LISTED ? `; the first ${MAX_LISTED}` : ""}`);
    } catch (error) {
      setText(this.count, (error as Error).message);
    }
    const names = ids.slice(0, MAX_LISTED).map((id) => nameOfEntity(world, id));
    rebuild(this.found, names, () =>
      names.map((name, at) =>
        button(this.context, name, () => this.context.choose({ selected: ids[at], tab: "Inspect" })),
      ),
    );
  }
}

export function prefabChip(context: DebuggerContext, name: string, prefab: AnyPrefab): HTMLElement {
  const { session, layout } = context.page;
  return offerToPlace(element("button", { type: "button", ariaLabel: `Spawn ${name}` }, name), layout, (at) => {
    // A ball is served from where it is put.
    const components = { ...prefab, Position: { ...at }, ...(prefab.Ball && { Ball: { wait: TICKS_PER_SECOND / 2 } }) };
    const id = session.act({ type: "spawn", components: components as ComponentData });
    context.choose({ selected: id });
    return {
      move: (to) => context.change(() => session.drag({ type: "edit", id, component: "Position", fields: { ...to } })),
      cancel: () => context.change(() => session.act({ type: "despawn", id })),
    };
  });
}
