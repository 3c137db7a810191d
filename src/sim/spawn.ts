import { NO_ENTITY } from "../ecs/ids";
import { COUNTDOWN_TICKS, opponentOf, SIDE_NAMES, SIDES, type Side, TICKS_PER_SECOND } from "./court";
import { paddleFor, wallFor } from "./prefabs";
import { isAI, isPlayed, matchState, paddleOf } from "./state";
import type { World } from "./world";

/** The gap between serves, narrowed so that any number of balls is out within the longest stagger. */
const STAGGER_TICKS = TICKS_PER_SECOND / 2;
const MAX_STAGGER_TICKS = 4 * TICKS_PER_SECOND;

/** Fills an empty world for tick 0: scores 0, paddles centred, balls waiting for the countdown. */
export function setUp(world: World): void {
  const { rules, assembly } = world;
  const firstLevel = rules.levelTable.at(0);
  world.spawn({ MatchState: { serveSpeed: firstLevel?.serveSpeed ?? rules.serveSpeed } }, assembly.ids.own);
  for (const side of SIDES) {
    const paddle = {
      ...paddleFor(rules, side),
      ...assembly.adds.paddle,
      Paddle: { ...assembly.adds.paddle.Paddle, side },
    };
    // A side that nobody plays has no body, only a score.
    world.spawn(
      isPlayed(world, side) ? paddle : { Position: paddle.Position, Paddle: { side }, Score: {} },
      assembly.ids.own,
    );
  }
  for (const side of SIDES) if (isPlayed(world, side)) seat(world, side, rules[SIDE_NAMES[side]] !== "player");
  spawnBalls(world, Math.max(rules.balls, firstLevel?.balls ?? 0), COUNTDOWN_TICKS);
  for (const way of [1, -1]) world.spawn(wallFor(way));
}

/** Gives a paddle to the AI or to a player. */
export function seat(world: World, side: Side, byAI: boolean): void {
  const { PaddleControl } = world.components;
  const { paddleSpeed, ...skill } = world.rules.skills[side];
  const paddle = paddleOf(side);
  if (!world.has(paddle, "PaddleControl")) world.attach(paddle, "PaddleControl");
  if (byAI) world.attach(paddle, "AIControl", skill);
  else for (const name of ["AIControl", "BallTarget"] as const) world.detach(paddle, name);
  const aiSpeed = world.rules.levelTable.at(matchState(world, "level") - 1)?.aiSpeed ?? paddleSpeed;
  PaddleControl.speed[paddle] = byAI ? aiSpeed : world.rules.paddleSpeed;
  for (const each of SIDES) {
    const jumps = !isAI(world, each) && (isAI(world, opponentOf(each)) || !isPlayed(world, opponentOf(each)));
    if (world.has(paddleOf(each), "PaddleControl")) PaddleControl.jumps[paddleOf(each)] = Number(jumps);
  }
}

/** Balls that wait at the centre, to be served one after another. */
export function spawnBalls(world: World, count: number, firstWait: number): void {
  const gap = Math.min(STAGGER_TICKS, MAX_STAGGER_TICKS / count);
  const ratedSpeed = matchState(world, "serveSpeed") * world.rules.ratio.ratedFactor;
  let [id, below] = world.assembly.ids.own;
  for (let index = 0; index < count && id !== NO_ENTITY; index++) {
    // Each search for an id goes on from the last, since there may be thousands.
    id = world.spawn({ ...world.ball, Ball: { wait: firstWait + Math.floor(index * gap), ratedSpeed } }, [id, below]);
  }
}
