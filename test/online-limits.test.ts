import { matchMaker } from "@colyseus/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { COURTS } from "../src/catalog/courts/index";
import { CLASSIC, newGame } from "../src/catalog/games";
import { PROTOCOL_VERSION } from "../src/match/formats/protocol";
import { connect } from "../src/scenes/online/connection";
import { goTo, push } from "../src/sim/command";
import { PREFABS } from "../src/testing";
import { enterRoom } from "./support/client";
import { until, useServer } from "./support/rooms";

const server = useServer(3);

async function post(path, body, headers = {}) {
  const response = await fetch(`${server.url}matchmake/${path}`, {
    method: "POST",
    headers: { "content-type": "application/json", ...headers },
    body,
  });
  return [response.status, (await response.json()).error];
}

const request = (parts = {}) => JSON.stringify({ version: PROTOCOL_VERSION, ...parts });
const gameWith = (parts) => request({ game: newGame(parts) });
const courtWith = (pieces) => gameWith({ pieces });

test.each([
  ["create/pong", '{"version":2,"rules":"versus"}', 426, /version 2 of the protocol.*Reload the page/],
  ["joinOrCreate/pong", request({ version: PROTOCOL_VERSION - 1 }), 426, /Reload the page/],
  ["joinById/NOPE", request({ version: PROTOCOL_VERSION + 1 }), 426, /Reload the page/],
  ["joinById/NOPE", request(), 410, /No room has that code/],
  ["reconnect/NOPE", '{"reconnectionToken":"x"}', 426, /Reload the page/],
  ["joinById/constructor", request(), 410, /No room has that code/],
  ["create/court", request(), 400, /Malformed request: it has no game/],
  ["joinOrCreate/pong", request({ rules: "levels" }), 400, /Malformed/],
  ["create/other", request(), 400, /Malformed/],
  ["create/court", courtWith(new Array(41).fill(PREFABS.block)), 400, /at most 40 pieces/],
  ["create/court", courtWith([PREFABS.ball]), 400, /no piece may have Ball/],
  ["create/court", courtWith([{ ...PREFABS.movingBlock, Velocity: { y: 601 } }]), 400, /Velocity.y may be at most 600/],
  ["create/court", courtWith([{ Position: {}, Solid: { halfWidth: 300, halfHeight: 300 } }]), 400, /a quarter/],
  ["create/court", courtWith([{ Moon: {} }]), 400, /Moon/],
  ["create/court", `{"pad":"${"x".repeat(132_096)}"}`, 413, /over 132096 bytes/],
  ["create/court", gameWith({ minigame: "breakout" }), 400, /Breakout can't be played online: it is a game for one/],
  ["create/court", gameWith({ options: { balls: 11 } }), 400, /at most 10 balls/],
  ["create/court", gameWith({ options: { court: "moon" } }), 400, /no court called "moon"/],
  ["create/court", gameWith({ minigame: "moon" }), 400, /Unknown minigame "moon"/],
  ["create/court", gameWith({ minigame: "foosball", options: { court: "gates" } }), 400, /no room for a court/],
  ["create/pong", "{", 400, /Malformed/],
  ["create/pong", `{"pad":"${"x".repeat(1024)}"}`, 413, /over 1024 bytes/],
])("a request to %s is refused with its cause (%#)", async (path, body, status, message) => {
  expect(await post(path, body)).toEqual([status, expect.stringMatching(message)]);
});

test("a made court is played online", async () => {
  const host = await server.join({ way: "invite", game: newGame({ pieces: COURTS.carnival }) });
  const code = host.room.roomId;
  const guest = await server.join({ way: "code", code });
  await until(() => expect(guest.match.confirmed?.world.tick).toBeGreaterThan(130));
  expect([guest.match.confirmed.world.rules.pieces, guest.disagreements]).toEqual([COURTS.carnival, 0]);
});

test("a room takes two players and eight spectators", async () => {
  const { code } = await server.pair();
  for (let count = 0; count < 8; count++) await server.join({ way: "code", code });
  await expect(server.join({ way: "code", code })).rejects.toThrow(/room is full/);
});

test("one client gets no more rooms than the limit, whatever address it claims, until it closes one", async () => {
  const invite = () => server.join({ way: "invite", game: CLASSIC });
  const [first] = [await invite(), await invite(), await invite()];
  await expect(invite()).rejects.toThrow(/3 rooms open/);
  expect(
    await post("create/court", request({ game: CLASSIC, owner: "other" }), { "x-forwarded-for": "127.0.0.9" }),
  ).toEqual([429, expect.any(String)]);
  await first.leave();
  await until(() => expect(matchMaker.stats.local.roomCount).toBe(2));
  await invite();
});

test.each([
  ["malformed", [Uint8Array.of(13, 0xdb, 255, 255, 255, 255)], 4002],
  ["oversized", [new Uint8Array(65)], 1009],
  ["too frequent", new Array(900).fill(Uint8Array.of(19)), 4002],
])("a client whose messages are %s is cut off, and other matches go on", async (_, frames, closeCode) => {
  const [{ guest }, other] = [await server.pair(), await server.pair()];
  const closed = new Promise((resolve) =>
    guest.room.connection.transport.ws.addEventListener("close", ({ code }) => resolve(code)),
  );
  for (const frame of frames) guest.room.connection.send(frame);
  expect(await closed).toBe(closeCode);
  const { tick } = other.host.match.confirmed.world;
  await until(() => expect(other.host.match.confirmed.world.tick).toBeGreaterThan(tick + 30));
});

test("no short frame at all upsets the room that it is sent to", async () => {
  const { host, code } = await server.pair();
  const frames = fc.tuple(fc.integer({ min: 9, max: 24 }), fc.uint8Array({ maxLength: 8 }));
  for (const [kind, rest] of fc.sample(frames, { seed: 6, numRuns: 8 })) {
    const spectator = await enterRoom(server.url, { way: "code", code });
    spectator.connection.send(Uint8Array.of(kind, ...rest));
    await spectator.leave();
  }
  const { tick } = host.match.confirmed.world;
  await until(() => expect(host.match.confirmed.world.tick).toBeGreaterThan(tick + 30));
});

test("no command moves a paddle over 6 units a tick, or moves the other one", async () => {
  const { host, guest, code } = await server.pair();
  const spectator = await server.join({ way: "code", code });
  const wild = [32_767, -32_768, goTo(360), goTo(-360), push(1), 33];
  const { Position, Previous } = host.match.confirmed.world.components;
  const strides = [];
  host.match.confirmed.onTick = () =>
    strides.push([2, 3].map((paddle) => Math.abs(Position.y[paddle] - Previous.y[paddle])));
  await until(() => {
    // Several at a time, too: more inputs buy no more movement.
    for (const { room } of [guest, guest, spectator]) {
      room.input().data.command = wild[strides.length % wild.length];
      room.input().send();
    }
    expect(strides.length).toBeGreaterThan(240);
  });
  expect(Math.max(...strides.map(([left]) => left))).toBe(0);
  const longest = Math.max(...strides.map(([, right]) => right));
  expect([longest > 0, longest < 6 + 1e-9]).toEqual([true, true]);
});

test("a room's code is no way in without its pass", async () => {
  const { host } = await server.pair();
  await expect(connect(server.url, { ...host.line.ticket, secret: "guess" })).rejects.toThrow(/No room has that code/);
});
