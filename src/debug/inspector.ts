import { entityExists } from "bitecs";
import type { GUI } from "lil-gui";
import type { Session } from "../app/session";
import { NO_ENTITY } from "../ecs/entities";
import type { Field } from "../ecs/fields";
import type { ComponentData } from "../ecs/inspect";
import { entitiesWith } from "../ecs/inspect";
import { COMPONENTS, type ComponentName } from "../sim/components";
import { describeEntity, kindOf } from "../sim/inspect";
import { attempt } from "../ui/actions";

/** A list of ten thousand is no use; any other ball can be clicked. */
const MOST_LISTED = 100;

/** One entity's components, to read and edit. It knows them only from their declaration. */
export class Inspector {
  selected = 4;
  private readonly list: ReturnType<GUI["add"]>;
  private listed = "";
  private shape = "";
  private values: ComponentData = {};

  constructor(
    private readonly gui: GUI,
    private readonly session: Session,
  ) {
    this.list = gui.add(this as { selected: number }, "selected", {}).name("Entity");
    this.list.onChange(() => this.refresh());
  }

  refresh(): void {
    const { world } = this.session;
    const exists = this.selected !== NO_ENTITY && entityExists(world, this.selected);
    const ids = new Set([...entitiesWith(world).slice(0, MOST_LISTED), this.selected]);
    const options = Object.fromEntries(
      [...ids].map((id) => [`${entityExists(world, id) ? kindOf(world, id) : "gone"} ${id}`, id]),
    );
    const listed = Object.keys(options).join();
    if (listed !== this.listed) this.list.options(options);
    this.listed = listed;

    const components = exists ? describeEntity(world, this.selected).components : {};
    const shape = [this.selected, ...Object.keys(components)].join();
    if (shape !== this.shape) this.rebuild(components);
    this.shape = shape;
    for (const folder of this.gui.folders) {
      for (const controller of folder.controllers) {
        // What is being typed must not be overwritten.
        if (controller.domElement.contains(document.activeElement)) continue;
        this.values[folder._title][controller.property] = components[folder._title][controller.property];
        controller.updateDisplay();
      }
    }
  }

  private rebuild(components: ComponentData): void {
    const id = this.selected;
    this.values = components;
    this.list.updateDisplay();
    for (const folder of [...this.gui.folders]) folder.destroy();
    for (const [component, values] of Object.entries(components)) {
      const folder = this.gui.addFolder(component);
      for (const [name, field] of Object.entries<Field>(COMPONENTS[component as ComponentName])) {
        const controller = folder
          .add(values, name)
          .decimals(field.whole ? 0 : 2)
          .enable(field.editable);
        controller.domElement.querySelector("input")?.setAttribute("data-field", `${component}.${name}`);
        controller.onFinishChange((value: number) =>
          attempt(() => this.session.act({ type: "edit", id, component, fields: { [name]: value } })),
        );
      }
    }
  }
}
