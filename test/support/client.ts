import type { Vector } from "../../src/kit/geometry";
import { Message, type Ticket } from "../../src/match/formats/protocol";
import { connect, type Entry, fetchTicket } from "../../src/scenes/online/connection";
import type { OnlineMatch } from "../../src/scenes/online/online-match";
import { RoomConnection } from "../../src/scenes/online/room-connection";
import { type Command, STILL } from "../../src/sim/command";
import type { GameEvent } from "../../src/sim/events";
import type { World } from "../../src/sim/world";

/** The game's own online client without a page, with a timer for its frames. Rejects as the page would be told. */
export async function joinAs(url: string, entry: Entry, ticket?: Ticket) {
  const line = new RoomConnection(url, entry, ticket);
  const { promise: ended, resolve: end } = deferred<string>();
  const { promise: connected, resolve: welcome } = deferred<undefined>();
  const client = {
    line,
    get match() {
      return line.match as OnlineMatch;
    },
    get room() {
      return client.match.room;
    },
    events: [] as GameEvent[],
    /** The games with code that it was shown before it took a seat. */
    approved: [] as unknown[],
    /** How often its world has missed one of the server's hashes. */
    disagreements: 0,
    play: (_world: World): Command => STILL,
    afterFrame: (_placed: ReadonlyMap<number, Vector>, _seconds: number) => {},
    /** Resolves to the reason that the player is given. */
    ended,
    leave() {
      clearInterval(frames);
      line.leave();
    },
    /** As a tab that is closed. */
    vanish() {
      clearInterval(frames);
      line.suspend();
    },
  };
  let last = performance.now();
  const frames = setInterval(() => {
    const seconds = (performance.now() - last) / 1000;
    const world = line.match?.world;
    last += 1000 * seconds;
    if (world)
      client.afterFrame(
        client.match.advance(seconds, () => client.play(world), STILL),
        seconds,
      );
  }, 1000 / 60);
  line.onConnection = (match) => {
    match.onEvent = (event) => client.events.push({ ...event });
    match.onDisagreement = () => client.disagreements++;
    welcome(undefined);
  };
  line.onEnd = (reason) => {
    clearInterval(frames);
    end(reason);
  };
  line.approve = async (game) => void client.approved.push(game);
  line.open();
  const refusal = await Promise.race([connected, ended]);
  if (refusal) throw new Error(refusal);
  return client;
}

export type Client = Awaited<ReturnType<typeof joinAs>>;

/** A bare connection, which says that it has arrived and does nothing else. */
export async function enterRoom(url: string, entry: Entry) {
  const room = await connect(url, await fetchTicket(url, entry));
  room.onMessage("*", (type) => type === Message.seat && room.send(Message.seat));
  return room;
}

function deferred<Value>() {
  let resolve: (value: Value) => void = () => {};
  const promise = new Promise<Value>((settle) => {
    resolve = settle;
  });
  return { promise, resolve };
}
