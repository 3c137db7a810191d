import { setRecent } from "../ecs/recent";
import { mapValues } from "../ecs/world";
import type { Feature } from "../kit/feature";
import { useReloader } from "../match/actions/actions";
import { load, unload } from "../match/actions/loading";
import type { MatchWorld } from "../match/assembly/assembly";
import { expandGroups } from "../match/assembly/assembly";
import { partKey } from "../match/assembly/hooks";
import { checkDescription } from "../match/setup/description";
import { FeatureError } from "../match/setup/feature-error";
import { useCompiler, useReader } from "../match/setup/sources";
import { COMPONENTS } from "../sim/components";
import { readDeclaration } from "./declaration";
import { Engine } from "./engine";
import { explain } from "./explain";
import { LIMITS } from "./limits";
import { prepare } from "./prepare";
import { type EntryPoint, SandboxedFeature } from "./sandboxed-feature";

/** Three times what one match can run. A source that has been let go is compiled again when it is next needed. */
const MAX_COMPILED = 48;

/** From now on a feature can be loaded from its source. `guest` is guest/main.ts, bundled. */
export async function startSandbox(guest: string, wasmBinary?: ArrayBuffer): Promise<void> {
  const start = (): Promise<Engine> => Engine.start(guest, wasmBinary);
  // A call can't wait for a new engine, so one stands by.
  let [engine, spare] = await Promise.all([start(), start()]);
  const call: Engine["call"] = (...args) => {
    if (engine.isBroken && engine !== spare) {
      engine = spare;
      start().then((fresh) => (spare = fresh));
    }
    return engine.call(...args);
  };
  const [compiled, compiledForOldKit] = [new Map<string, Feature>(), new Map<string, Feature>()];
  useReader(readDeclaration);
  useReloader({ load, unload });
  useCompiler({
    compile(source, sourceKit): Feature {
      const known = sourceKit ? compiledForOldKit : compiled;
      const feature =
        known.get(source) ??
        compile(source, (script, details, access) => call(script, { ...details, sourceKit }, access));
      setRecent(known, source, feature, MAX_COMPILED);
      return feature;
    },
    compiled: (source) => compiled.get(source),
  });
}

/** A feature like any other, whose functions each make one call into the sandbox. */
function compile(source: string, call: Engine["call"]): Feature {
  if (source.length > LIMITS.characters)
    throw new FeatureError(`The source is too long: a feature has at most ${LIMITS.characters} characters.`);
  const script = prepare(source);
  const first = call(script, {});
  const { value, error, logs = [] } = first.wasDiscarded ? call(script, {}) : first;
  if (error) throw Object.assign(explain(error, script, Object.keys(COMPONENTS)), { logs });
  const description = checkDescription(value, source, LIMITS);
  const { name, components = {}, prefabs = {}, systems = [], drawings = [] } = description;
  const sandboxed = new SandboxedFeature(name, source, script, call);
  const part = (key: string): EntryPoint => ({ path: [key], part: partKey(name, key) });
  const hooks = <Hook>(kind: "passes" | "aims" | "edited", make: (entry: EntryPoint) => Hook): Record<string, Hook> =>
    mapValues({ ...description[kind] } as Record<string, unknown>, (_, component) =>
      make({ path: [kind, component], part: partKey(name, `${kind}.${component}`) }),
    );

  return {
    ...description,
    source,
    components,
    prefabs,
    systems: systems.map((system, at) => ({
      ...system,
      run(world: MatchWorld, lists): void {
        sandboxed.run(
          world,
          { path: ["systems", at, "run"], part: system.name },
          [lists],
          system.writes ? expandGroups(world.assembly.groups, system.writes) : "any",
        );
      },
    })),
    setUp(world: MatchWorld): void {
      for (const log of logs) world.addNote({ feature: name, ...log });
      if (description.setUp) sandboxed.runOrThrow(world, { path: ["setUp"], part: "setUp" }, { args: [] }, "any");
    },
    passes: hooks(
      "passes",
      (entry) =>
        (world: unknown, ...args: number[]): boolean =>
          Boolean(sandboxed.run(world as MatchWorld, entry, args)),
    ),
    aims: hooks(
      "aims",
      (entry) =>
        (world: unknown, ...args: number[]): number =>
          Number(sandboxed.run(world as MatchWorld, entry, args) ?? args[2]),
    ),
    edited: hooks("edited", (entry) => (world: unknown, id: number): void => {
      sandboxed.run(world as MatchWorld, entry, [id], "any");
    }),
    ai: description.ai && ((world: MatchWorld, side: number): unknown => sandboxed.run(world, part("ai"), [side])),
    goal:
      description.goal &&
      ((world: MatchWorld, ...args: number[]): unknown => sandboxed.run(world, part("goal"), args, "any")),
    winner: description.winner && ((world: MatchWorld): unknown => sandboxed.run(world, part("winner"), [])),
    hud: description.hud && sandboxed.hud(),
    drawings: drawings.map((drawing, at) => ({ ...drawing, ...sandboxed.drawing(at) })),
  } as Feature;
}
