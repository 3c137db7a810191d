import { expect, onTestFinished, test, vi } from "vitest";
import { CLASSIC } from "../src/catalog/games";
import { push } from "../src/sim/command";
import { matchState } from "../src/sim/state";
import { skip, until, useServer } from "./support/rooms";
import { startSlowLine } from "./support/slow-line";

const server = useServer();

async function pairOverLine() {
  const line = await startSlowLine(server.port);
  onTestFinished(() => line.stop());
  return { line, ...(await server.pair(CLASSIC, line.url)) };
}
const untilStatus = (client, status) => until(() => expect(client.room.state.status).toBe(status));

test("a match waits for a player who drops, and goes on when they return in the last second", async () => {
  const { line, host, guest, room, code } = await pairOverLine();
  line.cut();
  await untilStatus(host, "held");
  const { tick } = room.relay.world;
  skip(code, 29);
  await until(() => expect(host.room.state.secondsLeft).toBe(1));
  expect([room.relay.world.tick, guest.line.status]).toEqual([tick, "down"]);
  line.mend();
  guest.play = () => push(-1);
  await until(() => expect(host.match.confirmed.world.components.Position.y[3]).toBe(-310));
  expect(guest.match.world.components.Position.y[3]).toBe(-310);
});

test("after 30 seconds the player who dropped forfeits, sees that on returning, and the room has ended", async () => {
  const { line, host, guest, code } = await pairOverLine();
  line.cut();
  await untilStatus(host, "held");
  skip(code, 33);
  await until(() => expect(matchState(host.match.world, "winner")).toBe(0));
  line.mend();
  await until(() => expect([guest.match.side, matchState(guest.match.world, "winner")]).toEqual([1, 0]));
  await expect(server.join({ way: "code", code })).rejects.toThrow(/has ended/);
});

test("a line that goes silent is noticed, said and mended", async () => {
  const { line, host, guest } = await pairOverLine();
  const statuses = [];
  guest.line.onChange = () => statuses.push(guest.line.status);
  line.swallow();
  await until(() => expect(statuses).toEqual(["quiet", "down", "up"]));
  await untilStatus(host, "resuming");
});

test("a second cut, during the handshake, keeps the seat until the first deadline", async () => {
  const { line, host, code } = await pairOverLine();
  line.cut();
  await untilStatus(host, "held");
  skip(code, 10);
  line.cutsAtHandshake = true;
  line.mend();
  await until(() => expect(line.isCut).toBe(true));
  await until(() => expect(host.room.state).toMatchObject({ status: "held", secondsLeft: 19 }));
  line.mend();
  await untilStatus(host, "resuming");
});

test("absences add up to the allowance, and no further", async () => {
  const { line, host, code } = await pairOverLine();
  for (let drop = 0; drop < 3; drop++) {
    line.cut();
    await untilStatus(host, "held");
    skip(code, 24);
    line.mend();
    await untilStatus(host, "resuming");
  }
  line.cut();
  await untilStatus(host, "held");
  await until(() => expect(host.room.state.secondsLeft).toSatisfy((left) => left > 2 && left <= 12));
  skip(code, 15);
  await until(() => expect(host.room.state.forfeiter).toBe(1));
});

test("a waiting host and the server both keep the seat for three minutes", async () => {
  const line = await startSlowLine(server.port);
  onTestFinished(() => line.stop());
  const host = await server.join({ way: "invite", game: CLASSIC }, line.url);
  const code = host.room.roomId;
  vi.useFakeTimers({ toFake: ["Date"], shouldAdvanceTime: true });
  onTestFinished(() => vi.useRealTimers());
  line.cut();
  await until(() => expect(line.refused).toBeGreaterThan(0));
  skip(code, 170);
  vi.setSystemTime(Date.now() + 170_000);
  await until(() => expect(line.refused).toBeGreaterThan(2));
  line.mend();
  await server.join({ way: "code", code });
  await untilStatus(host, "playing");
  expect(host.match.side).toBe(0);
});

test("a seat that is taken from another tab ends the first tab's stay", async () => {
  const { guest, code } = await server.pair();
  const again = await server.join({ way: "code", code }, server.url, guest.line.ticket);
  expect([await guest.ended, again.match.side]).toEqual([expect.stringContaining("another tab"), 1]);
});
