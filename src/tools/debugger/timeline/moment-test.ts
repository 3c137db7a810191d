import { NO_ENTITY } from "../../../ecs/ids";
import { type ComponentData, componentsOf, type FieldAddress } from "../../../ecs/inspect";
import { listEntities } from "../../../match/entities";
import { exportMoment } from "../../../match/formats/moment";
import { openMoment, type Playback, parseMoment } from "../../../match/formats/open-moment";
import type { Match } from "../../../match/match";
import { namesOfSourceFeatures } from "../../../match/setup/sources";
import { drawBlank } from "../../../match/trial";
import { LEFT, TICKS_PER_SECOND } from "../../../sim/court";
import type { GameEvent } from "../../../sim/events";
import { paddleOf } from "../../../sim/state";
import { nameOfEntity } from "../words/names";

/** Writes the Vitest file of Save as a test. */

/** With no field in question, the test runs to the entity's next event, or else for this long. */
const MAX_TICKS = TICKS_PER_SECOND;
const YOUR_ASSERTION = "// YOUR ASSERTION: this is what did happen. Put what should happen in its place.";
const USUAL_FIELDS = ["Position", "Velocity"].flatMap((component) => ["x", "y"].map((field) => ({ component, field })));

/** What a test is about: an entity, and perhaps a field that changes in the test's first tick. */
export type Subject = Pick<FieldAddress, "id"> & Partial<FieldAddress>;

/** What the moment does when it is played, so that the test passes as it stands. */
interface Outcome {
  readonly ticks: number;
  readonly before: ComponentData;
  readonly after: ComponentData;
  readonly event: GameEvent | undefined;
  /** The part of a source that has gone wrong. In the library, that makes `step` throw. */
  readonly stopped: string | undefined;
}

export function testOfMoment(
  original: Match,
  tick: number,
  subject: Subject,
): Record<"name" | "title" | "text", string> {
  const moment = exportMoment(original, tick);
  const playback = openMoment(parseMoment(moment), () => {});
  const { world } = playback.match;
  if (playback.match.isOver)
    throw new Error("The match is over, so there is nothing left to test. Go back a little first.");
  const { component, field } = subject;
  const isListed = listEntities(world).includes(subject.id) || (subject.id !== NO_ENTITY && !world.exists(subject.id));
  const id = isListed || field ? subject.id : (world.query("Ball")[0] ?? paddleOf(LEFT));
  const title = `${nameOfEntity(world, id).replace(/[^\w ]/g, "")}, from tick ${tick}`;
  const hasSources = namesOfSourceFeatures(world.assembly).length > 0;
  const { ticks, before, after, event, stopped } = play(playback, id, field ? 1 : MAX_TICKS);

  const fields = component && field ? [{ component, field }] : USUAL_FIELDS;
  const expectations = (when: string, components: ComponentData, wanted = fields): string[] =>
    wanted.map(
      (each) =>
        `expect(${when}?.${each.component}?.${each.field}).${matcherFor(components[each.component]?.[each.field])};`,
    );
  const step = ["// Each player does what was recorded.", `${event ? "const events = " : ""}match.step(${ticks});`];
  const assertEvent = event ? [`expect(events.map(({ type }) => type)).toContain(${JSON.stringify(event.type)});`] : [];
  const ofFault = (): string[] => [
    "",
    "// YOUR ASSERTION: this is what did happen. If it should not, put .not.toThrow() in its place.",
    `expect(() => match.step(${ticks})).toThrow("was switched off");`,
  ];
  const ofListed = (): string[] => [
    `const read = () => match.state().entities.find(({ id }) => id === ${id})?.components;`,
    "const before = read();",
    ...step,
    "const after = read();",
    "",
    ...expectations("before", before, field ? fields : fields.slice(0, 2)),
    "",
    YOUR_ASSERTION,
    ...assertEvent,
    ...expectations("after", after),
  ];
  // `state()` leaves out the walls and the match's own entity.
  const ofUnlisted = (name: string, key: string): string[] => [
    ...step,
    `const [after] = await match.trace(${id}, "${name}", "${key}", ${tick + ticks}, ${tick + ticks});`,
    "",
    YOUR_ASSERTION,
    ...assertEvent,
    `expect(after${after[name] ? "" : " ?? undefined"}).${matcherFor(after[name]?.[key])};`,
  ];
  const name = `tick-${tick}.moment.test.ts`;
  const lines = [
    ...(hasSources
      ? ["// The moment holds its sources. To run your mend of one, add features: [the text of its file]."]
      : []),
    "const match = await createMatch({ moment: MOMENT });",
    ...(stopped ? ofFault() : component && field && !isListed ? ofUnlisted(component, field) : ofListed()),
  ];
  // JSON may spell any character by its code, and these two would end the template or start an expression in it.
  const quoted = moment.replaceAll("`", "\\u0060").replaceAll("${", "\\u0024{");
  const text = `import { createMatch } from "pong-ecs";
import { expect, test } from "vitest";

// Run it with: npx vitest run ${name}
test("${title}", async () => {
${lines.map((line) => line && `  ${line}`).join("\n")}
});

// The world at that tick, by the names of its components and fields, so it opens under changed code too.
const MOMENT = ${quoted.includes("\\") ? "String.raw" : ""}\`${quoted}\`;
`;
  return { name, title, text };
}

/** Up to the entity's next event, or a source's fault. */
function play({ match, commandsAt }: Playback, id: number, maxTicks: number): Outcome {
  const { world } = match;
  const before = componentsOf(world, id);
  let [ticks, event, stopped] = [0, undefined as GameEvent | undefined, undefined as string | undefined];
  for (; ticks < maxTicks && !event && !stopped && !match.isOver; ticks++) {
    match.step(...commandsAt(world.tick));
    drawBlank(world);
    event = world.events.find(({ entity, other }) => entity === id || other === id);
    stopped = world.notes.splice(0).find((note) => note.stopped)?.stopped;
  }
  return { ticks, before, after: componentsOf(world, id), event, stopped };
}

function matcherFor(value: number | undefined): string {
  if (value === undefined) return "toBeUndefined()";
  if (Number.isNaN(value)) return "toBeNaN()";
  return Number.isFinite(value) ? `toBeCloseTo(${Number(value.toFixed(2))}, 1)` : `toBe(${value})`;
}
