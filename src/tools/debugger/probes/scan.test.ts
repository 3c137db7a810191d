import fc from "fast-check";
import { expect, test } from "vitest";
import { readerOf } from "../../../ecs/inspect";
import { Match } from "../../../match/match";
import { finish } from "../../../match/work";
import { advance, anyEdit, applyEdit, BALL, BLOCK, newMatch } from "../../../testing";
import { Series } from "../timeline/series";
import { EventLog } from "./event-log";
import { Scan } from "./scan";

const HEIGHT = { id: BALL, component: "Position", field: "y" };

test("however the match is played, rewound and edited between frames, the logs end up as its past is", () => {
  const move = fc.record({
    ticks: fc.nat(200),
    back: fc.option(fc.nat(300)),
    edit: fc.option(anyEdit),
    reach: fc.nat(900),
  });
  const property = fc.property(fc.nat(), fc.array(move, { minLength: 8, maxLength: 8 }), (seed, moves) => {
    const match = advance(newMatch({ mode: "watch", balls: 3, winningScore: 0 }, seed), 300);
    const [events, series] = [new Scan(() => new EventLog()), new Scan((from) => new Series(from, HEIGHT))];
    const advanceTo = (to) =>
      [events, series].map((scan) => scan.advance(match, 0, Math.min(to, match.recording.length), Infinity));
    for (const { ticks, back, edit, reach } of moves) {
      advance(match, ticks);
      advanceTo(reach);
      if (back !== null) finish(match.goTo({ tick: Math.max(match.world.tick - back, 0), cursor: back % 7 }));
      if (edit) applyEdit(match.world, edit, (action) => match.act(action));
    }
    advanceTo(Infinity);

    const again = new Match(match.recording.copy());
    const read = readerOf(again.world, HEIGHT);
    const [played, heights] = [[], [read()]];
    while (again.isInThePast) {
      again.step();
      played.push(...again.world.events.map((event) => ({ ...event, tick: again.world.tick - 1 })));
      heights.push(read());
    }
    // An edit may trap a ball, which then makes more events than the log keeps.
    const { events: kept, isPartial } = events.log;
    const brief = ({ tick, type, entity, x, y }) => [tick, type, entity, x, y].join();
    expect(kept.map(brief).join()).toBe(
      played
        .slice(isPartial ? played.length - kept.length : 0)
        .map(brief)
        .join(),
    );
    expect(series.log.buckets.map((bucket) => bucket?.[0] ?? null)).toEqual(heights);
    expect(advanceTo(Infinity)).toEqual([false, false]);
  });
  fc.assert(property, { seed: 4, numRuns: 25 });
});

test("an event has the system that emitted it, and the entities that it was about, though their ids have passed on", () => {
  const match = advance(newMatch({ mode: "versus" }), 360);
  const births = [BLOCK, { ...BLOCK, Kick: {} }].map((components) => {
    const id = match.act({ type: "spawn", components });
    match.act({ type: "edit", id: BALL, component: "Position", fields: { x: -50, y: 0 } });
    match.act({ type: "edit", id: BALL, component: "Velocity", fields: { x: 600, y: 0 } });
    advance(match, 10).act({ type: "despawn", id });
    return { id, birth: match.world.births[id] };
  });
  const scan = new Scan(() => new EventLog());
  scan.advance(match, 0, undefined, Infinity);
  const hits = scan.log.events.filter(({ type }) => type === "blockHit");
  const [{ id }] = births;
  expect(hits.map(({ parties }) => parties[1])).toEqual([
    { ...births[0], name: `block ${id}` },
    { ...births[1], name: `bumper ${id}` },
  ]);
  expect(births[0].birth).not.toBe(births[1].birth);
  expect(match.world.schedule[hits[0].cursor - 1].name).toBe("collision");
});
