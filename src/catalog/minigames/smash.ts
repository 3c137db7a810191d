import {
  clamp,
  defineFeature,
  direction,
  type Intent,
  LEFT,
  MATCH,
  NOBODY,
  outward,
  paddleOf,
  RIGHT,
  real,
  scoreOf,
  skillOf,
  sound,
  WALL_Y,
  type World,
  whole,
} from "pong-ecs";

const FULL_CHARGE_TICKS = 110;
/** A ball that is held this long drops out of the paddle. */
const FIZZLE_TICKS = 230;
const FIZZLED_SPEED = 330;
const MIN_SHOT_SPEED = 520;
/** How far the aim swings either way, in radians. */
const MAX_AIM_RADIANS = 0.65;
/** This far past the winning score a lead of one is enough, so that a match ends. */
const MAX_DEUCE = 5;

const components = {
  /** On a ball that has been caught: by which side, how far above its paddle's centre, and for how long. */
  Caught: { side: whole(0, 1, 0), above: real(-1000, 1000, 0, "units"), ticks: whole(0, 1e4, 0, "ticks") },
};
const tuning = { smash: { fullSpeed: real(500, 5000, 1350, "units/s") } };
type Smash = World<typeof components, typeof tuning>;

export default defineFeature({
  name: "smash",
  minigame: {
    title: "Smash",
    hint: "Hold to catch the ball and charge it. Let go to shoot. Win by two.",
    players: 2,
    winningScore: 7,
    takesPieces: true,
    colours: { court: "#1c1004", lines: "#e08a2f" },
    picture: { left: "M6 14v12", white: "M11 20h.1", yellow: "M18 18l16-6m-5-2l5 2-3 5", right: "M58 20v12" },
  },
  components,
  tuning,
  buttons: { grip: "Catch" },
  // An ordinary return takes the sting out of a smash.
  adds: { paddle: { Cushion: { speed: 700 } } },
  setUp(world): void {
    world.components.MatchState.serveSpeed[MATCH] = 460;
  },
  systems: [
    {
      name: "smash.wear",
      about: "Wears the paddles down in a long rally, so that it ends.",
      queries: { paddles: ["Paddle"] },
      reads: ["MatchState"],
      writes: ["Paddle"],
      run({ components: { MatchState, Paddle } }, { paddles }): void {
        for (const paddle of paddles) Paddle.height[paddle] = Math.max(130 - 4 * MatchState.rally[MATCH], 30);
      },
    },
    {
      name: "smash.carry",
      about: "Carries and charges each caught ball, and shoots it when the button comes up.",
      queries: { caught: ["Caught"] },
      reads: ["PaddleControl"],
      writes: ["Caught", "Position", "Velocity"],
      run(world, { caught }): void {
        const { Caught, Position } = world.components;
        for (const ball of caught) {
          const side = Caught.side[ball];
          const ticks = ++Caught.ticks[ball];
          Position.y[ball] = clamp(Position.y[paddleOf(side)] + Caught.above[ball], -WALL_Y, WALL_Y);
          if (!world.held(side, "grip") || ticks >= FIZZLE_TICKS) shoot(world, ball);
          else if (ticks === FULL_CHARGE_TICKS) world.emit("fullyCharged", ball);
        }
      },
    },
    {
      name: "smash.catch",
      about: "Catches a ball that hits a paddle whose button is down.",
      reads: ["PaddleControl", "Position"],
      writes: ["Caught", "Velocity"],
      run(world): void {
        const { Position, Velocity } = world.components;
        for (const { type, entity: ball, other: paddle, side } of world.events) {
          if (type !== "paddleHit" || !world.held(side, "grip")) continue;
          world.attach(ball, "Caught", { side, above: Position.y[ball] - Position.y[paddle] });
          Velocity.x[ball] = Velocity.y[ball] = 0;
          world.emit("ballCaught", ball, { side });
        }
      },
    },
  ],
  ai(world, side): Intent {
    const { Caught, MatchState } = world.components;
    const skill = skillOf(world, side);
    const ball = world.query("Caught").find((each) => Caught.side[each] === side);
    // It smashes every third ball on Easy, and all of them on Expert.
    const isCatching = Math.floor(MatchState.rally[MATCH] / 2) % Math.round(3 - 2 * skill) === 0;
    const isCharging = ball !== undefined && (Caught.ticks[ball] < 10 + 100 * skill || world.random() < 0.7);
    return { hold: (ball === undefined ? isCatching : isCharging) ? ["grip"] : [] };
  },
  winner(world): number {
    const { winningScore } = world.rules;
    const [left, right] = [scoreOf(world, LEFT), scoreOf(world, RIGHT)];
    const most = Math.max(left, right);
    const leadNeeded = most >= winningScore + MAX_DEUCE ? 1 : 2;
    if (winningScore === 0 || most < winningScore || Math.abs(left - right) < leadNeeded) return NOBODY;
    return left > right ? LEFT : RIGHT;
  },
  events: {
    ballCaught: { sound: sound([-12, -7, -5, 0], 0.09, 0.5, "sine"), ring: { size: 40, seconds: 0.2 } },
    fullyCharged: { sound: sound([19, 24], 0.05, 0.6, "sine"), ring: { size: 70, seconds: 0.3 } },
    ballThrown: { sound: sound([0, 7], 0.03, 0.7) },
    ballSmashed: { sound: sound([12, -5, -17], 0.04, 1, "sawtooth"), sparks: { count: 26, speed: 800 }, shake: 0.7 },
    ballFizzled: { sound: sound([-7, -10, -14], 0.08, 0.4, "square") },
  },
  drawings: [
    {
      query: ["Caught", "Position"],
      onTop: true,
      // A ring that closes in as the ball charges, and a line where it will go.
      draw(pen, world, ball): void {
        const ticks = world.components.Caught.ticks[ball];
        const charge = Math.min(ticks / FULL_CHARGE_TICKS, 1);
        const { x, y } = aimOf(world, ball);
        const colour = ticks > FIZZLE_TICKS - 40 ? "pink" : charge < 1 ? "white" : "yellow";
        const reach = 70 + 150 * charge;
        pen.disc(pen.x, pen.y, 46 - 28 * charge, { colour, stroke: 2 + 3 * charge, glow: 12 * charge });
        pen.line(pen.x + reach * x, pen.y + reach * y, pen.x + 28 * x, pen.y + 28 * y, 8, {
          colour,
          fade: 0.2,
          taper: 0.3,
        });
      },
    },
  ],
});

function aimOf({ components: { Caught } }: Smash, ball: number): { x: number; y: number } {
  const swing = direction(Caught.ticks[ball] / 24).y * (Caught.above[ball] < 0 ? -1 : 1);
  const { x, y } = direction(MAX_AIM_RADIANS * swing);
  return { x: -outward(Caught.side[ball]) * x, y };
}

function shoot(world: Smash, ball: number): void {
  const { Caught, Velocity } = world.components;
  const side = Caught.side[ball];
  const ticks = Caught.ticks[ball];
  const charge = Math.min(ticks / FULL_CHARGE_TICKS, 1);
  const hasFizzled = ticks >= FIZZLE_TICKS;
  const speed = hasFizzled ? FIZZLED_SPEED : MIN_SHOT_SPEED + (world.rules.smash.fullSpeed - MIN_SHOT_SPEED) * charge;
  const { x, y } = aimOf(world, ball);
  Velocity.x[ball] = speed * x;
  Velocity.y[ball] = speed * y;
  world.emit(hasFizzled ? "ballFizzled" : charge > 0.6 ? "ballSmashed" : "ballThrown", ball, { side });
  world.detach(ball, "Caught");
}
