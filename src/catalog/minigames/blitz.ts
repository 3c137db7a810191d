import {
  awardPoint,
  COUNTDOWN_TICKS,
  clockTime,
  colour,
  defineFeature,
  LEFT,
  MATCH,
  NOBODY,
  paddleOf,
  RIGHT,
  scoreOf,
  serveAgain,
  skillOf,
  sound,
  TICKS_PER_SECOND,
  type World,
  whole,
} from "pong-ecs";

/** The clock is called aloud for this many of its last seconds. */
const LAST_SECONDS = 10;
/** One in this many of the new balls is golden. */
const GOLDEN_EVERY = 3;

const components = { Golden: {} };
const tuning = {
  blitz: { seconds: whole(5, 600, 90, "s"), secondsPerBall: whole(1, 600, 10, "s"), goldenPoints: whole(1, 20, 3) },
};
type Blitz = World<typeof components, typeof tuning>;

export default defineFeature({
  name: "blitz",
  minigame: {
    title: "Blitz",
    hint: "Most points in 90 seconds, with ever more balls. A golden one is worth three.",
    players: 2,
    takesPieces: true,
    colours: { court: "#04142b", lines: "#3d8be0" },
    picture: {
      left: "M6 10v12",
      right: "M58 15v12",
      white: "M18 9h.1M24 27h.1M36 12h.1M47 7h.1M45 29h.1M15 21h.1",
      yellow: "M33 22h.1",
    },
  },
  components,
  tuning,
  // With this many balls, none may get very fast.
  adds: { paddle: { Paddle: { height: 130 }, Cushion: { speed: 800 } } },
  setUp(world): void {
    const { AIControl, MatchState, Paddle, PaddleControl } = world.components;
    MatchState.serveSpeed[MATCH] = 480;
    // The AI turns from ball to ball all the time, so above Easy it is much quicker than in a rally.
    for (const paddle of world.query("AIControl")) {
      const skill = skillOf(world, Paddle.side[paddle]);
      AIControl.reactionTicks[paddle] = Math.round(AIControl.reactionTicks[paddle] * (0.9 - 0.7 * skill));
      PaddleControl.speedFactor[paddle] *= 1 + 1.3 * skill;
    }
  },
  systems: [
    {
      name: "blitz.balls",
      about: "Brings on another ball every few seconds.",
      // "ball" stands for all the components that a ball has.
      writes: ["ball", "Golden"],
      run(world): void {
        const { seconds, secondsPerBall } = world.rules.blitz;
        const played = secondsPlayed(world);
        if (played > 0 && played < seconds && played % secondsPerBall === 0) addBall(world, played / secondsPerBall);
      },
    },
    {
      name: "blitz.clock",
      about: "Calls the last seconds, and sudden death.",
      reads: ["Score"],
      writes: [],
      run(world): void {
        const played = secondsPlayed(world);
        const left = world.rules.blitz.seconds - played;
        if (played <= 0 || !Number.isInteger(played)) return;
        if (left > 0 && left <= LAST_SECONDS) world.emit("clockTicked", MATCH);
        if (left === LAST_SECONDS) world.emit("clockTicked", MATCH, { label: "Ten seconds left" });
        if (left === 0 && leaderOf(world) === NOBODY) world.emit("suddenDeath", MATCH, { label: "Sudden death" });
      },
    },
  ],
  goal(world, ball, side): void {
    if (world.has(ball, "Golden")) world.components.Score.points[paddleOf(side)] += world.rules.blitz.goldenPoints - 1;
    awardPoint(world, side, ball);
    serveAgain(world, ball);
  },
  winner: (world) => (ticksLeft(world) > 0 ? NOBODY : leaderOf(world)),
  hud: (world) => ({ Time: timeLeft(world) }),
  events: {
    ballAdded: { sound: sound([7, 12, 19], 0.05, 0.6, "sine"), ring: { size: 120, seconds: 0.5 } },
    clockTicked: { sound: sound([24], 0.06, 0.6, "square") },
    suddenDeath: { sound: sound([0, 6, 0, 6], 0.16, 0.8, "sawtooth"), ring: { size: 200, seconds: 1 }, shake: 0.8 },
  },
  drawings: [
    {
      query: ["MatchState"],
      // The clock, and along the walls a bar that burns down with it.
      draw(pen, world): void {
        const share = Math.max(ticksLeft(world), 0) / (world.rules.blitz.seconds * TICKS_PER_SECOND);
        const isEnding = ticksLeft(world) <= LAST_SECONDS * TICKS_PER_SECOND;
        const colour = isEnding ? "pink" : "white";
        const [x, y] = pen.right.x === 0 ? [-130 * pen.right.y, 0] : [0, 270];
        const isSuddenDeath = share === 0 && leaderOf(world) === NOBODY;
        if (world.tick >= COUNTDOWN_TICKS)
          pen.text(isSuddenDeath ? "Sudden death" : timeLeft(world), x, y, {
            size: 76,
            colour,
            opacity: isEnding ? 0.8 : 0.35,
          });
        for (const wall of [-351, 351])
          pen.box(0, wall, 640 * share, 3, { colour: isEnding ? "pink" : "yellow", opacity: 0.8 });
      },
    },
  ],
});

function secondsPlayed({ tick }: Blitz): number {
  return (tick - COUNTDOWN_TICKS) / TICKS_PER_SECOND;
}

function ticksLeft({ tick, rules }: Blitz): number {
  return rules.blitz.seconds * TICKS_PER_SECOND - Math.max(tick - COUNTDOWN_TICKS, 0);
}

/** Rounded up, so that the clock reads 0:00 only when time is up. */
function timeLeft(world: Blitz): string {
  return clockTime(ticksLeft(world) + TICKS_PER_SECOND - 1);
}

function leaderOf(world: Blitz): number {
  const lead = scoreOf(world, LEFT) - scoreOf(world, RIGHT);
  return lead === 0 ? NOBODY : lead > 0 ? LEFT : RIGHT;
}

function addBall(world: Blitz, count: number): void {
  const golden = { Golden: {}, Collider: { radius: 15 }, Look: { colour: colour("yellow"), glow: 24 } };
  const ball = world.spawn({
    ...world.ball,
    Ball: { wait: TICKS_PER_SECOND / 2 },
    ...(count % GOLDEN_EVERY === 0 && golden),
  });
  world.emit("ballAdded", ball);
}
