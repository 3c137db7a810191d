import {
  clamp,
  defineFeature,
  firstToArrive,
  isAI,
  MATCH,
  MAX_RATING,
  NO_ENTITY,
  opponentOf,
  PADDLE_HALF_HEIGHT,
  paddleOf,
  pressureOf,
  readOnly,
  real,
  rungAt,
  SIDES,
  TICKS_PER_SECOND,
  WALL_Y,
  type World,
  whole,
} from "pong-ecs";

/** The share of the trend that each shot keeps. */
const TREND_MEMORY = 0.95;

const PRESENT_TICKS = 8 * TICKS_PER_SECOND;
/** The skill that puts a ball past a paddle which stands still. */
const RUTHLESS = { reactionTicks: 1, aimError: 0, placement: 0.8, paddleSpeed: 2500 };
/** Even an opponent that is sure to be beaten returns some balls, and even on the first shot it may slip. */
const MIN_RISK = 0.01;
const MAX_RISK = 0.8;

const components = {
  /** On an AI that adapts: its estimate of its opponent. */
  Rating: {
    value: real(0, MAX_RATING, 500),
    /** The value that the skill and the pace were last set for. */
    playingAt: readOnly(real(0, MAX_RATING, 500)),
    /** How many returns and misses it rests on. */
    shots: whole(0, 1e9, 0),
    /** The recent surprises, added up. */
    trend: readOnly(real(-1e6, 1e6, 0)),
    /** The chance that a player at `playingAt` misses the ball that is coming. */
    risk: readOnly(real(0, 1, 0)),
  },
  /** On an AI that is meant to be beaten more or less often than an equal would be. */
  Leeway: {
    /** On the odds that an equal would miss. */
    factor: real(0, 1000, 1),
    /** Until the player counts as absent. From then on it plays winners, so that an absence loses, and soon. */
    ticksLeft: readOnly(whole(0, 1e9, 0, "ticks")),
  },
};

type AutoWorld = World<typeof components>;
type Auto = NonNullable<AutoWorld["rules"]["auto"]>;

/** Each return raises the player's rating and each miss lowers it, by how surprising that was. The score plays no part. */
export default defineFeature({
  name: "auto",
  components,
  setUp(world): void {
    const { auto, left, right } = world.rules;
    for (const side of SIDES) {
      if (!auto || [left, right][side] !== "auto") continue;
      world.attach(paddleOf(side), "Rating", { value: auto.value, playingAt: auto.value, shots: auto.shots });
    }
  },
  systems: [
    {
      name: "adapt",
      about: "Rates the player, and between points sets the AI's skill and the ball's pace from the rating.",
      queries: { raters: ["Rating", "AIControl", "PaddleControl", "Paddle"] },
      reads: ["Ball", "Twin", "Position", "Velocity"],
      writes: ["Rating", "AIControl", "PaddleControl", "MatchState"],
      run(world, { raters }): void {
        const { auto } = world.rules;
        if (!auto || world.events.length === 0) return;
        for (const paddle of raters) {
          const player = opponentOf(world.components.Paddle.side[paddle]);
          if (!isAI(world, player)) rate(world, auto, paddle, player);
        }
      },
    },
    {
      name: "leeway",
      about: "Makes an adapting AI more or less accurate than its player's equal, as a stage of the Tour asks.",
      queries: { hosts: ["Leeway", "Rating", "AIControl", "PaddleControl", "Paddle"] },
      reads: ["Ball", "Position", "Previous", "Velocity", "MatchState", "Tactics"],
      writes: ["Leeway", "AIControl", "PaddleControl"],
      run(world, { hosts }): void {
        const { auto } = world.rules;
        if (!auto) return;
        const { Leeway, Paddle, Position, Previous, Rating } = world.components;
        for (const host of hosts) {
          const player = paddleOf(opponentOf(Paddle.side[host]));
          const hasMoved = Position.y[player] !== Previous.y[player];
          Leeway.ticksLeft[host] = hasMoved ? PRESENT_TICKS : Math.max(Leeway.ticksLeft[host] - 1, 0);
          if (world.events.length === 0) continue;
          if (Leeway.ticksLeft[host] > 0) {
            const rung = rungAt(auto.ladder, Rating.playingAt[host]);
            setSkill(world, host, { ...rung, aimError: errorWithLeeway(world, auto, host) });
          } else setSkill(world, host, { ...RUTHLESS, placement: placementPast(world, host, player) });
        }
      },
    },
  ],
});

function rate(world: AutoWorld, auto: Auto, paddle: number, player: number): void {
  const { Rating } = world.components;
  let [returns, misses, hasPointEnded] = [0, 0, false];
  for (const { type, side, entity } of world.events) {
    if (type === "paddleHit" && side === player) returns++;
    if (type === "goal" && side !== player) misses++;
    if (type === "goal" && !world.has(entity, "Twin")) hasPointEnded = true;
  }
  // The steps shrink as the evidence grows, and grow again when the surprises all go one way.
  const settled = auto.firstStep / (1 + Rating.shots[paddle] / auto.settlingShots);
  const trend = Rating.trend[paddle];
  const step = clamp(Math.max(settled, auto.trendStep * trend * trend), auto.leastStep, auto.firstStep);
  const surprise = returns * Rating.risk[paddle] - misses * (1 - Rating.risk[paddle]);
  Rating.value[paddle] = clamp(Rating.value[paddle] + step * surprise, 0, MAX_RATING);
  if (returns + misses > 0) Rating.trend[paddle] = trend * TREND_MEMORY + surprise;
  Rating.shots[paddle] += returns + misses;
  if (hasPointEnded) playAtRating(world, auto, paddle);
  const ball = firstToArrive(world, paddleOf(player));
  if (ball !== NO_ENTITY) Rating.risk[paddle] = riskOf(world, ball, auto, Rating.playingAt[paddle]);
}

function playAtRating(world: AutoWorld, auto: Auto, paddle: number): void {
  const { MatchState, Rating } = world.components;
  const rung = rungAt(auto.ladder, Rating.value[paddle]);
  Rating.playingAt[paddle] = Rating.value[paddle];
  setSkill(world, paddle, rung);
  MatchState.serveSpeed[MATCH] = rung.serveSpeed;
}

/** Random, so that no rally repeats. */
function placementPast(world: AutoWorld, host: number, player: number): number {
  const { Position, Tactics } = world.components;
  // An AI that aims at the corners already meets the ball with its edge, and any further out would miss it.
  if (Tactics.corners[host]) return 0;
  // At a wall there is room to reach the ball from one side only.
  const way = Math.abs(Position.y[player]) > WALL_Y - 2 * PADDLE_HALF_HEIGHT ? -1 : 1;
  return way * RUTHLESS.placement * (1 - world.random() / 2);
}

function setSkill(
  { components: { AIControl, PaddleControl } }: AutoWorld,
  paddle: number,
  skill: typeof RUTHLESS,
): void {
  AIControl.reactionTicks[paddle] = skill.reactionTicks;
  AIControl.aimError[paddle] = skill.aimError;
  AIControl.placement[paddle] = skill.placement;
  PaddleControl.speed[paddle] = skill.paddleSpeed;
}

/** How often the AI itself would miss this ball. A player who does as well is its equal. */
function riskOf(world: AutoWorld, ball: number, auto: Auto, rating: number): number {
  const { aimError, placement, reach } = rungAt(auto.ladder, rating);
  const widest = aimError * pressureOf(world, ball);
  // Its error is the difference of two even draws, whose tail is a square.
  const tail = (room: number): number => (widest > room ? ((1 - room / widest) * (1 - room / widest)) / 2 : 0);
  return tail(reach - placement * PADDLE_HALF_HEIGHT) + tail(reach + placement * PADDLE_HALF_HEIGHT);
}

/** The aiming error that gives the next ball those odds. It is `riskOf`, backward. */
function errorWithLeeway(world: AutoWorld, auto: Auto, host: number): number {
  const { Leeway, Rating } = world.components;
  const ball = firstToArrive(world, host);
  if (ball === NO_ENTITY) return 0;
  const risk = clamp(riskOf(world, ball, auto, Rating.playingAt[host]), MIN_RISK, MAX_RISK);
  const odds = (Leeway.factor[host] * risk) / (1 - risk);
  const widest =
    rungAt(auto.ladder, Rating.playingAt[host]).reach / (1 - Math.sqrt(Math.min(odds / (1 + odds), MAX_RISK)));
  return Math.min(widest / pressureOf(world, ball), 10_000);
}
