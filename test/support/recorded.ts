import { createMatch, goTo } from "../../src/index";

/** Between them these use every built-in system. */
export const MATCHES = [
  { mode: "classic", ai: "auto" },
  { mode: "levels" },
  { mode: "watch" },
  { mode: "arcade", court: "carnival" },
  { mode: "watch", court: "whirlpools", balls: 5 },
  ...[5, 10, 15].map((stage) => ({ mode: "tour", stage })),
  ...["breakout", "squash", "lasers", "foosball", "smash", "blitz"].map((minigame) => ({ mode: "watch", minigame })),
];

/** A replay by this code, and where it ends. A player's side is scripted to follow the ball. */
export async function record(options, seconds = 60) {
  const match = await createMatch({ seed: 7, ...options });
  for (let done = 0; done < 10 * seconds; done++) {
    const ball = match.state().entities.find(({ kind }) => kind === "ball");
    match.step(12, { left: goTo(ball?.components.Position.y ?? 0) });
  }
  const { tick, score } = match.state();
  return { text: match.exportReplay(), end: { ticks: tick, score: [score.left, score.right], hash: match.hash() } };
}
