import { expect, test } from "vitest";
import { real } from "./fields";
import { EcsWorld } from "./world";

const create = () => new EcsWorld({ Size: { value: real(0, 9, 3) }, Tag: {} }, 10);

test("an entity can be made under any free id, in any order, and starts with nothing", () => {
  const world = create();
  for (const id of [7, 2, 9]) world.create(id);
  world.add(2, "Size");
  world.despawn(2);
  expect([world.query(), world.exists(2), world.exists(3)]).toEqual([[7, 9], false, false]);
  world.create(2);
  expect([world.query(), world.has(2, "Size"), world.components.Size.value[2]]).toEqual([[2, 7, 9], false, 0]);
});

test("a query is in order of id and up to date, and a list that it has given never changes", () => {
  const world = create();
  for (const id of [5, 1, 3]) world.create(id);
  for (const id of [5, 1, 3]) world.add(id, "Size");
  const before = world.query("Size", "!Tag");
  world.add(1, "Tag");
  world.despawn(5);
  expect([before, world.query("Size", "!Tag")]).toEqual([[1, 3, 5], [3]]);
  world.remove(1, "Tag");
  expect(world.query("Size", "!Tag")).toEqual([1, 3]);
  expect(() => world.query("Sise")).toThrow('"Sise"');
});
