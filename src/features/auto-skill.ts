import {
  clamp,
  defineFeature,
  MAX_RATING,
  opponentOf,
  paddleOf,
  readOnly,
  real,
  rungAt,
  SIDES,
  scoreOf,
  type World,
  whole,
} from "pong-ecs";

/** From far below Easy to above Expert. A replay holds only the rating, so another ladder needs another feature. */
const LADDER = [
  { aimError: 1500, reactionTicks: 110, paddleSpeed: 60, placement: 0 },
  { aimError: 600, reactionTicks: 70, paddleSpeed: 200, placement: 0 },
  { aimError: 240, reactionTicks: 52, paddleSpeed: 300, placement: 0 },
  { aimError: 130, reactionTicks: 43, paddleSpeed: 360, placement: 0 },
  { aimError: 85, reactionTicks: 37, paddleSpeed: 420, placement: 0 },
  { aimError: 58, reactionTicks: 30, paddleSpeed: 500, placement: 0 },
  { aimError: 34, reactionTicks: 22, paddleSpeed: 640, placement: 0.2 },
  { aimError: 16, reactionTicks: 13, paddleSpeed: 1000, placement: 0.4 },
  { aimError: 2, reactionTicks: 1, paddleSpeed: 3200, placement: 0.6 },
];
/** A game may give a hundred points for one feat. No more than this many count at once. */
const MAX_POINTS_AT_ONCE = 3;

const rating = real(0, MAX_RATING, 1100);
const count = whole(0, 1e9, 0);

const components = {
  /** On an AI that adapts to a minigame's player. */
  AutoSkill: {
    rating,
    /** How many points the rating rests on. */
    points: count,
    /** The rating that the skill was last set for. */
    playingAt: readOnly(real(-1, MAX_RATING, -1)),
    /** The player's score and its own, as they were last counted. */
    won: readOnly(count),
    lost: readOnly(count),
  },
};
const tuning = {
  /** Where the match starts from, and how far a point moves the rating. The step halves in `settlingPoints`. */
  autoSkill: {
    rating,
    points: count,
    firstStep: real(0, MAX_RATING, 160),
    minStep: real(0, MAX_RATING, 45),
    settlingPoints: whole(1, 1e9, 14),
  },
};
type AutoSkillWorld = World<typeof components, typeof tuning>;

/** Auto in a minigame. It knows nothing of the game but its score, and leaves the ball's pace to the game. */
export default defineFeature({
  name: "autoSkill",
  components,
  tuning,
  setUp(world): void {
    const { left, right, autoSkill } = world.rules;
    for (const side of SIDES) {
      if ([left, right][side] !== "auto") continue;
      world.attach(paddleOf(side), "AutoSkill", { rating: autoSkill.rating, points: autoSkill.points });
    }
  },
  systems: [
    {
      name: "autoSkill",
      about: "Moves the player's rating at each point, and sets the AI's skill from it.",
      queries: { paddles: ["AutoSkill", "AIControl", "PaddleControl", "Paddle"] },
      reads: ["Score"],
      writes: ["AutoSkill", "AIControl", "PaddleControl"],
      run(world, { paddles }): void {
        const { AutoSkill } = world.components;
        for (const paddle of paddles) {
          countPoints(world, paddle);
          if (AutoSkill.playingAt[paddle] !== AutoSkill.rating[paddle]) playAtRating(world, paddle);
        }
      },
    },
  ],
});

function countPoints(world: AutoSkillWorld, paddle: number): void {
  const { AutoSkill, Paddle } = world.components;
  const side = Paddle.side[paddle];
  const [won, lost] = [scoreOf(world, opponentOf(side)), scoreOf(world, side)];
  const gained = (now: number, before: number): number => clamp(now - before, 0, MAX_POINTS_AT_ONCE);
  rate(world, paddle, gained(won, AutoSkill.won[paddle]), gained(lost, AutoSkill.lost[paddle]));
  AutoSkill.won[paddle] = won;
  AutoSkill.lost[paddle] = lost;
  // In a game that keeps no score, such as one of lives, the result is all that there is to go by.
  const result = won + lost === 0 && world.events.find(({ type }) => type === "matchWon");
  if (!result) return;
  if (result.side === side) rate(world, paddle, 0, MAX_POINTS_AT_ONCE);
  else rate(world, paddle, MAX_POINTS_AT_ONCE, 0);
}

function rate(world: AutoSkillWorld, paddle: number, won: number, lost: number): void {
  const { AutoSkill } = world.components;
  const { firstStep, minStep, settlingPoints } = world.rules.autoSkill;
  const step = Math.max(firstStep / (1 + AutoSkill.points[paddle] / settlingPoints), minStep);
  AutoSkill.rating[paddle] = clamp(AutoSkill.rating[paddle] + step * (won - lost), 0, MAX_RATING);
  AutoSkill.points[paddle] += won + lost;
}

function playAtRating(world: AutoSkillWorld, paddle: number): void {
  const { AIControl, AutoSkill, PaddleControl } = world.components;
  const skill = rungAt(LADDER, AutoSkill.rating[paddle]);
  AutoSkill.playingAt[paddle] = AutoSkill.rating[paddle];
  AIControl.reactionTicks[paddle] = skill.reactionTicks;
  AIControl.aimError[paddle] = skill.aimError;
  AIControl.placement[paddle] = skill.placement;
  PaddleControl.speed[paddle] = skill.paddleSpeed;
}
