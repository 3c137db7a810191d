import {
  BALLS,
  COUNTDOWN_TICKS,
  clamp,
  colour,
  defineFeature,
  facing,
  HALF_HEIGHT,
  hasPassedWithin,
  keepInCourt,
  LEFT,
  MATCH,
  NO_ENTITY,
  NOBODY,
  opponentOf,
  outward,
  POWER_UP_KIND,
  paddleOf,
  phaseOf,
  radiusOfBall,
  real,
  SIDES,
  sound,
  TICKS_PER_SECOND,
  WARNING_TICKS,
  type World,
  whole,
} from "pong-ecs";

const RADIUS = 26;
const MAX_POWER_UPS = 3;
const MAX_TWINS = 3;
/** Power-ups take turns among these lanes, so that no two overlap, and none covers the serve. */
const LANES_X = [-190, 80, -80, 190];
const MAX_Y = 250;
/** Just behind the paddle, so that the paddle gets the first try and a saved ball cannot hit its back. */
const SHIELD_X = 590.5;
/** The random stream for the offers. Replays depend on it. */
const STREAM = 4;

const ticks = whole(0, 1e9, 0, "ticks");
const duration = (seconds: number): typeof ticks =>
  whole(1, 3600 * TICKS_PER_SECOND, seconds * TICKS_PER_SECOND, "ticks");

const components = {
  /** The time left of each of the six that this paddle has collected. */
  Boosts: { grow: ticks, haste: ticks, shrink: ticks, slow: ticks, split: ticks, shield: ticks },
  PowerUp: { kind: POWER_UP_KIND, ticksLeft: whole(0, 1e9, 1680, "ticks") },
};

const tuning = {
  arcade: {
    intervalTicks: duration(5),
    lifeTicks: duration(14),
    boostTicks: duration(12),
    growFactor: real(0.1, 5, 1.6),
    shrinkFactor: real(0.1, 5, 0.6),
    hasteFactor: real(0.1, 5, 1.6),
    slowFactor: real(0.1, 5, 0.65),
  },
};

type Arcade = World<typeof components, typeof tuning>;

const powerUp = { Position: {}, PowerUp: {}, Look: { colour: colour("lime"), size: RADIUS, glow: 12, outline: 2.5 } };

/** Offers every feature's power-ups, and runs their timers. Six are its own. */
export default defineFeature({
  name: "powerUps",
  components,
  tuning,
  options: { powerUps: "Power-ups" },
  prefabs: { powerUp },
  adds: { when: ["powerUps"], paddle: { Boosts: {} } },
  notOnPaddles: ["PowerUp"],
  powerUps: {
    grow: { label: "Bigger", timer: ["Boosts", "grow"], icon: "M12 3v18M7 8l5-5 5 5M7 16l5 5 5-5" },
    haste: { label: "Faster", timer: ["Boosts", "haste"], icon: "M13 2 5 14h6l-1 8 9-12h-6z" },
    shrink: { label: "Shrink", timer: ["Boosts", "shrink"], icon: "M12 2v7M7 5l5 5 5-5M12 22v-7M7 19l5-5 5 5" },
    slow: { label: "Slow", timer: ["Boosts", "slow"], icon: "M6 3h12M6 21h12M8 3v4l8 10v4M16 3v4L8 17v4" },
    split: { label: "Split", timer: ["Boosts", "split"], icon: "M12 21v-8L5 5M12 13l7-8M5 10V5h5M19 10V5h-5" },
    shield: { label: "Shield", timer: ["Boosts", "shield"], icon: "M12 3l8 3v6c0 5-4 8-8 9-4-1-8-4-8-9V6z" },
  },
  systems: [
    {
      name: "powerUp",
      about: "Offers power-ups in mid-court, and gives each to whoever last hit the ball that touches it.",
      queries: {
        powerUps: ["PowerUp", "Position"],
        balls: BALLS,
        boosted: ["Boosts", "Paddle"],
        twins: ["Twin"],
        shields: ["Owner", "Scenery"],
      },
      writes: [
        "PowerUp",
        "timers",
        "Twin",
        "Paddle",
        "PaddleControl",
        "MatchState",
        "Solid",
        "Barrier",
        "Owner",
        "Scenery",
        "ball",
      ],
      run(world, { powerUps, boosted, twins }): void {
        if (phaseOf(world) !== "playing") return;
        countDown(world);
        if (!world.rules.powerUps && powerUps.length + boosted.length + twins.length === 0) return;
        endEarly(world, twins);
        // Each step may spawn or despawn, so the next one asks afresh what there is.
        if (world.rules.powerUps) offer(world);
        for (const id of world.query("PowerUp", "Position")) collect(world, id);
        if (world.query("Boosts", "Paddle").length > 0) applyBoosts(world);
      },
    },
  ],
  edited: { Boosts: raiseShields },
  kinds: { powerUp: "PowerUp", shield: "Owner" },
  events: {
    powerUpAppeared: { sound: sound([22], 0.1, 0.2, "sine"), ring: { size: 46, seconds: 0.35 } },
    powerUpCollected: {
      sound: sound([14, 17, 22], 0.05, 0.6, "sine"),
      ring: { size: 70, seconds: 0.4 },
      sparks: { count: 14, speed: 380 },
    },
    barrierHit: { sound: sound([17, 5], 0.06, 0.5, "sawtooth") },
  },
  drawings: [
    {
      query: ["PowerUp", "Look", "Position"],
      // Its icon, and beneath it on the screen a bar for how long it will stay.
      draw(pen, { components: { PowerUp }, game, rules }, id): void {
        const { x: rightX, y: rightY } = pen.right;
        const [x, y] = [pen.x + rightY * (RADIUS + 10), pen.y - rightX * (RADIUS + 10)];
        const half = RADIUS * Math.min(PowerUp.ticksLeft[id] / rules.arcade.lifeTicks, 1);
        pen.icon(game.powerUps[PowerUp.kind[id]].name, pen.x, pen.y, { colour: "lime" });
        pen.line(x - rightX * half, y - rightY * half, x + rightX * half, y + rightY * half, 3, {
          colour: "lime",
          opacity: 0.7,
        });
      },
    },
    {
      query: ["Boosts", "Solid", "Position"],
      // A halo that blinks while one of a paddle's power-ups is about to end.
      draw(pen, world, paddle): void {
        const isEnding = world.game.powerUps.some((_, kind) => {
          const ticksLeft = timerOf(world, kind)[paddle];
          return ticksLeft > 0 && ticksLeft <= WARNING_TICKS;
        });
        if (!isEnding || pen.seconds % 0.5 > 0.3) return;
        const { halfWidth, halfHeight } = world.components.Solid;
        pen.box(pen.x, pen.y, halfWidth[paddle] + 7, halfHeight[paddle] + 7, {
          colour: "lime",
          opacity: 0.45,
          rounding: 12,
          glow: 14,
        });
      },
    },
  ],
});

/** A timer may be in any feature's component, which this file's types don't know. */
function timerOf(world: Arcade, kind: number): Float64Array {
  const timer = world.game.powerUps[kind].timer as ["Boosts", "grow"];
  return world.components[timer[0]][timer[1]];
}

function countDown(world: Arcade): void {
  for (let kind = 0; kind < world.game.powerUps.length; kind++) {
    const ticksLeft = timerOf(world, kind);
    for (const side of SIDES) if (ticksLeft[paddleOf(side)] > 0) ticksLeft[paddleOf(side)]--;
  }
}

/** A shield saves one ball, and a split lasts while it has a twin. */
function endEarly(world: Arcade, twins: readonly number[]): void {
  const { Ball, Boosts, Twin } = world.components;
  // Spent here and not in `collision`, so that two balls in one tick are both saved, in either order.
  for (const { type, side } of world.events)
    if (type === "barrierHit" && side !== NOBODY) Boosts.shield[paddleOf(side)] = 0;
  for (const twin of twins) {
    const hasScored = Ball.wait[twin] > 0;
    if (hasScored || Boosts.split[paddleOf(Twin.side[twin])] === 0) world.despawn(twin);
  }
  for (const side of SIDES) {
    const paddle = paddleOf(side);
    if (Boosts.split[paddle] > 0 && !world.query("Twin").some((twin) => Twin.side[twin] === side))
      Boosts.split[paddle] = 0;
  }
}

function offer(world: Arcade): void {
  const { intervalTicks, lifeTicks } = world.rules.arcade;
  const turn = (world.tick - COUNTDOWN_TICKS) / intervalTicks;
  if (!Number.isInteger(turn) || world.query("PowerUp", "Position").length >= MAX_POWER_UPS) return;
  const kind = Math.floor(world.random(STREAM) * world.game.powerUps.length);
  const Position = { x: LANES_X[turn % LANES_X.length], y: (2 * world.random(STREAM) - 1) * MAX_Y };
  const offered = world.spawn({ ...powerUp, Position, PowerUp: { kind, ticksLeft: lifeTicks } });
  if (offered !== NO_ENTITY) world.emit("powerUpAppeared", offered);
}

function collect(world: Arcade, id: number): void {
  const { Ball, PowerUp } = world.components;
  const isTouching = (ball: number): boolean =>
    Ball.lastHit[ball] !== NOBODY && hasPassedWithin(world, ball, id, RADIUS + radiusOfBall(world, ball));
  const ball = world.query(...BALLS).find(isTouching);
  if (ball !== undefined) {
    const side = Ball.lastHit[ball];
    const { name, label, timer } = world.game.powerUps[PowerUp.kind[id]];
    const component = timer[0] as "Boosts";
    if (!world.has(paddleOf(side), component)) world.attach(paddleOf(side), component);
    timerOf(world, PowerUp.kind[id])[paddleOf(side)] = world.rules.arcade.boostTicks;
    if (name === "split" && world.query("Twin").length < MAX_TWINS) spawnTwin(world, ball, side);
    world.emit("powerUpCollected", id, { side, label });
  }
  if (ball !== undefined || --PowerUp.ticksLeft[id] <= 0) world.despawn(id);
}

/** A copy of a ball in play that veers off from it, on the same heading. */
function spawnTwin(world: Arcade, original: number, side: number): void {
  const { Ball, Position, Velocity } = world.components;
  const [x, y] = [Velocity.x[original], Velocity.y[original]];
  // The mirror image of a flat shot would hide behind it.
  const leastVeer = Math.abs(x) / 4;
  world.spawn({
    ...world.ball,
    Position: { x: Position.x[original], y: Position.y[original] },
    Velocity: { x, y: (y > 0 ? -1 : 1) * Math.max(Math.abs(y), leastVeer) },
    Ball: { ratedSpeed: Ball.ratedSpeed[original], lastHit: side },
    Twin: { side },
  });
}

/** Works each effect out from the timers alone, so there is nothing to undo when one ends. */
function applyBoosts(world: Arcade): void {
  const { Boosts, MatchState, Paddle, PaddleControl, Solid } = world.components;
  const { growFactor, shrinkFactor, hasteFactor, slowFactor } = world.rules.arcade;
  MatchState.ballPace[MATCH] = 1;
  for (const side of SIDES) {
    const paddle = paddleOf(side);
    const grown = Boosts.grow[paddle] > 0 ? growFactor : 1;
    const shrunk = Boosts.shrink[paddleOf(opponentOf(side))] > 0 ? shrinkFactor : 1;
    Paddle.halfHeight[paddle] = clamp((Paddle.fittedTo[paddle] / 2) * grown * shrunk, 5, HALF_HEIGHT);
    if (world.has(paddle, "Solid")) Solid.halfHeight[paddle] = Paddle.halfHeight[paddle];
    keepInCourt(world, paddle);
    if (world.has(paddle, "PaddleControl"))
      PaddleControl.speedFactor[paddle] = Boosts.haste[paddle] > 0 ? hasteFactor : 1;
    if (Boosts.slow[paddle] > 0) MatchState.ballPace[MATCH] = slowFactor;
  }
  raiseShields(world);
}

/** A shield is an entity, for as long as its timer runs. */
function raiseShields(world: Arcade): void {
  const { Boosts, Owner } = world.components;
  const all = world.query("Owner", "Scenery");
  for (const side of SIDES) {
    const shields = all.filter((shield) => Owner.side[shield] === side);
    if (Boosts.shield[paddleOf(side)] === 0) for (const shield of shields) world.despawn(shield);
    else if (shields.length === 0) {
      world.spawn({
        Position: { x: outward(side) * SHIELD_X },
        Solid: { halfWidth: 2, halfHeight: HALF_HEIGHT },
        Barrier: { facing: facing(side === LEFT ? "right" : "left"), oneWay: 1 },
        Owner: { side },
        Look: { colour: colour("lime"), glow: 12 },
        Scenery: {},
      });
    }
  }
}
