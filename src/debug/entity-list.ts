import { checkComponent } from "../ecs/check";
import type { ComponentData, Fields } from "../ecs/inspect";
import { entitiesOnCourt } from "../match/inspect";
import type { AnyPrefab } from "../sim/components";
import { HALF_HEIGHT, HALF_WIDTH, TICKS_PER_SECOND } from "../sim/court";
import { element, setText } from "../ui/dom";
import type { Desk, Pane } from "./state";
import { button, nameOfEntity, onDrag, rebuild } from "./widgets";

const MOST_LISTED = 60;
/** Where a prefab lands when it is clicked and not dragged: in sight, and clear of the serve. */
const DEFAULT_SPOT = { x: 0, y: 180 };

/** The prefabs that can be dropped on the court, and the entities that match a query. */
export class EntityList implements Pane {
  readonly element: HTMLElement;
  private readonly count = element("p", { id: "query-count" });
  private readonly found = element("div", { id: "query-results", className: "chips" });

  constructor(private readonly desk: Desk) {
    const { state } = desk;
    const query = element("input", { ariaLabel: "Query", value: state.query, spellcheck: false });
    query.oninput = (): unknown => desk.change(() => Object.assign(state, { query: query.value }));
    this.element = element(
      "div",
      {},
      element("p", {}, "Drag a prefab onto the court, or press it."),
      element(
        "div",
        { className: "chips" },
        ...Object.entries(desk.app.session.world.game.prefabs).map((entry) => prefabChip(desk, ...entry)),
      ),
      element("div", { className: "line" }, "Query", query),
      this.count,
      this.found,
    );
  }

  refresh(): void {
    const { app, state } = this.desk;
    const { world } = app.session;
    let ids: number[] = [];
    try {
      ids = entitiesOnCourt(
        world,
        state.query.match(/\w+/g)?.map((name) => checkComponent(world, name)),
      );
      setText(this.count, `${ids.length} found${ids.length > MOST_LISTED ? `; the first ${MOST_LISTED}` : ""}`);
    } catch (error) {
      setText(this.count, (error as Error).message);
    }
    const names = ids.slice(0, MOST_LISTED).map((id) => nameOfEntity(world, id));
    rebuild(this.found, names, () =>
      names.map((name, at) =>
        button(this.desk, name, () => Object.assign(state, { selected: ids[at], tab: "Inspect" })),
      ),
    );
  }
}

export function prefabChip(desk: Desk, name: string, prefab: AnyPrefab): HTMLElement {
  const { session, stage } = desk.app;
  const drop = (Position: Fields): number => {
    // A ball is served from where it is put.
    const components = { ...prefab, Position, ...(prefab.Ball && { Ball: { wait: TICKS_PER_SECOND / 2 } }) };
    desk.state.selected = session.act({ type: "spawn", components: components as ComponentData });
    return desk.state.selected;
  };
  const chip = button(desk, name, () => drop(DEFAULT_SPOT), `Spawn ${name}`);
  onDrag(chip, () => {
    let id: number | undefined;
    return ({ clientX, clientY }): void => {
      const { x, y } = stage.toCourt(clientX, clientY);
      if (Math.abs(x) > HALF_WIDTH || Math.abs(y) > HALF_HEIGHT) return;
      const fields = { x: Math.round(x), y: Math.round(y) };
      desk.change(() => {
        id ??= drop(fields);
        session.drag({ type: "edit", id, component: "Position", fields });
      });
    };
  });
  return chip;
}
