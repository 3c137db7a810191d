import { MODES } from "../../catalog/modes";
import { checkFields, checkName, checkNumber } from "../../ecs/check";
import { mapValues, type Schema } from "../../ecs/world";
import type { Feature } from "../../kit/feature";
import { MAX_BUTTONS } from "../../sim/command";
import { type AnyPrefab, COMPONENTS } from "../../sim/components";
import { TUNING } from "../../sim/rules";
import { SCHEDULE } from "../../sim/schedule";
import { PRESENTER_NAMES } from "./presenter-names";

/** Names that the game, JavaScript or bitECS has a use for. */
const RESERVED = [...Object.getOwnPropertyNames(Object.prototype), "component", "data"];
const RULES = [...Object.keys(TUNING), ...Object.keys(MODES.classic).filter((rule) => rule !== "powerUps")];
const OTHER_RULES = ["court", "pieces", "auto", "stage", "opponent", "skills", "levelTable", "features", "offers"];
const WRITERS = ["edit", "beginTick", "rewind"];
const TAKEN = {
  feature: [],
  component: [...Object.keys(COMPONENTS), "ball", "timers", "passes", "aims", "drawings"],
  system: [...SCHEDULE.map(({ name }) => name), ...WRITERS, ...PRESENTER_NAMES],
  rule: [...RULES, ...OTHER_RULES],
  prefab: ["ball"],
  icon: [],
  button: [],
};

/** What types can't see: that names are free, and that what a feature mentions exists in this game. */
export function checkFeatures(features: readonly Feature[]): void {
  const taken = mapValues<string[], Set<string>>(TAKEN, (names) => new Set([...names, ...RESERVED]));
  const schema: Schema = Object.assign({}, COMPONENTS, ...features.map(({ components }) => components));
  const buttons: string[] = [];
  for (const feature of features) {
    const { name, components, systems = [], prefabs, adds, drawings = [] } = feature;
    const claim = (kind: keyof typeof TAKEN, names: string[], pool = taken[kind]): void => {
      for (const each of names) {
        if (!/^[A-Za-z][\w-]{0,39}$/.test(kind === "system" ? each.replace(".", "") : each))
          throw new Error(`"${each}" is no name: use up to 40 letters and digits.`);
        if (pool.has(each)) throw new Error(`The name "${each}" is taken. Give this ${kind} another.`);
        pool.add(each);
      }
    };
    try {
      claim("feature", [name]);
      claim("component", Object.keys(components));
      const systemNames = systems.map((system) => system.name);
      claim("system", systemNames);
      claim("button", Object.keys(feature.buttons ?? {}));
      buttons.push(...Object.keys(feature.buttons ?? {}));
      if (buttons.length > MAX_BUTTONS)
        throw new Error(
          `A match has at most ${MAX_BUTTONS} buttons, and "${buttons[MAX_BUTTONS]}" would be a fourth, after ${buttons.slice(0, MAX_BUTTONS).join(", ")}.`,
        );
      claim("rule", Object.keys({ ...feature.tuning, ...feature.options }));
      claim("prefab", Object.keys(prefabs));
      claim("icon", Object.keys({ ...feature.icons, ...feature.powerUps }));
      for (const [owner, fields] of Object.entries({ ...components, ...feature.tuning })) {
        claim("component", Object.keys(fields), new Set(RESERVED));
        for (const [key, field] of Object.entries(fields))
          checkNumber(`The default of ${owner}.${key}`, field.initial, field);
      }
      const accessed = systems.flatMap(({ reads = [], writes = [] }) => [...reads, ...writes]);
      const mentioned = [
        ...[
          ...systems.flatMap(({ queries = {} }) => Object.values(queries)),
          ...drawings.map(({ query }) => query),
        ].flat(),
        ...accessed.filter((each) => !["ball", "timers", "passes"].includes(each)),
        ...Object.keys({ ...feature.passes, ...feature.aims, ...feature.edited }),
        ...Object.values(feature.kinds ?? {}),
      ];
      for (const term of mentioned) checkName("component", term.replace(/^!/, ""), Object.keys(schema));
      for (const { timer } of Object.values(feature.powerUps ?? {}))
        checkParts(schema, { [timer[0]]: { [timer[1]]: 0 } });
      for (const prefab of [...Object.values(prefabs), adds?.ball ?? {}, adds?.paddle ?? {}])
        checkParts(schema, prefab);
    } catch (error) {
      throw new RangeError(`In the feature ${name}: ${(error as Error).message}`);
    }
  }
}

function checkParts(schema: Schema, prefab: AnyPrefab): void {
  for (const [name, fields] of Object.entries(prefab)) {
    checkName("component", name, Object.keys(schema));
    if (name !== "PowerUp") checkFields(schema, name, fields ?? {});
  }
}
