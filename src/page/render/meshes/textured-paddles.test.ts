import { Scene, Texture, TextureLoader } from "three";
import { expect, test, vi } from "vitest";
import { edit, LEFT_PADDLE, newGame, RIGHT_PADDLE } from "../../../testing";
import { texturedPaddles } from "./textured-paddles";

test("each paddle has one mesh, which follows it and leaves with it", () => {
  vi.spyOn(TextureLoader.prototype, "load").mockReturnValueOnce(new Texture());
  const [scene, world] = [new Scene(), newGame()];
  const update = texturedPaddles(scene);
  const shown = () => {
    update({ world, alpha: 1, placed: new Map() });
    return scene.children.map(({ position, scale }) => [position.x, position.y, scale.y]);
  };
  expect(shown()).toEqual([
    [-576, 0, 50],
    [576, 0, 50],
  ]);
  edit(world, LEFT_PADDLE, "Position", { y: 120 });
  world.detach(RIGHT_PADDLE, "Solid");
  expect(shown()).toEqual([[-576, 120, 50]]);
});
