import { describe, expect, test } from "vitest";
import { componentsOf } from "../../ecs/inspect";
import { FEATURES } from "../../features/index";
import { openReplay } from "../../match/formats/open-replay";
import { exportReplay } from "../../match/formats/replay";
import { hashWorld } from "../../match/hash";
import { finish } from "../../match/work";
import { advance, newGame, newMatch, run } from "../../testing";
import { rulesFor } from "../modes";
import { COURT_NAMES, COURTS } from "./index";

describe.each(COURT_NAMES)("%s", (court) => {
  const picture = (world, way) =>
    world
      .query("Look", "Position")
      .filter((id) => id >= world.assembly.ids.pieces[0])
      .map((id) =>
        JSON.stringify(componentsOf(world, id), (key, value) => (key === "x" || key === "y" ? way * value + 0 : value)),
      )
      .sort();

  test("looks the same from both ends, before and after its pieces have moved", () => {
    const world = newGame({ court, features: FEATURES });
    for (const ticks of [0, 350]) {
      run(world, ticks);
      expect(picture(world, 1)).toHaveLength(COURTS[court].length);
      expect(picture(world, -1)).toEqual(picture(world, 1));
    }
  });

  test("is in its replay, which opens and plays again once the court has gone", () => {
    const match = advance(newMatch({ mode: "watch", court, spin: true, powerUps: true }), 1500);
    const text = exportReplay(match).replace(`"court":"${court}"`, '"court":"gone"');
    const { world } = finish(openReplay(text));
    expect(hashWorld(world)).toBe(hashWorld(match.world));
    expect(rulesFor(world.rules).pieces).toEqual(COURTS[court]);
  });
});

test("a replay whose court holds nonsense is refused with the reason", () => {
  const file = JSON.parse(exportReplay(newMatch({ court: "bricks" })));
  file.rules.pieces[0].Solid.halfWidth = -1;
  expect(() => finish(openReplay(JSON.stringify(file)))).toThrow("Solid.halfWidth must be");
});
