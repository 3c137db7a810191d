import { expect, test } from "vitest";
import { push } from "../../sim/command";
import { advance, newMatch } from "../../testing";
import { hashWorld } from "../hash";
import { stepOneSystem } from "./step-system";

const { schedule } = newMatch().world.assembly;

test("stepping through every system is one tick, and each reports only its own writes", () => {
  const [stepped, whole] = [advance(newMatch(), 400), advance(newMatch(), 400)];
  const steps = schedule.map(() => stepOneSystem(stepped, [push(1), 0]));
  expect(steps.map(({ system }) => system)).toEqual(schedule.map(({ name }) => name));
  expect(steps[0].changes).toEqual([{ id: 2, component: "PaddleControl", field: "command", from: 0, to: push(1) }]);
  expect(hashWorld(stepped.world)).toBe(hashWorld(advance(whole, 1, push(1)).world));
});

test("systems that are off are passed over, and with none on there is no step", () => {
  const match = newMatch();
  const turn = (system, enabled) => match.act({ type: "switch", system, enabled });
  for (const { name } of schedule) turn(name, name === "serve");
  expect([stepOneSystem(match, [0, 0]).system, match.world.tick, match.cursor]).toEqual(["serve", 1, 0]);
  turn("serve", false);
  expect(() => stepOneSystem(match, [0, 0])).toThrow(/Every sim system is off/);
});
