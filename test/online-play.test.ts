import { matchMaker } from "@colyseus/core";
import { expect, onTestFinished, test } from "vitest";
import { SCRIPTED_PLAYERS, scriptedPlayer } from "../bench/scripted-player";
import { ARCADE, CLASSIC, newGame } from "../src/catalog/games";
import { Message } from "../src/match/formats/protocol";
import { exportReplay } from "../src/match/formats/replay";
import { hashWorld } from "../src/match/hash";
import { fetchTicket } from "../src/scenes/online/connection";
import { push, STILL } from "../src/sim/command";
import { interceptY } from "../src/sim/physics/prediction";
import { scores } from "../src/testing";
import { playReplay } from "./support/play-replay";
import { skip, until, useServer } from "./support/rooms";
import { startSlowLine } from "./support/slow-line";

const server = useServer();

/** The server picks the seed, and with some of them two parked paddles rally for ever. */
const dodge = (paddle) => (world) => push(interceptY(world, world.query("Ball")[0], paddle) > 0 ? -1 : 1);

async function slowLine(...delay) {
  const line = await startSlowLine(server.port, ...delay);
  onTestFinished(() => line.stop());
  return line;
}

test("players and a late spectator end on the server's hash, which the replay has too; then a rematch", async () => {
  const { host, guest, code, room } = await server.pair(ARCADE);
  host.play = () => push(1);
  guest.play = () => push(-1);
  const hurry = (steps) => {
    for (let step = 0; step < steps && room.state.status === "playing"; step++) room.step();
  };
  await until(() => expect(room.relay.world.components.Position.y[2]).toBeGreaterThan(200));
  host.play = dodge(2);
  hurry(1000);
  const spectator = await server.join({ way: "code", code });
  await until(() => {
    hurry(200);
    expect([host, guest, spectator].map(({ match }) => match.confirmed?.isOver)).toEqual([true, true, true]);
  });

  const hash = hashWorld(room.relay.world);
  expect([host, guest, spectator].map(({ match }) => [match.side, hashWorld(match.world)])).toEqual([
    [0, hash],
    [1, hash],
    [-1, hash],
  ]);
  expect(playReplay(exportReplay(spectator.match.confirmed)).hash).toBe(hash);
  expect(Math.max(...scores(host.match.world))).toBe(21);

  for (const { room } of [spectator, host]) room.send(Message.ready);
  await until(() => expect(guest.room.state.seats[0].isReady).toBe(true));
  expect(room.state.status).toBe("over");
  guest.room.send(Message.ready);
  await until(() => expect(spectator.match.confirmed.isOver).toBe(false));
  expect(scores(spectator.match.world)).toEqual([0, 0]);
});

test("on a slow line the paddle answers at once, each hit sounds once, and goals wait for the server", async () => {
  const { host, guest } = await server.pair(CLASSIC, (await slowLine(150, 30)).url);
  const shownY = (held) => guest.match.advance(0.004, () => STILL, held).get(3).y;
  expect(shownY(push(1))).toBeGreaterThan(0);

  for (const [side, client] of [host, guest].entries()) {
    const player = scriptedPlayer({ ...SCRIPTED_PLAYERS.strong, misjudgement: 0, tremor: 3, reactionMs: 10 }, side);
    client.play = (world) => player(world) && player(world);
  }
  let confirmedHits = 0;
  const { confirmed } = guest.match;
  confirmed.onTick = () => {
    confirmedHits += confirmed.world.events.filter(({ type }) => type === "paddleHit").length;
  };
  await until(() => expect(confirmedHits).toBeGreaterThanOrEqual(3), 40_000);
  // The last may be predicted and not yet confirmed, or confirmed and not yet shown.
  expect([confirmedHits - 1, confirmedHits, confirmedHits + 1]).toContain(
    guest.events.filter(({ type }) => type === "paddleHit").length,
  );

  host.play = dodge(2);
  const totals = [];
  guest.play = (world) => {
    totals.push([world, confirmed.world].map((each) => scores(each)[0] + scores(each)[1]));
    return push(1);
  };
  const goalsBefore = guest.events.filter(({ type }) => type === "goal").length;
  await until(
    () => expect(guest.events.filter(({ type }) => type === "goal").length).toBeGreaterThan(goalsBefore),
    40_000,
  );
  expect(totals.filter(([shown, sure]) => shown > sure)).toEqual([]);
});

test.each([
  ["they look", ({ match }) => Object.assign(match, { isWatched: () => true }).readyIfWatched()],
  ["30 seconds have passed", ({ room }) => skip(room.roomId, 29)],
])("a match whose host is in another window waits until %s", async (_, end) => {
  const host = await server.join({ way: "invite", game: CLASSIC });
  host.match.isWatched = () => false;
  const guest = await server.join({ way: "code", code: host.room.roomId });
  await until(() => expect(guest.room.state.seats[1].isReady).toBe(true));
  await until(() => expect(guest.room.state.secondsLeft).toSatisfy((left) => left > 0 && left < 30));
  expect([guest.room.state.status, guest.match.confirmed]).toEqual(["waiting", undefined]);
  end(host);
  await until(() => expect(guest.match.confirmed?.world.tick).toBeGreaterThan(0));
});

test("a host chooses a court and spin, and the guest plays them", async () => {
  const host = await server.join({ way: "invite", game: newGame({ options: { court: "gates", spin: true } }) });
  const guest = await server.join({ way: "code", code: host.room.roomId });
  await until(() => expect(guest.match.confirmed?.world.tick).toBeGreaterThan(130));
  expect([guest.match.shown.query("Patrol").length, guest.match.shown.query("Spin").length]).toEqual([2, 1]);
});

test("a client whose world has drifted says so once, rebuilds it, and plays on", async () => {
  const { guest, room } = await server.pair();
  const told = [];
  guest.match.onDisagreement = (isRebuilding) => told.push(isRebuilding);
  guest.match.confirmed.world.components.Score.points[2] = 7;
  await until(() => expect(guest.match.confirmed.world.tick).toBeGreaterThan(260));
  expect([told, scores(guest.match.world), room.state.status]).toEqual([[true], [0, 0], "playing"]);
});

test("a client that can never agree is told to reload, and stops asking", async () => {
  const { guest, room } = await server.pair();
  const told = [];
  guest.match.onDisagreement = (isRebuilding) => told.push(isRebuilding);
  room.relay.world.components.Score.points[2] = 7;
  await until(() => expect(guest.match.confirmed.world.tick).toBeGreaterThan(400));
  expect(told).toEqual([true, false]);
});

test("quick match pairs seekers by rules, never with an invitation, and then takes spectators", async () => {
  const invited = await server.join({ way: "invite", game: CLASSIC });
  const seekers = await Promise.all(
    ["versus", "versus", "versus", "versus", "arcade"].map((rules) => server.join({ way: "quick", rules })),
  );
  const codes = seekers.map(({ room }) => room.roomId);
  expect(codes.map((code) => codes.filter((other) => other === code).length)).toEqual([2, 2, 2, 2, 1]);
  expect(codes).not.toContain(invited.room.roomId);
  await until(() => expect(seekers[0].room.state.status).toBe("playing"));
  const spectator = await server.join({ way: "code", code: codes[0] });
  await until(() => expect(spectator.match.world?.tick).toBeGreaterThan(30));
});

test("rooms are freed when they are empty or idle", async () => {
  const [leaver, waiter] = [
    await server.join({ way: "invite", game: CLASSIC }),
    await server.join({ way: "invite", game: CLASSIC }),
  ];
  const { host, room } = await server.pair();
  await leaver.leave();
  skip(waiter.room.roomId, 600);
  room.relay.lastActiveTick -= 120 * 120;
  for (const { ended } of [waiter, host]) expect(await ended).toContain("nobody was playing");
  await until(() => expect(matchMaker.stats.local.roomCount).toBe(0));
});

test("a seeker who never connects keeps no two others apart", async () => {
  const first = await server.join({ way: "quick", rules: "versus" });
  await fetchTicket(server.url, { way: "quick", rules: "versus" });
  const third = await server.join({ way: "quick", rules: "versus" });
  expect(third.room.roomId).toBe(first.room.roomId);
});
