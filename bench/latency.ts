import { setTimeout } from "node:timers/promises";
import { ARCADE, CLASSIC } from "../src/catalog/games";
import type { Vector } from "../src/kit/geometry";
import { Message } from "../src/match/formats/protocol";
import type { Command } from "../src/sim/command";
import { BALL_RADIUS, opponentOf, outward, PADDLE_X, type Side } from "../src/sim/court";
import type { GameEvent } from "../src/sim/events";
import { matchState, paddleOf } from "../src/sim/state";
import type { World } from "../src/sim/world";
import { type Client, joinAs } from "../test/support/client";
import { startGameServer } from "../test/support/game-server";
import { startSlowLine } from "../test/support/slow-line";
import { PLAYERS } from "./balance/play";
import type { Figure } from "./figure";

/** Every client runs in this one process. With more of them, their frames come late, as no player's do. */
const MATCHES = 4;
const RETURNS = 1000;
const GIVE_UP_MS = 900_000;
/** A confirmed return this near in time to one that the player saw is the same return. */
const SAME_RETURN_TICKS = 30;
/** IPv4 and TCP headers, with timestamps. */
const HEADER_BYTES = 52;
const SCRIPTS = ["predicts, strong", "mouse, sharp", "keys, sharp", "predicts, middle", "mouse, practised"];

interface Tally {
  /** For each of a player's own returns: whether the server agreed. */
  own: boolean[];
  /** For each of the opponent's: whether the ball was drawn past the paddle, or met it where it wasn't drawn. */
  past: boolean[];
  /** For each of the opponent's: whether all the way there and back its drawn speed kept near the true one. */
  steady: boolean[];
}

/** Has a scripted player take the seat, and compares what it is shown with the confirmed match. */
function playAndCompare(client: Client, name: string, tally: Tally): void {
  const { match, room } = client;
  let script = PLAYERS[name](match.side as Side);
  let [seen, confirmed]: number[][] = [[], []];
  const isOwnReturn = ({ type, side }: GameEvent): boolean => type === "paddleHit" && side === match.side;
  // Its delay line counts ticks, and a command lasts two.
  client.play = (world): Command => [script(world), script(world)][1];

  const flights = new Map<number, Flight>();
  const heard: GameEvent[] = [];
  match.onEvent = (event): void => void heard.push(event);
  client.afterFrame = (placed, seconds): void => {
    const { shown, world } = match;
    if (!shown || !world || !match.prediction) return;
    const far = paddleOf(opponentOf(match.side));
    for (const ball of shown.query("Ball")) {
      const flight = flights.get(ball) ?? new Flight();
      flights.set(ball, flight);
      flight.add(shown, ball, placed.get(ball) as Vector, seconds, outward(opponentOf(match.side)));
    }
    for (const event of heard.splice(0)) {
      const flight = flights.get(event.entity);
      if (isOwnReturn(event)) seen.push(world.tick);
      if (!flight) continue;
      if (event.type === "paddleHit" && !isOwnReturn(event)) {
        const gap = Math.abs(event.y - (placed.get(far)?.y ?? Infinity)) - shown.components.Paddle.halfHeight[far];
        tally.past.push(flight.furthest > PADDLE_X || gap > 2 * BALL_RADIUS);
        flight.wasReturned = true;
      } else if (isOwnReturn(event) || event.type === "goal" || event.type === "ballServed") {
        if (flight.wasReturned) tally.steady.push(flight.isSteady);
        flights.delete(event.entity);
      }
    }
  };
  match.onBegin = (begun): void => {
    [seen, confirmed, script] = [[], [], PLAYERS[name](match.side as Side)];
    begun.onTick = (): void => {
      if (begun.world.events.some(isOwnReturn)) confirmed.push(begun.world.tick);
      while (seen.length > 0 && (begun.isOver || seen[0] + SAME_RETURN_TICKS < begun.world.tick)) {
        const tick = seen.shift() ?? 0;
        tally.own.push(confirmed.some((each) => Math.abs(each - tick) <= SAME_RETURN_TICKS));
      }
    };
  };
  if (match.confirmed) match.onBegin(match.confirmed);
  match.onChange = (): void => {
    if (room.state.status === "over" && !room.state.seats[match.side].isReady) room.send(Message.ready);
  };
}

/** One ball as it is drawn, frame by frame, from the player's paddle to the opponent's and back. */
class Flight {
  furthest = 0;
  wasReturned = false;
  isSteady = true;
  private straightFrames = 0;
  private last: (Vector & { vx: number; vy: number }) | undefined;

  add(world: World, ball: number, { x, y }: Vector, seconds: number, farWay: number): void {
    const { last } = this;
    const [vx, vy] = Object.values(world.components.Velocity).map(
      (column) => column[ball] * matchState(world, "ballPace"),
    );
    this.last = { x, y, vx, vy };
    this.furthest = Math.max(this.furthest, x * farWay);
    this.straightFrames = last?.vx === vx && last.vy === vy ? this.straightFrames + 1 : 0;
    // The tick of a bounce cuts the corner, and may span two frames. A ball past a paddle is on its way to a goal.
    if (!last || this.straightFrames < 2 || vx === 0 || Math.abs(x) > PADDLE_X) return;
    const share = Math.hypot(x - last.x, y - last.y) / seconds / Math.hypot(vx, vy);
    if (share < 0.6 || share > 1.6) this.isSteady = false;
  }
}

async function measureAt(roundTripMs: number): Promise<Figure[]> {
  const server = await startGameServer();
  const line = await startSlowLine(server.port, roundTripMs, 30);
  const clients: Client[] = [];
  const tally: Tally = { own: [], past: [], steady: [] };
  try {
    await Promise.all(
      Array.from({ length: MATCHES }, async (_, match) => {
        const host = await joinAs(line.url, { way: "invite", game: match % 2 ? ARCADE : CLASSIC });
        const guest = await joinAs(line.url, { way: "code", code: host.room.roomId });
        for (const client of [host, guest])
          playAndCompare(client, SCRIPTS[clients.push(client) % SCRIPTS.length], tally);
      }),
    );
    Object.assign(line, { bytes: { up: 0, down: 0 }, packets: { up: 0, down: 0 } });
    const started = performance.now();
    const isEnough = (): boolean => Object.values(tally).every(({ length }) => length >= RETURNS);
    while (!isEnough() && performance.now() - started < GIVE_UP_MS) await setTimeout(200);

    const playerMilliseconds = (performance.now() - started) * clients.length;
    const [rates, payloads] = [HEADER_BYTES, 0].map((header) =>
      (["up", "down"] as const).map((way) => (line.bytes[way] + header * line.packets[way]) / playerMilliseconds),
    );
    const describe = ([up, down]: number[]): string => `${up.toFixed(1)} up, ${down.toFixed(1)} down`;
    const isJudged = roundTripMs === 150;
    const share = (name: string, facts: boolean[], target: string, holds: (share: number) => boolean): Figure => {
      const count = facts.filter(Boolean).length;
      return {
        name: `${name}, at ${roundTripMs} ± 30 ms`,
        measured: `${((100 * count) / facts.length).toFixed(1)}%`,
        baseline: `${count} of ${facts.length}`,
        target: isJudged ? target : "–",
        holds: isJudged ? isEnough() && holds(count / facts.length) : undefined,
      };
    };
    const traffic = {
      measured: describe(rates),
      baseline: `without, ${describe(payloads)}`,
      holds: Math.max(...rates) < 6,
    };
    return [
      share("Own returns that the server agrees with", tally.own, "≥ 99%", (part) => part >= 0.99),
      share("The opponent's returns drawn past the paddle", tally.past, "< 1%", (part) => part < 0.01),
      share("The opponent's returns drawn at 0.6 to 1.6 × speed", tally.steady, "≥ 99%", (part) => part >= 0.99),
      ...(isJudged ? [{ name: "KB/s a player, with TCP/IP headers", ...traffic, target: "< 6 each way" }] : []),
    ];
  } finally {
    for (const client of clients) client.leave();
    line.stop();
    await server.stop();
  }
}

export async function measureLatency(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const roundTripMs of (process.env.ROUND_TRIPS ?? "60 150 300").split(" "))
    figures.push(...(await measureAt(Number(roundTripMs))));
  return figures;
}
