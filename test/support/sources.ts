import * as kit from "../../src/kit/index";

const feature = (parts, top = "") =>
  `import { colour, defineFeature, LEFT, paddleOf, real } from "pong-ecs";\n${top}\nexport default defineFeature({${parts}});`;

/** Features that reach into what is already there, as plain JavaScript. */
export const SOURCES_UNDER_TEST = {
  pink: feature(`name:"pink", adds: { ball: { Look: { colour: colour("pink") } } }`),
  kick900: feature(`name: "kick", adds: { paddle: { Kick: { speed: 900 } } }`),
  kick1400: feature(`name: "kick", adds: { paddle: { Kick: { speed: 1400 } } }`, `const preset = { name: "gentle" };`),
  tagger: feature(`name: "tagger", components: { Tag: { size: real(0, 9, 1) } },
    setUp(world) {
      for (const id of world.query("Solid")) world.attach(id, "Tag");
      world.spawn({ Position: { y: 300 }, Look: { size: 7 } });
    }`),
  swapper: feature(`name: "swapper",
    setUp(world) {
      world.attach(paddleOf(LEFT), "Cushion");
      world.detach(paddleOf(LEFT), "Look");
    }`),
  block: feature(`name: "block", setUp(world) { world.spawn({ Position: { y: -300 }, Look: { size: 8 } }); }`),
  breeze: feature(
    `name: "breeze", options: { breeze: "Breeze" }, components: { Sail: {} }, adds: { when: ["breeze"], ball: { Sail: {} } }`,
  ),
  peg: feature(`name: "peg", components: { Peg: {} }, prefabs: { peg: { Position: {}, Peg: {}, Look: {} } }`),
};

/** The same feature as the package or src/features/ would have it. */
export function builtInFrom(text) {
  const body = text.replace(/^import (.*) from "pong-ecs"/, "const $1 = kit").replace("export default", "return");
  return new Function("kit", body)(kit);
}
