import { once } from "node:events";
import { setTimeout } from "node:timers/promises";
import { ARCADE } from "../src/catalog/games";
import { type Input, Message, STEPS_PER_SECOND } from "../src/match/formats/protocol";
import type { PongRoom } from "../src/scenes/online/connection";
import { goTo } from "../src/sim/command";
import { TICKS_PER_SECOND } from "../src/sim/court";
import { enterRoom } from "../test/support/client";
import { type GameServer, startGameServer } from "../test/support/game-server";
import type { Figure } from "./figure";

const PROMISED_MATCHES = 100;
const ROUNDS = 5;
const HEAVIER_LOADS = [150, 200, 300, 400, 600, 800];
/** Shorter than the shortest match, so that none ends while it is timed. */
const WATCH_MS = 8000;
const FULL_RATE = 0.99 * TICKS_PER_SECOND;

interface Round {
  /** Ticks a second in the slowest match. */
  rate: number;
  /** Commands a second that each client managed to send. */
  sent: number;
  cpuShare: number;
  rss: number;
  heapAfter: number;
}

async function probe({
  child,
}: GameServer): Promise<{ heap: number; rss: number; cpuBefore: number; cpuAfter: number }> {
  child.send("probe");
  return (await once(child, "message"))[0];
}

/** These clients send a moving command at full rate and run no sim, to leave the machine to the server. */
async function playRound(server: GameServer, matches: number): Promise<Round> {
  const seat = (room: PongRoom): PongRoom => {
    room.onStateChange(({ status, seats }) => {
      const isFull = [...seats].every(({ isConnected }) => isConnected);
      if (isFull && (status === "waiting" || status === "over")) room.send(Message.ready);
    });
    return room;
  };
  const pairs = await Promise.all(
    Array.from({ length: matches }, async (_, index) => {
      await setTimeout(4 * index);
      const host = seat(await enterRoom(server.url, { way: "invite", game: ARCADE }));
      return [host, seat(await enterRoom(server.url, { way: "code", code: host.roomId }))];
    }),
  );
  const inputs = pairs.flat().map((room) => room.input<Input>());
  const started = performance.now();
  let sends = 0;
  const sender = setInterval(() => {
    if (sends >= ((performance.now() - started) / 1000) * STEPS_PER_SECOND) return;
    sends++;
    for (const [index, input] of inputs.entries()) {
      input.data.command = goTo(300 * Math.sin(sends / 40 + index));
      input.send();
    }
  }, 2);

  const before = await probe(server);
  await setTimeout(1000);
  // By the server's clock, which comes with each patch, so that a busy client cannot skew the rate.
  const read = (): number[][] => pairs.map(([host]) => [host.state.tick, host.clock.lastServerTime()]);
  const first = read();
  await setTimeout(WATCH_MS);
  const rates = read().map(([tick, time], index) => (1000 * (tick - first[index][0])) / (time - first[index][1] || 1));
  const elapsed = performance.now() - started;
  const after = await probe(server);
  clearInterval(sender);
  await Promise.all(pairs.flat().map((room) => room.leave()));
  await setTimeout(1500);
  const cpuShare = (after.cpuBefore - before.cpuAfter) / 1000 / elapsed;
  return {
    rate: Math.min(...rates),
    sent: (1000 * sends) / elapsed,
    cpuShare,
    rss: after.rss / 1e6,
    heapAfter: (await probe(server)).heap / 1e6,
  };
}

export async function measureCapacity(): Promise<Figure[]> {
  const command = [process.execPath, "--expose-gc", "--import", "./bench/server-probe.js", "lib/cli.js"];
  const server = await startGameServer({ ROOMS_PER_CLIENT: "10000" }, command);
  const describe = ({ rate, sent, cpuShare, rss }: Round): string =>
    `${rate.toFixed(1)} ticks/s, ${(100 * cpuShare).toFixed(0)}% of a core, ${rss.toFixed(0)} MB, ${sent.toFixed(0)} commands/s a client`;
  try {
    const rounds: Round[] = [];
    for (let round = 0; round < ROUNDS; round++) rounds.push(await playRound(server, PROMISED_MATCHES));
    const [first, last] = [rounds[0], rounds[ROUNDS - 1]];
    const slowest = rounds.toSorted((a, b) => a.rate - b.rate)[0];
    const baseline = `${TICKS_PER_SECOND} ticks/s`;
    const figures: Figure[] = [
      {
        name: `The slowest of ${PROMISED_MATCHES} matches, in ${ROUNDS} rounds`,
        measured: describe(slowest),
        baseline,
        target: "≥ 99%",
        holds: slowest.rate >= FULL_RATE,
      },
      {
        name: `The server's heap after round ${ROUNDS}`,
        measured: `${last.heapAfter.toFixed(1)} MB`,
        baseline: `after round 1, ${first.heapAfter.toFixed(1)} MB`,
        target: "within 10%",
        holds: last.heapAfter <= 1.1 * first.heapAfter,
      },
    ];
    for (const matches of HEAVIER_LOADS) {
      // Past what the machine can do, some clients time out.
      const round = await playRound(server, matches).catch(() => undefined);
      const measured = round ? describe(round) : "not every client could connect";
      figures.push({ name: `The slowest of ${matches} matches`, measured, baseline, target: "–" });
      if (!round || round.rate < FULL_RATE || round.sent < 0.95 * STEPS_PER_SECOND) break;
    }
    return figures;
  } finally {
    await server.stop();
  }
}
