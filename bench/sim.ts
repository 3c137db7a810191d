import { rulesFor } from "../src/catalog/modes";
import * as questions from "../src/match/history/questions";
import { Match } from "../src/match/match";
import { finish } from "../src/match/work";
import { LEFT, TICKS_PER_SECOND } from "../src/sim/court";
import { random } from "../src/sim/random";
import { runTick } from "../src/sim/schedule";
import { paddleOf } from "../src/sim/state";
import type { World } from "../src/sim/world";
import { put } from "../src/testing";
import { setupWithRules } from "../test/support/setups";
import { type Figure, interleaved, median, millisecondsOf, times } from "./figure";
import { ENDLESS, repeat, steadyWorld } from "./steady-world";

function bareLoop(count: number): () => void {
  const spread = (stream: number, range: number): Float64Array =>
    Float64Array.from({ length: count }, (_, key) => range * (2 * random({ seed: 1, tick: 0 }, stream, key) - 1));
  const [x, y, vx, vy] = [spread(1, 600), spread(2, 340), spread(3, 576), spread(4, 340)];
  // Some bounce at once. Compiled before it has seen a bounce, the loop is three times slower in some runs.
  for (let ball = 0; ball < count; ball += 100)
    [x[ball], y[ball]] = [630 * Math.sign(vx[ball]), 350 * Math.sign(vy[ball])];
  return () => {
    for (let ball = 0; ball < count; ball++) {
      x[ball] += vx[ball] / TICKS_PER_SECOND;
      y[ball] += vy[ball] / TICKS_PER_SECOND;
      if (Math.abs(x[ball]) > 630) vx[ball] = -vx[ball];
      if (Math.abs(y[ball]) > 350) vy[ball] = -vy[ball];
    }
  };
}

function tickCost(): Figure[] {
  const [few, many] = [1000, 10_000].map((balls) => steadyWorld({ balls }, 3000));
  const nanosecondsPerBall = (balls: number, tick: () => void) => (): number =>
    (1e6 * millisecondsOf(() => repeat(5e6 / balls, tick))) / 5e6;
  const [bare, atFew, atMany] = interleaved(15, [
    nanosecondsPerBall(10_000, bareLoop(10_000)),
    nanosecondsPerBall(1000, () => runTick(few)),
    nanosecondsPerBall(10_000, () => runTick(many)),
  ]);
  const cost = `${atMany.toFixed(1)} ns a ball`;
  return [
    {
      name: "A tick with 10,000 balls and two AIs",
      measured: `${cost}: ${times(atMany, bare)}`,
      baseline: `bare loop, ${bare.toFixed(1)} ns`,
      target: "≤ 12 ×",
      holds: atMany <= 12 * bare,
    },
    {
      name: "Cost per ball at 10,000",
      measured: `${cost}: ${times(atMany, atFew)}`,
      baseline: `at 1,000, ${atFew.toFixed(1)} ns`,
      target: "≤ 1.3 ×",
      holds: atMany <= 1.3 * atFew,
    },
  ];
}

/** A hundred blocks and bumpers all over the court, a quarter of them sliding up and down. */
function solidsCost(): Figure {
  const [empty, crowded] = [0, 1].map(() => steadyWorld({ balls: 10 }, 3000));
  const moving = Array.from({ length: 100 }, (_, index) => {
    const Position = { x: 100 * (index % 10) - 450, y: 68 * Math.floor(index / 10) - 306 };
    const Solid = { halfWidth: 8, halfHeight: 8, rounding: index % 2 ? 8 : 0 };
    return put(crowded, { Position, Solid, Look: {}, ...(index % 4 === 0 && { Velocity: { y: 40 } }) });
  }).filter((id) => crowded.has(id, "Velocity"));
  const microseconds = (world: World) => (): number =>
    millisecondsOf(() =>
      repeat(500, () => {
        repeat(60, () => runTick(world));
        for (const id of moving) crowded.components.Velocity.y[id] *= -1;
      }),
    ) / 30;
  const [none, hundred] = interleaved(15, [microseconds(empty), microseconds(crowded)]);
  return {
    name: "A tick with 10 balls and 100 solids",
    measured: `${hundred.toFixed(2)} µs: ${times(hundred, none)}`,
    baseline: `with no solids, ${none.toFixed(2)} µs`,
    target: "≤ 10 ×",
    holds: hundred <= 10 * none,
  };
}

function seeking(): Figure {
  const seekTime = (minutes: number): (() => number) => {
    const match = Match.start(setupWithRules(rulesFor(ENDLESS)), 1);
    const ticks = minutes * 60 * TICKS_PER_SECOND;
    repeat(ticks, () => match.step());
    const targets = Array.from({ length: 200 }, (_, key) => Math.floor(ticks * random(match.world, 0, key)));
    return () => median(targets.map((tick) => millisecondsOf(() => finish(match.seek(tick)))));
  };
  const [short, long] = interleaved(7, [seekTime(6), seekTime(60)]);
  return {
    name: "A seek in an hour's match",
    measured: `${long.toFixed(2)} ms: ${times(long, short)}`,
    baseline: `six minutes, ${short.toFixed(2)} ms`,
    target: "≤ 2 ×",
    holds: long <= 2 * short,
  };
}

function asking(): Figure[] {
  const ticks = 3600 * TICKS_PER_SECOND;
  const match = Match.start(setupWithRules(rulesFor(ENDLESS)), 1);
  const id = paddleOf(LEFT);
  match.act({ type: "edit", id, component: "PaddleControl", fields: { speedFactor: 1.01 } });
  repeat(ticks, () => match.step());
  const why =
    (component: string, field: string, entity = id) =>
    (): number =>
      millisecondsOf(() => finish(questions.why(match, { id: entity, component, field })));
  const [rerun, old, search] = interleaved(5, [
    () => millisecondsOf(() => finish(new Match(match.recording).seek(ticks))),
    why("PaddleControl", "speedFactor"),
    () =>
      millisecondsOf(() => finish(questions.find(match, ({ events }) => events.some(({ type }) => type === "goal")))),
  ]);
  const samples = Array.from({ length: 200 }, (_, key) => [
    millisecondsOf(() => finish(match.seek(Math.floor(ticks * random(match.world, 0, key))))),
    why("Position", "x", match.world.query("Ball")[0])(),
  ]);
  const [seek, recent] = [0, 1].map((column) => median(samples.map((sample) => sample[column])));
  return [
    {
      name: "`why`, for a change an hour ago",
      measured: `${old.toFixed(0)} ms: ${times(old, rerun)}`,
      baseline: `that hour again, ${rerun.toFixed(0)} ms`,
      target: "≤ 2 ×",
      holds: old <= 2 * rerun,
    },
    {
      name: "`find`, over an hour's match",
      measured: `${search.toFixed(0)} ms: ${times(search, rerun)}`,
      baseline: `that hour again, ${rerun.toFixed(0)} ms`,
      target: "≤ 2 ×",
      holds: search <= 2 * rerun,
    },
    {
      name: "`why`, for one in the last second",
      measured: `${recent.toFixed(2)} ms: ${times(recent, seek)}`,
      baseline: `a seek, ${seek.toFixed(2)} ms`,
      target: "≤ 5 ×",
      holds: recent <= 5 * seek,
    },
  ];
}

export async function measureSim(): Promise<Figure[]> {
  return [...tickCost(), solidsCost(), seeking(), ...asking()];
}
