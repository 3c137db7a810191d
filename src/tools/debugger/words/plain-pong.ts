import type { MatchWorld } from "../../../match/assembly/assembly";

/** What there is to say of plain Pong's systems, by name. A system needs no entry. */

/** Which fields still change with the system off, and which don't. */
const WHAT_TO_WATCH: Record<string, string> = {
  input: "press a key: your paddle's PaddleControl.command stays “still”, so steering has nothing to obey",
  ai: "the AI's PaddleControl.command stays “still”, and its BallTarget.ball no longer changes",
  steering: "a paddle's PaddleControl.command still changes, but its Velocity.y keeps its last value",
  movement: "a paddle's Velocity.y still changes, but its Position doesn't, and nor does the ball's",
  collision: "the ball's Position goes through walls and paddles, and its Velocity doesn't change as it does",
  serve: "a waiting ball's Ball.wait stops counting down, so it is never given a Velocity",
  scoring: "the ball's Position.x goes on past the edge, where a pointer shows it, and Score.points doesn't change",
  level: "Score.points still rises, but MatchState.level doesn't",
};

const WHY_IDLE: Record<string, (world: MatchWorld) => string | false> = {
  input: (world) => world.query("PaddleControl", "!AIControl").length === 0 && "no player has a paddle",
  ai: (world) => world.query("AIControl").length === 0 && "no paddle has AIControl",
  level: (world) => world.rules.levelTable.length === 0 && "this match has no levels",
};

/** Why the system can do nothing in this match, if that is so. */
export function whyIdle(world: MatchWorld, name: string): string | undefined {
  return (Object.hasOwn(WHY_IDLE, name) && WHY_IDLE[name](world)) || undefined;
}

/** A sentence for a system that has been switched off. */
export function whatToWatch(world: MatchWorld, name: string): string | undefined {
  const reason = whyIdle(world, name);
  if (reason) return `With ${name} off, nothing changes: ${reason}.`;
  return Object.hasOwn(WHAT_TO_WATCH, name) ? `With ${name} off, ${WHAT_TO_WATCH[name]}.` : undefined;
}
