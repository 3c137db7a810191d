import { type Entry, enterRoom } from "../../src/online/connection";
import { OnlineMatch } from "../../src/online/online-match";
import { type Command, STILL } from "../../src/sim/command";
import type { GameEvent } from "../../src/sim/events";
import type { World } from "../../src/sim/world";

/** The game's own online client without a page, with a timer for its frames. */
export async function joinAs(url: string, entry: Entry, play: (world: World) => Command = () => STILL) {
  const room = await enterRoom(url, entry);
  const match = new OnlineMatch(room);
  const events: GameEvent[] = [];
  match.onEvent = (event) => events.push({ ...event });
  let last = performance.now();
  const frames = setInterval(() => {
    const now = performance.now();
    const { world } = match;
    if (world) match.advance((now - last) / 1000, () => client.play(world), STILL);
    last = now;
  }, 1000 / 60);
  const closed = new Promise<number>((resolve) => room.onLeave(resolve)).finally(() => clearInterval(frames));
  const client = {
    room,
    match,
    events,
    play,
    /** Resolves to the close code. */
    closed,
    async leave() {
      clearInterval(frames);
      room.reconnection.enabled = false;
      if (room.connection.isOpen) await room.leave();
    },
  };
  return client;
}
