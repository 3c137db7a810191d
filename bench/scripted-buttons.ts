import type { MatchWorld } from "../src/match/assembly/assembly";
import { withButtons } from "../src/sim/command";
import { opponentOf, outward, type Side } from "../src/sim/court";
import { random } from "../src/sim/random";
import { paddleOf } from "../src/sim/state";
import type { Script } from "./scripted-player";

/** A stream that the sim doesn't use. */
const STREAM = 103;
/** A scripted player makes up its mind this often, and so is up to that late. */
const DECISION_TICKS = 12;

type Habit = (world: MatchWorld, side: Side, wasDown: boolean) => boolean;

/** When a scripted player has a minigame's first button down: what its hint says to do, done without much care. */
export const BUTTON_HABITS: Record<string, Habit> = {
  lasers({ components: { Position } }, side, wasDown): boolean {
    return !wasDown && Math.abs(Position.y[paddleOf(side)] - Position.y[paddleOf(opponentOf(side))]) < 120;
  },
  foosball(world, side, wasDown): boolean {
    const { Owner, Position, Velocity } = world.components;
    const [ball] = world.query("Ball");
    const team = [paddleOf(side), ...world.query("Player").filter((player) => Owner.side[player] === side)];
    const isArriving = (body: number): boolean => {
      const seconds = (Position.x[body] - Position.x[ball]) / Velocity.x[ball];
      return seconds > 0 && seconds < 0.25;
    };
    const isNoticed = random(world, STREAM, side) < 0.5;
    return !wasDown && isNoticed && Velocity.x[ball] * outward(side) > 0 && team.some(isArriving);
  },
  smash(world, side): boolean {
    const { Caught } = world.components;
    const ball = world.query("Caught").find((each) => Caught.side[each] === side);
    return ball === undefined || Caught.ticks[ball] < 90 || random(world, STREAM, side) < 0.6;
  },
};

export function withHabit(script: Script, habit: Habit, side: Side): Script {
  let isDown = false;
  return (world) => {
    if (world.tick % DECISION_TICKS === 0) isDown = habit(world as MatchWorld, side, isDown);
    return withButtons(script(world), Number(isDown));
  };
}
