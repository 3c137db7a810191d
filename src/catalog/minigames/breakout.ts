import {
  colour,
  defineFeature,
  LEFT,
  MATCH,
  NOBODY,
  paddleOf,
  RIGHT,
  real,
  serveAgain,
  sound,
  type World,
  whole,
} from "pong-ecs";

/** Each wall's rows, from the top. # is a brick, = takes two hits, and * blows up its neighbours. */
const WALLS = [
  ["###", "#*#", "###", "###", "###", "###", "#*#", "###"],
  ["..#..", ".###.", "##=##", "#*=*#", "#*=*#", "##=##", ".###.", "..#.."],
  ["=#*#=", "=###=", ".#=*#", "..=##", "..=##", ".#=*#", "=###=", "=#*#="],
];
const COLUMN_COLOURS = ["green", "lime", "amber", "pink", "violet"] as const;
const FIRST_COLUMN_X = 250;
const COLUMN_WIDTH = 56;
const ROW_HEIGHT = 90;
/** The last few bricks fall by themselves, since hunting them is dull. */
const LAST_FEW = 3;
/** What each life in hand is worth when a wall is cleared. */
const LIFE_POINTS = 5;
/** The random stream that replays of this game depend on. */
const STREAM = 214310039;

const components = {
  Tile: { hitsLeft: whole(0, 9, 1), column: whole(0, 9, 0) },
  Bomb: {},
  Progress: { lives: whole(0, 99, 3), wall: whole(0, 99, 0) },
};
const tuning = { breakout: { speed: real(100, 2000, 600, "units/s"), fasterEachWall: real(0, 500, 130, "units/s") } };
type Breakout = World<typeof components, typeof tuning>;

export default defineFeature({
  name: "breakout",
  minigame: {
    title: "Breakout",
    hint: "Knock down three walls. Ringed bricks blow up their neighbours.",
    players: 1,
    colours: { court: "#140a24", lines: "#a05ae0" },
    picture: {
      left: "M6 13v10",
      white: "M24 20h.1",
      green: "M42 4v5m0 3v5m0 10v5",
      amber: "M49 4v5m0 3v5m0 2.5v5m0 2.5v5",
      pink: "M56 4v5m0 3v5m0 2.5v5m0 2.5v5",
    },
  },
  components,
  tuning,
  adds: { paddle: { Paddle: { height: 120 }, Cushion: {} } },
  setUp(world): void {
    world.attach(MATCH, "Progress");
    world.spawn({
      Position: { x: 700 },
      Solid: { halfWidth: 70, halfHeight: 400 },
      Look: { colour: colour("violet") },
    });
    buildWall(world);
  },
  systems: [
    {
      name: "breakout.serve",
      about: "Sends each serve toward the player.",
      writes: ["Velocity"],
      run({ components: { Velocity }, events }): void {
        for (const { type, entity: ball } of events)
          if (type === "ballServed") Velocity.x[ball] = -Math.abs(Velocity.x[ball]);
      },
    },
    {
      name: "breakout.tilt",
      about: "Tilts a level return, which would go to and fro for ever.",
      writes: ["Velocity"],
      run(world): void {
        const { Velocity } = world.components;
        for (const { type, entity: ball } of world.events)
          if (type === "paddleHit" && Velocity.y[ball] === 0) Velocity.y[ball] = world.random(STREAM) < 0.5 ? 70 : -70;
      },
    },
    {
      name: "breakout.break",
      about: "Damages each brick that a ball hits, and scores those that break.",
      reads: ["Bomb", "Position"],
      writes: ["Tile", "Look", "Score"],
      run(world): void {
        for (const { type, other } of world.events)
          if (type === "blockHit" && world.has(other, "Tile")) hit(world, other);
      },
    },
    {
      name: "breakout.rebuild",
      about: "Builds the next wall when one is down.",
      queries: { tiles: ["Tile"], balls: ["Ball"] },
      writes: ["Progress", "Score", "MatchState", "Cushion", "ball", "Solid", "Tile", "Bomb"],
      run(world, { tiles, balls }): void {
        const { Progress, Score } = world.components;
        if (tiles.length > LAST_FEW || Progress.wall[MATCH] === WALLS.length) return;
        for (const tile of tiles) smash(world, tile);
        world.emit("wallCleared", MATCH, { side: LEFT, label: "Wall cleared, and a life won" });
        Score.points[paddleOf(LEFT)] += LIFE_POINTS * Progress.lives[MATCH];
        if (++Progress.wall[MATCH] === WALLS.length) return;
        Progress.lives[MATCH]++;
        for (const ball of balls) serveAgain(world, ball, 180);
        buildWall(world);
      },
    },
  ],
  goal(world, ball): void {
    const { MatchState, Progress } = world.components;
    Progress.lives[MATCH] = Math.max(Progress.lives[MATCH] - 1, 0);
    MatchState.rally[MATCH] = 0;
    world.emit("lifeLost", ball);
    serveAgain(world, ball);
  },
  winner({ components: { Progress } }): number {
    if (Progress.wall[MATCH] === WALLS.length) return LEFT;
    return Progress.lives[MATCH] === 0 ? RIGHT : NOBODY;
  },
  hud: ({ components: { Progress } }) => ({
    Lives: Progress.lives[MATCH],
    Wall: `${Math.min(Progress.wall[MATCH] + 1, WALLS.length)} of ${WALLS.length}`,
  }),
  events: {
    tileBroken: { sound: sound([12, 19], 0.03, 0.7, "square"), sparks: { count: 12, speed: 380 } },
    bombBlown: { sound: sound([-17, -22, -29], 0.07, 1, "sawtooth"), ring: { size: 150, seconds: 0.5 }, shake: 0.7 },
    wallCleared: { sound: sound([0, 4, 7, 12, 16], 0.07, 0.8), ring: { size: 200, seconds: 0.8 } },
    lifeLost: { sound: sound([-5, -9, -17], 0.13, 0.6, "sawtooth"), sparks: { count: 24, speed: 600 }, shake: 1 },
  },
  drawings: [
    {
      query: ["Tile", "Position"],
      // A brick that takes two hits is a frame around a core.
      draw(pen, { components: { Tile } }, tile): void {
        if (Tile.hitsLeft[tile] < 2) return;
        pen.hollow(4);
        pen.box(pen.x, pen.y, COLUMN_WIDTH / 2 - 15, ROW_HEIGHT / 2 - 15, { rounding: 2 });
      },
    },
    {
      query: ["Bomb", "Position"],
      onTop: true,
      draw(pen): void {
        pen.disc(pen.x, pen.y, 6);
        pen.disc(pen.x, pen.y, 10 + 6 * (pen.seconds % 1), { stroke: 2, opacity: 1 - 0.7 * (pen.seconds % 1) });
      },
    },
  ],
});

function buildWall(world: Breakout): void {
  const { Cushion, MatchState, Progress } = world.components;
  const speed = world.rules.breakout.speed + Progress.wall[MATCH] * world.rules.breakout.fasterEachWall;
  MatchState.serveSpeed[MATCH] = 0.7 * speed;
  Cushion.speed[paddleOf(LEFT)] = speed;
  for (const tile of world.query("Tile")) world.despawn(tile);
  for (const [row, marks] of WALLS[Progress.wall[MATCH]].entries()) {
    for (const [column, mark] of [...marks].entries()) {
      if (mark === ".") continue;
      const paint = mark === "#" ? COLUMN_COLOURS[column] : mark === "=" ? "grey" : "yellow";
      world.spawn({
        Position: { x: FIRST_COLUMN_X + COLUMN_WIDTH * column, y: ROW_HEIGHT * (3.5 - row) },
        Solid: { halfWidth: COLUMN_WIDTH / 2 - 4, halfHeight: ROW_HEIGHT / 2 - 4 },
        Look: { colour: colour(paint), bevel: 6, glow: 0, outline: mark === "*" ? 3 : 0 },
        Tile: { hitsLeft: mark === "=" ? 2 : 1, column },
        ...(mark === "*" && { Bomb: {} }),
      });
    }
  }
}

function hit(world: Breakout, tile: number): void {
  const { Look, Tile } = world.components;
  Look.colour[tile] = colour(COLUMN_COLOURS[Tile.column[tile]]);
  if (--Tile.hitsLeft[tile] === 0) smash(world, tile);
}

function smash(world: Breakout, tile: number): void {
  if (!world.has(tile, "Tile")) return;
  const { Position, Score } = world.components;
  const [x, y, isBomb] = [Position.x[tile], Position.y[tile], world.has(tile, "Bomb")];
  Score.points[paddleOf(LEFT)]++;
  world.emit(isBomb ? "bombBlown" : "tileBroken", tile);
  world.despawn(tile);
  const isNear = (other: number): boolean =>
    Math.abs(Position.x[other] - x) <= COLUMN_WIDTH && Math.abs(Position.y[other] - y) <= ROW_HEIGHT;
  if (isBomb) for (const other of world.query("Tile").filter(isNear)) smash(world, other);
}
