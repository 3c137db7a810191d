import { setTimeout } from "node:timers/promises";
import { Message } from "../src/online/protocol";
import type { Side } from "../src/sim/court";
import type { World } from "../src/sim/world";
import { joinAs } from "../test/support/client";
import { startGameServer } from "../test/support/game-server";
import { startSlowLine } from "../test/support/slow-line";
import type { Figure } from "./figure";
import { SCRIPTED_PLAYERS, scriptedPlayer } from "./scripted-player";

const MATCHES = 12;
const RETURNS = 1000;
const GIVE_UP_MS = 300_000;
/** A confirmed return this near in time to one that the player saw is the same return. */
const SAME_RETURN_TICKS = 30;
/** IPv4 and TCP headers, with timestamps. */
const HEADER_BYTES = 52;

type Client = Awaited<ReturnType<typeof joinAs>>;

/** Has a scripted player take the seat, and checks each return that it sees against the confirmed match. */
function playAndCompare(client: Client, verdicts: boolean[]): void {
  const { match, room } = client;
  let player: ReturnType<typeof scriptedPlayer> | undefined;
  let [seen, confirmed]: number[][] = [[], []];
  const isOwnReturn = ({ type, side }: { type: string; side: number }): boolean =>
    type === "paddleHit" && side === match.side;

  client.play = (world: World): number => {
    player ??= scriptedPlayer(SCRIPTED_PLAYERS.strong, match.side as Side);
    // Its delay line counts ticks, and a command lasts two.
    player(world);
    return player(world);
  };
  match.onEvent = (event): void => {
    const { world } = match;
    // A return that first turns up in the confirmed world was never predicted, and would agree by definition.
    if (world && isOwnReturn(event) && world !== match.confirmed?.world && world.events.list().includes(event))
      seen.push(world.tick);
  };
  match.onBegin = (begun): void => {
    [seen, confirmed, player] = [[], [], undefined];
    begun.onTick = (): void => {
      if (begun.world.events.list().some(isOwnReturn)) confirmed.push(begun.world.tick);
      while (seen.length > 0 && (begun.isOver || seen[0] + SAME_RETURN_TICKS < begun.world.tick)) {
        const tick = seen.shift() ?? 0;
        verdicts.push(confirmed.some((each) => Math.abs(each - tick) <= SAME_RETURN_TICKS));
      }
    };
  };
  match.onChange = (): void => {
    if (room.state.status === "over" && !room.state.seats[match.side].isReady) room.send(Message.ready);
  };
}

export async function measureLatency(): Promise<Figure[]> {
  const server = await startGameServer();
  const line = await startSlowLine(server.port, 150, 30);
  const clients: Client[] = [];
  const verdicts: boolean[] = [];
  try {
    for (let match = 0; match < MATCHES; match++) {
      const host = await joinAs(line.url, { way: "invite", rules: match % 2 ? "arcade" : "versus" });
      playAndCompare(host, verdicts);
      const guest = await joinAs(line.url, { way: "code", code: host.room.roomId });
      playAndCompare(guest, verdicts);
      clients.push(host, guest);
    }
    Object.assign(line, { bytes: { up: 0, down: 0 }, packets: { up: 0, down: 0 } });
    const started = performance.now();
    while (verdicts.length < RETURNS && performance.now() - started < GIVE_UP_MS) await setTimeout(200);

    const playerMilliseconds = (performance.now() - started) * clients.length;
    const rates = (["up", "down"] as const).map(
      (way) => (line.bytes[way] + HEADER_BYTES * line.packets[way]) / playerMilliseconds,
    );
    const payloads = (["up", "down"] as const).map((way) => line.bytes[way] / playerMilliseconds);
    const describe = ([up, down]: number[]): string => `${up.toFixed(1)} up, ${down.toFixed(1)} down`;
    const agreed = verdicts.filter(Boolean).length;
    return [
      {
        name: "Returns that the server agrees with, at 150 ± 30 ms",
        measured: `${agreed}: ${((100 * agreed) / verdicts.length).toFixed(1)}%`,
        baseline: `${verdicts.length} seen`,
        target: "≥ 99%",
        holds: verdicts.length >= RETURNS && agreed >= 0.99 * verdicts.length,
      },
      {
        name: "KB/s a player, with TCP/IP headers",
        measured: describe(rates),
        baseline: `without, ${describe(payloads)}`,
        target: "< 6 each way",
        holds: Math.max(...rates) < 6,
      },
    ];
  } finally {
    await Promise.all(clients.map((client) => client.leave()));
    line.stop();
    await server.stop();
  }
}
