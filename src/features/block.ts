import { defineFeature, sound } from "pong-ecs";

/** A Solid that mirrors the ball. Plain Pong's `collision` does the work. */
export default defineFeature({
  name: "block",
  prefabs: { block: { Position: {}, Solid: { halfWidth: 14, halfHeight: 60 }, Look: { bevel: 4 } } },
  kinds: { block: "Solid" },
  events: { blockHit: { sound: sound([-19, -12], 0.03, 0.8), sparks: { count: 4, speed: 340 } } },
});
