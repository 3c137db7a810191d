import { expect, test } from "vitest";
import { CLASSIC } from "../catalog/games";
import { applyAction } from "../match/actions/actions";
import { push } from "../sim/command";
import { Referee } from "./referee";

function buffer(commands: number[]) {
  return {
    get size() {
      return commands.length;
    },
    next: () => (commands.length > 0 ? { command: commands.shift() } : undefined),
    take: (count) => commands.splice(0, count),
  };
}

test("a late input leaves the last command in force", () => {
  const referee = new Referee(CLASSIC);
  const inputs = [buffer([push(1)]), buffer([])];
  for (let step = 0; step < 3; step++) referee.step(inputs);
  expect([referee.world.tick, referee.world.commands[0]]).toEqual([6, push(1)]);
});

test("the backlog from a stall is cut to the cushion within two seconds", () => {
  const referee = new Referee(CLASSIC);
  const commands: number[] = [];
  const inputs = [buffer(commands), buffer([])];
  referee.step(inputs);
  commands.push(...new Array(25).fill(0));
  for (let step = 0; step < 120; step++) {
    commands.push(0);
    referee.step(inputs);
  }
  expect(commands.length).toBeLessThanOrEqual(3);
});

test("a goal counts as activity, though nobody has moved", () => {
  const referee = new Referee(CLASSIC);
  const { world } = referee;
  const inputs = [buffer([]), buffer([])];
  while (world.tick < 400) referee.step(inputs);
  expect(referee.lastActiveTick).toBe(0);
  applyAction(world, { type: "edit", id: 4, component: "Position", fields: { x: 660 } });
  referee.step(inputs);
  expect(referee.lastActiveTick).toBe(401);
});
