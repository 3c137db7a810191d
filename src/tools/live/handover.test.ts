import { expect, test } from "vitest";
import { setupWithRules } from "../../../test/support/setups";
import { componentsOf } from "../../ecs/inspect";
import { assemble } from "../../match/assembly/assembly";
import { exportReplay } from "../../match/formats/replay";
import { hashWorld } from "../../match/hash";
import { finish } from "../../match/work";
import { push } from "../../sim/command";
import { advance, BALL, BLOCK, body, LEFT_PADDLE, newMatch, RIGHT_PADDLE } from "../../testing";
import { handOver, matchAtServe, playAgain } from "./handover";

const throughJson = (value) => JSON.parse(JSON.stringify(value));

function rerun(match, rules = match.world.rules, edit = (handover) => handover) {
  const handover = edit(throughJson(handOver(match)));
  const again = matchAtServe(handover, assemble(setupWithRules(rules)));
  return { again, refusals: playAgain(again, handover) };
}

test("the same code gives the same rally, edits and half a tick included", () => {
  const match = advance(newMatch({ mode: "arcade" }), 3000, push(0.5));
  match.act({ type: "spawn", components: { ...BLOCK, Position: { x: 100 } } });
  advance(match, 20);
  for (let system = 0; system < 4; system++) match.stepSystem(0, 0);
  match.act({ type: "edit", id: BALL, component: "Velocity", fields: { y: 5 } });
  const { again } = rerun(match);
  expect(again.firstTick).toBeGreaterThan(360);
  expect([again.moment, hashWorld(again.world)]).toEqual([match.moment, hashWorld(match.world)]);
  expect(() => exportReplay(again)).toThrow("The code changed");
});

test("a new tuning value reaches the rally, and the AI thinks afresh", () => {
  const match = advance(newMatch({ mode: "watch" }), 440);
  const { again } = rerun(match, { ...match.world.rules, serveSpeed: 300 });
  expect(again.world.tick).toBe(440);
  finish(again.seek(360));
  expect(body(again.world).speed).toBeCloseTo(300);
  const slow = { ...match.world.rules.skills[0], reactionTicks: 500 };
  const dozing = rerun(match, { ...match.world.rules, skills: [slow, slow] }).again;
  const reach = ({ world }) => Math.abs(body(world, LEFT_PADDLE).y) + Math.abs(body(world, RIGHT_PADDLE).y);
  expect([reach(match) > 0, reach(dozing)]).toEqual([true, 0]);
});

test("a component that the old code lacked arrives, and one that is gone is dropped", () => {
  const match = advance(newMatch(), 400);
  const { again, refusals } = rerun(match, undefined, (handover) => {
    for (const dump of [handover.fresh, handover.serve.entities]) {
      const ball = dump.find(([id]) => id === BALL)[1];
      ball.Gone = { size: 1 };
      delete ball.Look;
    }
    return { ...handover, actions: [{ type: "edit", id: BALL, component: "Gone", fields: {}, tick: 390 }] };
  });
  expect(componentsOf(again.world, BALL)).toEqual(componentsOf(match.world, BALL));
  expect(refusals).toEqual([expect.stringContaining("Gone")]);
});
