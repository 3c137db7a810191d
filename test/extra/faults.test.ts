import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { newGame } from "../../src/catalog/games";
import { hashWorld } from "../../src/match/hash";
import { fetchTicket } from "../../src/scenes/online/connection";
import { push } from "../../src/sim/command";
import { NOBODY } from "../../src/sim/court";
import { interceptY } from "../../src/sim/physics/prediction";
import { random } from "../../src/sim/random";
import { paddleOf } from "../../src/sim/state";
import { joinAs } from "../support/client";
import { startGameServer } from "../support/game-server";
import { startRedis } from "../support/redis";
import { until } from "../support/rooms";
import { startSlowLine } from "../support/slow-line";

const SEED = Number(process.env.SEED ?? 12);
const MATCHES = 6;
const FAULTS_EACH = 4;

/** Each lasts for less than a match waits, and a player's together for less than the allowance. */
const FAULTS = {
  async cut({ line }, ms) {
    line.cut();
    await sleep(ms);
    line.mend();
  },
  silence: ({ line }) => line.swallow(),
  async stall({ line }, ms) {
    line.isStalled = true;
    await sleep(ms);
    line.isStalled = false;
  },
  async cutTwice(player, ms) {
    await FAULTS.cut(player, ms / 2);
    player.line.cutsAtHandshake = true;
    await until(() => expect(player.line.isCut).toBe(true));
    await FAULTS.cut(player, ms / 2);
  },
  async reload(player, ms) {
    const { ticket } = player.client.line;
    player.client.vanish();
    await sleep(ms);
    player.client = await enter(player.line, { way: "code", code: ticket.roomId }, ticket);
  },
};

/** A player who steps aside from every ball, so that the match ends. */
async function enter(line, entry, ticket?) {
  // Every room is on the one process, and its address would go round the line.
  const client = await joinAs(line.url, entry, {
    ...(ticket ?? (await fetchTicket(line.url, entry))),
    publicAddress: undefined,
  });
  client.play = (world) => push(interceptY(world, world.query("Ball")[0], paddleOf(client.match.side)) > 0 ? -1 : 1);
  onTestFinished(() => client.leave());
  return client;
}

test("through random faults nobody forfeits, each pair ends on the server's hash, and no room is left", {
  timeout: 300_000,
}, async () => {
  const redis = await startRedis();
  const server = await startGameServer({ REDIS_URL: redis.url });
  onTestFinished(() => server.stop());
  const pairs = [];
  for (let match = 0; match < MATCHES; match++) {
    const lines = [await startSlowLine(server.port, 60, 20), await startSlowLine(server.port, 150, 30)];
    onTestFinished(() => lines.forEach((line) => void line.stop()));
    const host = await enter(lines[0], {
      way: "invite",
      game: newGame({ options: match % 2 ? { court: "carnival", spin: true } : {} }),
    });
    const guest = await enter(lines[1], { way: "code", code: host.room.roomId });
    pairs.push([host, guest].map((client, side) => ({ client, line: lines[side] })));
  }

  const roll = (stream, key) => random({ seed: SEED, tick: 0 }, stream, key);
  const thrown = new Set();
  const harass = async (player, index) => {
    for (let turn = 0; turn < FAULTS_EACH; turn++) {
      const key = index * FAULTS_EACH + turn;
      const [name, fault] = Object.entries(FAULTS)[Math.floor(roll(1, key) * 5)];
      await sleep(500 + 3000 * roll(2, key));
      thrown.add(name);
      await fault(player, 4000 * roll(3, key));
    }
  };
  const outages = async () => {
    for (const ms of [12_000, 0]) {
      await redis.stop();
      await sleep(ms);
      await redis.start();
      await sleep(4000);
    }
  };
  await Promise.all([...pairs.flat().map(harass), outages()]);
  expect(thrown.size).toBe(5);

  await until(
    () =>
      expect(
        pairs.flat().filter(({ client }) => client.room.state.status !== "over" || client.line.status !== "up"),
      ).toHaveLength(0),
    200_000,
  );
  for (const pair of pairs) {
    // A newcomer is sent the server's own commands, whole.
    const witness = await joinAs(server.url, { way: "code", code: pair[0].client.room.roomId });
    const endings = [witness, ...pair.map(({ client }) => client)].map(({ room, match }) => [
      room.state.forfeiter,
      match.world.tick,
      hashWorld(match.world),
    ]);
    expect(endings).toEqual(Array(3).fill([NOBODY, witness.room.state.tick, hashWorld(witness.match.world)]));
    expect(pair.map(({ client }) => client.disagreements)).toEqual([0, 0]);
    for (const client of [witness, ...pair.map((player) => player.client)]) client.leave();
  }
  await until(async () => expect(await server.health()).toEqual({ status: "ok", rooms: 0, clients: 0 }));
});
