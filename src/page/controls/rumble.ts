import type { Presenter } from "../frame";
import type { Gamepads } from "./gamepads";

export function createRumble(gamepads: Gamepads): Presenter<"rumble"> {
  return {
    name: "rumble",
    about: "Taps the gamepad of a player who hits the ball, and thuds for one who lets it by.",
    reads: [],
    hear({ type, side }, { localSides }): void {
      for (const local of localSides) {
        const player = localSides.length === 1 ? "lone" : local;
        if (type === "paddleHit" && side === local) gamepads.rumble(player, 0.35, 50);
        if (type === "goal" && side !== local) gamepads.rumble(player, 0.9, 220);
      }
    },
  };
}
