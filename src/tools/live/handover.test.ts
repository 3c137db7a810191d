import { expect, test } from "vitest";
import { openMoment, parseMoment } from "../../match/formats/open-moment";
import { exportReplay } from "../../match/formats/replay";
import { hashWorld } from "../../match/hash";
import { finish } from "../../match/work";
import { push } from "../../sim/command";
import { advance, BALL, BLOCK, newMatch } from "../../testing";
import { handOver, playAgain } from "./handover";

function carried(match) {
  const handover = JSON.parse(JSON.stringify(handOver(match)));
  const opened = openMoment(parseMoment(handover.text), expect.unreachable);
  playAgain(opened, handover);
  return opened.match;
}

test("the same code gives the same rally, edits and half a tick included", () => {
  const match = advance(newMatch({ mode: "arcade" }), 3000, push(0.5));
  match.act({ type: "spawn", components: { ...BLOCK, Position: { x: 100 } } });
  advance(match, 20);
  for (let system = 0; system < 4; system++) match.stepSystem(push(-1), 0);
  match.act({ type: "edit", id: BALL, component: "Velocity", fields: { y: 5 } });
  const again = carried(match);
  expect(again.firstTick).toBeGreaterThan(360);
  expect([again.moment, hashWorld(again.world)]).toEqual([match.moment, hashWorld(match.world)]);
  expect(() => exportReplay(again)).toThrow("The code changed");
});

test("from the past, the recorded future comes too", () => {
  const match = advance(newMatch({ mode: "watch" }), 2500);
  const end = hashWorld(match.world);
  finish(match.goTo({ tick: 400, cursor: 3 }));
  const again = carried(match);
  expect([again.moment, hashWorld(again.world)]).toEqual([match.moment, hashWorld(match.world)]);
  finish(again.seek(2500));
  expect(hashWorld(again.world)).toBe(end);
});
