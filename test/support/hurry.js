import { matchMaker } from "@colyseus/core";

// Loaded into a server's process, so that a test can have a match's next steps now instead of waiting for them.
process.on("message", ({ code, steps }) => {
  const room = matchMaker.getLocalRoomById(code);
  for (let step = 0; step < steps && room.state.status === "playing"; step++) room.step();
});
