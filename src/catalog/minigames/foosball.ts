import {
  clamp,
  colour,
  defineFeature,
  goTo,
  HALF_HEIGHT,
  HALF_WIDTH,
  type Intent,
  interceptY,
  LEFT,
  MATCH,
  outward,
  paddleOf,
  real,
  SIDES,
  skillOf,
  sound,
  turnBall,
  type World,
  whole,
} from "pong-ecs";

/** Each side's rods: how far toward its own goal each stands, and how many players it has. */
const RODS = [
  { depth: 380, players: 2 },
  { depth: -140, players: 3 },
];
const PLAYER_HALF_HEIGHT = 30;
/** As far as a goalkeeper can go from the middle. The rods slide in step with it. */
const KEEPER_REACH = 320;
const KICK_TICKS = 34;
const REST_TICKS = 26;
/** The random stream that replays of this game depend on. */
const STREAM = -1262236131;

const components = {
  /** `home` is its height while its rod is centred, and `slide` the share of the keeper's movement that it follows. */
  Player: { home: real(-400, 400, 0, "units"), slide: real(0, 1, 0) },
  /** On a paddle: until its side can kick again. The kick itself is the first part of that time. */
  Swing: { ticksLeft: whole(0, 1e3, 0, "ticks") },
};
const tuning = { foosball: { goalWidth: real(60, 700, 420, "units"), kick: real(0, 3000, 1050, "units/s") } };
type Foosball = World<typeof components, typeof tuning>;

export default defineFeature({
  name: "foosball",
  minigame: {
    title: "Foosball",
    hint: "Your rods slide with your keeper. Kick just as the ball arrives, for a hard shot.",
    players: 2,
    winningScore: 5,
    colours: { court: "#06190c", lines: "#3fae6c" },
    picture: {
      grey: "M3 3v8M3 25v8M61 3v8M61 25v8",
      left: "M7 15v6M15 8v4m0 12v4M39 5v3m0 8v3m0 8v3",
      right: "M57 15v6M49 8v4m0 12v4M25 7v3m0 8v3m0 8v3",
      white: "M32 22h.1",
    },
  },
  components,
  tuning,
  buttons: { kick: "Kick" },
  adds: { paddle: { Paddle: { height: 80 }, Swing: {}, Cushion: { speed: 480 }, Kick: { speed: 0 } } },
  setUp(world): void {
    world.components.MatchState.serveSpeed[MATCH] = 480;
    for (const side of SIDES) spawnTeam(world, side);
    // A keeper has little goal to guard, so the AI's aim is made rougher, most of all on Easy.
    for (const keeper of world.query("AIControl")) {
      const { aimError } = world.components.AIControl;
      aimError[keeper] *= aimError[keeper] / 30;
    }
  },
  kinds: { player: "Player" },
  systems: [
    {
      name: "foosball.kick",
      about: "Swings a side's rods when its button is pressed.",
      after: "ai",
      queries: { keepers: ["Paddle"] },
      reads: ["PaddleControl"],
      writes: ["Swing", "Kick"],
      run(world, { keepers }): void {
        const { Kick, Paddle, Swing } = world.components;
        for (const keeper of keepers) {
          if (Swing.ticksLeft[keeper] > 0) Swing.ticksLeft[keeper]--;
          else if (world.pressed(Paddle.side[keeper], "kick")) {
            Swing.ticksLeft[keeper] = KICK_TICKS + REST_TICKS;
            world.emit("rodsSwung", keeper);
          }
          Kick.speed[keeper] = Swing.ticksLeft[keeper] > REST_TICKS ? world.rules.foosball.kick : 0;
        }
      },
    },
    {
      name: "foosball.rods",
      about: "Has each player slide and kick with its keeper.",
      after: "ai",
      queries: { players: ["Player", "Owner"] },
      reads: ["Position"],
      writes: ["PaddleControl", "Kick", "Look"],
      run({ components: { Kick, Look, Owner, PaddleControl, Player, Position } }, { players }): void {
        for (const player of players) {
          const keeper = paddleOf(Owner.side[player]);
          PaddleControl.command[player] = goTo(Player.home[player] + Player.slide[player] * Position.y[keeper]);
          Kick.speed[player] = Kick.speed[keeper];
          Look.colour[player] = Kick.speed[keeper] > 0 ? colour("white") : Look.colour[keeper];
        }
      },
    },
    {
      name: "foosball.tilt",
      about: "Turns each ball a little once a second, so that none goes to and fro for ever.",
      after: "ai",
      queries: { balls: ["Ball"] },
      writes: ["Velocity"],
      run(world, { balls }): void {
        if (world.tick % 120 === 0) for (const ball of balls) turnBall(world, ball, 0.2 * (world.random(STREAM) - 0.5));
      },
    },
  ],
  // A player lifts its feet for a ball that is going its own side's way.
  passes: {
    Player: ({ components: { Owner, Velocity } }, ball, player) => Velocity.x[ball] * outward(Owner.side[player]) < 0,
  },
  ai(world, side): Intent {
    const { Owner, Player, Position, Velocity } = world.components;
    const [ball] = world.query("Ball");
    const secondsTo = (body: number): number => (Position.x[body] - Position.x[ball]) / Velocity.x[ball];
    if (!(Velocity.x[ball] * outward(side) > 0)) return {};
    const ahead = world.query("Player").filter((player) => Owner.side[player] === side && secondsTo(player) > 0);
    const soonest = Math.min(...[...ahead, paddleOf(side)].map(secondsTo));
    const skill = skillOf(world, side);
    const hold = soonest < 0.2 && world.random() < 0.02 + 0.45 * skill ? ["kick"] : [];
    // With the ball still far from its goal, it lines up a player of the next rod.
    const rod = ahead.filter(
      (player) => secondsTo(player) === soonest && secondsTo(paddleOf(side)) > 0.9 - 0.5 * skill,
    );
    const heights = rod.map((player) => (interceptY(world, ball, player) - Player.home[player]) / Player.slide[player]);
    const [y] = heights.sort((one, other) => Math.abs(one) - Math.abs(other));
    return { hold, y: y && clamp(y, -KEEPER_REACH, KEEPER_REACH) };
  },
  events: {
    blockHit: { with: "Player", sound: sound([-2, 5], 0.025, 0.9, "square"), sparks: { count: 8, speed: 360 } },
    rodsSwung: { sound: sound([-24, -17], 0.04, 0.35, "sawtooth") },
    goal: { sound: sound([24, 24, 26], 0.11, 0.6, "sine"), ring: { size: 180, seconds: 0.6 } },
  },
  drawings: [
    {
      query: ["Player", "Owner", "Position"],
      // The right team is hollow, so that the two differ by more than colour. A kick has a frame.
      draw(pen, { components: { Kick, Owner } }, player): void {
        if (Owner.side[player] !== LEFT) pen.hollow(4);
        if (Kick.speed[player] > 0) pen.box(pen.x, pen.y, 16, PLAYER_HALF_HEIGHT + 7, { stroke: 2, rounding: 12 });
      },
    },
    {
      query: ["MatchState"],
      draw(pen): void {
        for (const side of SIDES) {
          const style = { colour: side === LEFT ? "left" : "right", opacity: 0.3 } as const;
          for (const { depth } of RODS) pen.box(outward(side) * depth, 0, 2, HALF_HEIGHT, style);
        }
      },
    },
  ],
});

function spawnTeam(world: Foosball, side: number): void {
  const Look = { colour: colour(side === LEFT ? "left" : "right"), bevel: 8 };
  for (const { depth, players } of RODS) {
    const gap = (2 * HALF_HEIGHT) / players;
    for (let at = 0; at < players; at++) {
      const home = gap * (at + 0.5) - HALF_HEIGHT;
      world.spawn({
        Position: { x: outward(side) * depth, y: home },
        Velocity: {},
        Rail: {},
        PaddleControl: { jumps: 1 },
        Solid: { halfWidth: 9, halfHeight: PLAYER_HALF_HEIGHT },
        Zones: {},
        Cushion: { speed: 480 },
        Kick: { speed: 0 },
        Player: { home, slide: (gap / 2 - PLAYER_HALF_HEIGHT) / KEEPER_REACH },
        Owner: { side },
        Look,
      });
    }
  }
  for (const way of [-1, 1]) {
    const Position = { x: outward(side) * (HALF_WIDTH + 60), y: way * (world.rules.foosball.goalWidth / 2 + 200) };
    world.spawn({
      Position,
      Solid: { halfWidth: 82, halfHeight: 200 },
      Look: { colour: colour("green"), glow: 0, bevel: 6 },
    });
  }
}
