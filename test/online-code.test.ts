import { expect, test } from "vitest";
import { bundleGuest } from "../scripts/macros.cjs";
import { newGame } from "../src/catalog/games";
import { checkForOnline } from "../src/match/formats/online-game";
import { Message } from "../src/match/formats/protocol";
import { exportReplay } from "../src/match/formats/replay";
import { hashWorld } from "../src/match/hash";
import { startSandbox } from "../src/sandbox/compile";
import { fetchTicket } from "../src/scenes/online/connection";
import { STILL, withButtons } from "../src/sim/command";
import { playReplay } from "./support/play-replay";
import { until, useServer } from "./support/rooms";

await startSandbox(bundleGuest());
const server = useServer();

/** Whoever holds the button wins. One system faults on the way. */
const DUEL = newGame({
  code: [
    `import { defineFeature, NOBODY, SIDES } from "pong-ecs";
export default defineFeature({
  name: "duel",
  minigame: { title: "Duel", hint: "Draw.", players: 2 },
  buttons: { draw: "Draw" },
  systems: [{ name: "jam", after: "movement", queries: {}, writes: [], run(world) { if (world.tick > 30) null.x; } }],
  winner: (world) => SIDES.find((side) => world.held(side, "draw")) ?? NOBODY,
});`,
  ],
});
const draw = () => withButtons(STILL, 1);
const ended = (...clients) => until(() => expect(clients.filter(({ match }) => !match.hasEnded)).toEqual([]));
const hurry = (room, steps) => {
  for (let step = 0; step < steps; step++) room.step();
};

test("a game with code: a look first, a fault alike, a return, a spectator, one end, a replay and a rematch", async () => {
  const { host, guest, code, room } = await server.pair(DUEL);
  expect([host.approved, guest.approved, room.relay.world]).toEqual([[], [DUEL], undefined]);
  hurry(room, 200);
  await until(() => expect(guest.match.confirmed.world.tick).toBeGreaterThan(400));
  const { confirmed } = guest.match;
  guest.line.suspend();
  await until(() => expect(room.state.status).toBe("held"));
  await guest.line.open();
  await until(() => expect(room.state.status).toBe("playing"));
  expect([guest.match.confirmed === confirmed, guest.approved.length]).toEqual([true, 1]);

  const spectator = await server.join({ way: "code", code });
  guest.play = draw;
  await ended(host, guest, spectator);
  const ends = [host, guest, spectator].map(({ match: { confirmed }, room }) => ({
    hash: hashWorld(confirmed.world),
    replayed: playReplay(exportReplay(confirmed)).hash,
    winner: confirmed.world.components.MatchState.winner[1],
    off: [...confirmed.world.off],
    dispute: room.state.dispute,
  }));
  const { hash } = ends[0];
  expect(ends).toEqual(Array(3).fill({ hash, replayed: hash, winner: 1, off: ["jam"], dispute: "" }));

  guest.play = () => STILL;
  host.play = draw;
  for (const client of [host, guest]) client.room.send(Message.ready);
  await until(() => expect(host.match.hasEnded).toBe(false));
  hurry(room, 200);
  await ended(host, guest);
  expect([guest.match.world.components.MatchState.winner[1], room.state.dispute]).toEqual([0, ""]);
});

test.each([
  ["has another world", "disagreed", ({ match }) => match.confirmed.world.components.Score.points.fill(3)],
  ["reports a false end", "disagreed", ({ room }) => room.send(Message.report, `1 ${"0".repeat(16)} 1`)],
  ["reports nothing", "silent", ({ match }) => Object.assign(match, { report() {} })],
])("a page that %s ends the match for both", async (_, dispute, spoil) => {
  const { host, guest, room } = await server.pair(DUEL);
  await until(() => expect(guest.match.confirmed.world.tick).toBeGreaterThan(1));
  spoil(guest);
  await until(() => {
    hurry(room, 30);
    expect([host, guest].map(({ match, room }) => match.hasEnded && room.state.dispute)).toEqual([dispute, dispute]);
  });
  expect(playReplay(exportReplay(host.match.confirmed)).hash).toBe(hashWorld(host.match.confirmed.world));
});

test("the server passes on code that it could not parse", async () => {
  const game = newGame({ code: ["} not code {"] });
  expect(await fetchTicket(server.url, { way: "invite", game })).toMatchObject({ hasCode: true });
});

test("a game over the limit is refused before it is sent, and one under it gets a room", async () => {
  const sized = (count) => newGame({ title: "Big", code: Array(count).fill("/".repeat(39_000)) });
  expect(() => checkForOnline(sized(4))).toThrow("it is 153 KB, and a room's game may be at most 128 KB");
  expect(await fetchTicket(server.url, { way: "invite", game: sized(3) })).toMatchObject({ hasCode: true });
});

test("a setUp that fails with the room's seed ends the stay for both, and says why", async () => {
  const code = [`export default { name: "odd", setUp() { null.x; } };`];
  const host = await server.join({ way: "invite", game: newGame({ code }) });
  const guest = await server.join({ way: "code", code: host.room.roomId });
  for (const { ended } of [host, guest]) expect(await ended).toContain("code failed as the match began");
});

test("a game for one that its code makes a game for two gets a room", async () => {
  const game = newGame({ minigame: "squash", code: ["// Only a page can read this."] });
  expect(await fetchTicket(server.url, { way: "invite", game })).toMatchObject({ hasCode: true });
});
