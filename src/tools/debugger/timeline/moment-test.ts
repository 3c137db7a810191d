import { componentsOf, type FieldAddress } from "../../../ecs/inspect";
import { entitiesOnCourt, referTo } from "../../../match/entities";
import { exportMoment } from "../../../match/formats/moment";
import { openMoment, parseMoment } from "../../../match/formats/open-moment";
import type { Match } from "../../../match/match";
import { namesOfSourceFeatures } from "../../../match/setup/sources";
import { LEFT, TICKS_PER_SECOND } from "../../../sim/court";
import type { GameEvent } from "../../../sim/events";
import { paddleOf } from "../../../sim/state";

/** Writes the Vitest file of Save as a test. */

/** With no field in question, the test runs to the entity's next event, or else for this long. */
const MAX_TICKS = TICKS_PER_SECOND;
const USUAL_FIELDS = ["Position", "Velocity"].flatMap((component) => ["x", "y"].map((field) => ({ component, field })));

/** What a test is about: an entity, and perhaps a field that changes in the test's first tick. */
export type Subject = Pick<FieldAddress, "id"> & Partial<FieldAddress>;

export function testOfMoment(original: Match, tick: number, subject: Subject): { name: string; text: string } {
  const moment = exportMoment(original, tick);
  // The values come from the moment itself, so that the test passes as it stands.
  const { match, commandsAt } = openMoment(parseMoment(moment), () => {});
  const { world } = match;
  const listed = entitiesOnCourt(world);
  const isListed = listed.includes(subject.id) || !world.exists(subject.id);
  const id = isListed && subject.id > 0 ? subject.id : (world.query("Ball")[0] ?? paddleOf(LEFT));
  const { component, field } = id === subject.id ? subject : ({} as Subject);
  const label = world.exists(id) ? referTo(world, id).name.replace(/[^\w ]/g, "") : `entity ${id}`;
  const before = componentsOf(world, id);
  let event: GameEvent | undefined;
  while (!event && !match.isOver && world.tick - tick < (field ? 1 : MAX_TICKS)) {
    match.step(...commandsAt(world.tick));
    event = world.events.find(({ entity, other }) => entity === id || other === id);
  }
  const after = componentsOf(world, id);

  const fields = component && field ? [{ component, field }] : USUAL_FIELDS;
  const expectations = (when: string, components: typeof before, wanted = fields): string[] =>
    wanted.map(
      (each) =>
        `expect(${when}?.${each.component}?.${each.field}).${matcherFor(components[each.component]?.[each.field])};`,
    );
  const sources = namesOfSourceFeatures(world.assembly);
  const name = `tick-${tick}.moment.test.ts`;
  const lines = [
    ...(sources.length > 0
      ? ["// The moment holds its sources. To run your mend of one, add features: [the text of its file]."]
      : []),
    "const match = await createMatch({ moment: MOMENT });",
    `const read = () => match.state().entities.find(({ id }) => id === ${id})?.components;`,
    "const before = read();",
    "// Each player does what was recorded.",
    `${event ? "const events = " : ""}match.step(${world.tick - tick});`,
    "const after = read();",
    "",
    ...expectations("before", before, field ? fields : fields.slice(0, 2)),
    "",
    "// YOUR ASSERTION: this is what did happen. Put what should happen in its place.",
    ...(event ? [`expect(events.map(({ type }) => type)).toContain(${JSON.stringify(event.type)});`] : []),
    ...expectations("after", after),
  ];
  // JSON may spell any character by its code, and these two would end the template or start an expression in it.
  const quoted = moment.replaceAll("`", "\\u0060").replaceAll("${", "\\u0024{");
  const text = `import { createMatch } from "pong-ecs";
import { expect, test } from "vitest";

// Run it with: npx vitest run ${name}
test("${label}, from tick ${tick}", async () => {
${lines.map((line) => line && `  ${line}`).join("\n")}
});

// The world at that tick, by the names of its components and fields, so it opens under changed code too.
const MOMENT = ${quoted.includes("\\") ? "String.raw" : ""}\`${quoted}\`;
`;
  return { name, text };
}

function matcherFor(value: number | undefined): string {
  if (value === undefined) return "toBeUndefined()";
  if (Number.isNaN(value)) return "toBeNaN()";
  return Number.isFinite(value) ? `toBeCloseTo(${Number(value.toFixed(2))}, 1)` : `toBe(${value})`;
}
