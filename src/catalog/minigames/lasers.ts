import {
  colour,
  defineFeature,
  HALF_WIDTH,
  type Intent,
  LEFT,
  MATCH,
  opponentOf,
  outward,
  paddleOf,
  phaseOf,
  real,
  skillOf,
  sound,
  type World,
  whole,
} from "pong-ecs";

const FULL_HEIGHT = 130;
const MIN_HEIGHT = 50;
/** How far past a paddle's end a bolt still counts as a hit. */
const BOLT_REACH = 8;

// A field is given as its minimum, maximum, default and unit.
const components = { Gun: { reloadTicks: whole(0, 1e4, 0, "ticks") }, Bolt: {} };
const tuning = {
  lasers: {
    boltSpeed: real(200, 5000, 1700, "units/s"),
    reloadTicks: whole(1, 1200, 170, "ticks"),
    stunTicks: whole(0, 1200, 50, "ticks"),
    chip: real(0, 100, 20, "units"),
  },
};
type Lasers = World<typeof components, typeof tuning>;

export default defineFeature({
  name: "lasers",
  minigame: {
    title: "Lasers",
    hint: "Fire at the other paddle. A hit stuns it, and chips a piece off.",
    players: 2,
    winningScore: 7,
    takesPieces: true,
    colours: { court: "#19060f", lines: "#e0456f" },
    picture: { left: "M6 6v12M14 12h14", right: "M58 20v7M50 24h-9", white: "M30 28h.1" },
  },
  components,
  tuning,
  buttons: { fire: "Fire" },
  adds: { paddle: { Gun: {}, Paddle: { height: FULL_HEIGHT }, Cushion: { speed: 780 } } },
  setUp(world): void {
    world.components.MatchState.serveSpeed[MATCH] = 460;
    // The paddles are longer than usual, so the AI's aim is rougher to match.
    for (const paddle of world.query("AIControl")) world.components.AIControl.aimError[paddle] *= 1.4;
  },
  kinds: { bolt: "Bolt" },
  systems: [
    {
      name: "lasers.hit",
      about: "Stuns and chips the paddle that a bolt hits, and removes each bolt that is spent.",
      queries: { bolts: ["Bolt", "Owner", "Position"] },
      reads: ["Previous"],
      writes: ["Paddle", "PaddleControl"],
      run(world, { bolts }): void {
        for (const bolt of bolts) land(world, bolt);
      },
    },
    {
      name: "lasers.fire",
      about: "Reloads each gun, and fires a bolt for each press.",
      queries: { paddles: ["Paddle"] },
      reads: ["PaddleControl", "MatchState"],
      writes: ["Gun", "Bolt", "Owner", "Position", "Previous", "Velocity", "Look"],
      run(world, { paddles }): void {
        const { Gun, Paddle } = world.components;
        for (const paddle of paddles) {
          const side = Paddle.side[paddle];
          if (Gun.reloadTicks[paddle] > 0) Gun.reloadTicks[paddle]--;
          else if (world.pressed(side, "fire") && phaseOf(world) === "playing") fire(world, side);
        }
      },
    },
    {
      name: "lasers.repair",
      about: "Repairs the paddle of whoever loses a point, which keeps a match close.",
      writes: ["Paddle"],
      run(world): void {
        for (const { type, side } of world.events)
          if (type === "goal") world.components.Paddle.height[paddleOf(opponentOf(side))] = FULL_HEIGHT;
      },
    },
  ],
  ai(world, side): Intent {
    const { Gun, Position } = world.components;
    const skill = skillOf(world, side);
    const isLinedUp = Math.abs(Position.y[paddleOf(side)] - Position.y[paddleOf(opponentOf(side))]) < 140 - 80 * skill;
    const isReady = Gun.reloadTicks[paddleOf(side)] === 0 && !world.held(side, "fire");
    return { hold: isReady && isLinedUp && world.random() < 0.006 + 0.12 * skill * skill ? ["fire"] : [] };
  },
  events: {
    boltFired: { sound: sound([26, 19, 12, 5], 0.018, 0.5, "sawtooth") },
    boltHit: {
      sound: sound([-10, -22], 0.07, 0.9, "square"),
      sparks: { count: 22, speed: 520 },
      ring: { size: 70, seconds: 0.3 },
      shake: 0.6,
    },
  },
  drawings: [
    {
      query: ["Bolt", "Owner", "Position"],
      draw(pen, { components: { Owner } }, bolt): void {
        const tailX = pen.x + 130 * outward(Owner.side[bolt]);
        pen.line(tailX, pen.y, pen.x, pen.y, 7, { fade: 0, taper: 0.3, glow: 12 });
      },
    },
    {
      query: ["Gun", "Position"],
      onTop: true,
      // A barrel that grows as the gun reloads, and a crackle while the paddle is stunned.
      draw(pen, { components: { Gun, Paddle, PaddleControl }, rules }, paddle): void {
        const loaded = 1 - Gun.reloadTicks[paddle] / rules.lasers.reloadTicks;
        const backX = pen.x + 12 * outward(Paddle.side[paddle]);
        const style = { colour: loaded < 1 ? "grey" : "yellow", glow: loaded < 1 ? 0 : 10, rounding: 3 } as const;
        pen.box(backX + 8 * outward(Paddle.side[paddle]), pen.y, 4, 2 + 18 * Math.max(loaded, 0), style);
        if (PaddleControl.stunned[paddle] > 0)
          pen.box(pen.x, pen.y, 16, Paddle.halfHeight[paddle] + 9, {
            colour: "yellow",
            stroke: 3,
            rounding: 10,
            glow: 10,
          });
      },
    },
  ],
});

function fire(world: Lasers, side: number): void {
  const { Gun, Position } = world.components;
  const paddle = paddleOf(side);
  Gun.reloadTicks[paddle] = world.rules.lasers.reloadTicks;
  world.spawn({
    Position: { x: Position.x[paddle] - 20 * outward(side), y: Position.y[paddle] },
    Velocity: { x: -outward(side) * world.rules.lasers.boltSpeed },
    Look: { colour: colour(side === LEFT ? "left" : "right"), size: 4 },
    Owner: { side },
    Bolt: {},
  });
  world.emit("boltFired", paddle, { side });
}

/** A bolt hits in the tick in which it crosses the other paddle's line, or else flies off the court. */
function land(world: Lasers, bolt: number): void {
  const { Owner, Paddle, PaddleControl, Position, Previous } = world.components;
  const side = Owner.side[bolt];
  const target = paddleOf(opponentOf(side));
  const hasCrossed = (Previous.x[bolt] - Position.x[target]) * (Position.x[bolt] - Position.x[target]) <= 0;
  const isHit = hasCrossed && Math.abs(Position.y[bolt] - Position.y[target]) <= Paddle.halfHeight[target] + BOLT_REACH;
  if (isHit) {
    PaddleControl.stunned[target] = world.rules.lasers.stunTicks;
    Paddle.height[target] = Math.max(Paddle.height[target] - world.rules.lasers.chip, MIN_HEIGHT);
    world.emit("boltHit", bolt, { side, other: target, label: "Hit" });
  }
  if (isHit || Math.abs(Position.x[bolt]) > HALF_WIDTH) world.despawn(bolt);
}
