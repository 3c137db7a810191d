import { LEFT, RIGHT } from "../../sim/court";
import type { Options, Rules, Skill } from "../../sim/rules";
import { matchState, scoreOf } from "../../sim/state";
import type { World } from "../../sim/world";
import { MODES, rulesFor } from "../modes";
import { TOUR_OPPONENTS, type TourOpponent } from "./opponents";

export interface TourStage {
  readonly name: string;
  /** The one new idea. */
  readonly hint: string;
  readonly host: TourOpponent;
  readonly options: Partial<Options>;
  readonly serveSpeed: number;
  readonly skill: Skill;
}

const POINTS_TO_WIN = 3;

/** Less than in Versus, so that three points take a minute or two. */
const GAIN = 1.045;

type Tuning = [serveSpeed: number, aimError: number, reactionTicks: number, paddleSpeed: number];

function stage(host: TourOpponent, name: string, hint: string, options: Partial<Options>, tuning: Tuning): TourStage {
  const [serveSpeed, aimError, reactionTicks, paddleSpeed] = tuning;
  return { host, name, hint, options, serveSpeed, skill: { aimError, reactionTicks, paddleSpeed, placement: 0 } };
}

const { mallow, terrier, swirl, anvil, vertex } = TOUR_OPPONENTS;

/** Stars are stored by a stage's place in this list, so a new stage goes at the end. Tuned with `npm run balance`. */
export const STAGES: readonly TourStage[] = [
  stage(mallow, "Warm-up", "Hit with the edge of your paddle for an angle.", {}, [330, 125, 40, 300]),
  stage(mallow, "Doorway", "Blocks send the ball back. Aim for the gap.", { court: "pillars" }, [350, 105, 36, 330]),
  stage(mallow, "Bumpers", "A bumper kicks the ball away, faster.", { court: "bumpers" }, [370, 90, 32, 400]),
  stage(terrier, "Brickyard", "Bricks break. Knock a way through.", { court: "bricks" }, [400, 60, 30, 330]),
  stage(terrier, "Gates", "These blocks move. Time your shot.", { court: "gates" }, [410, 52, 26, 380]),
  stage(terrier, "Fortress", "A solid brick takes two hits.", { court: "fortress" }, [430, 48, 22, 420]),
  stage(swirl, "Curveball", "Move as you hit, and the ball curves.", { spin: true }, [420, 95, 26, 600]),
  stage(
    swirl,
    "Currents",
    "A current bends the ball along its arrows.",
    { spin: true, court: "currents" },
    [430, 84, 22, 640],
  ),
  stage(
    swirl,
    "Whirlpools",
    "A well pulls the ball toward its centre.",
    { spin: true, court: "whirlpools" },
    [450, 76, 20, 680],
  ),
  stage(anvil, "Portals", "In at one ring, and out at the other.", { court: "portals" }, [450, 24, 12, 520]),
  stage(
    anvil,
    "Traffic",
    "Power-ups go to whoever hit the ball last.",
    { court: "traffic", powerUps: true },
    [450, 26, 12, 540],
  ),
  stage(anvil, "Pinball", "A ball that is held up flies through.", { court: "pinball" }, [470, 22, 10, 560]),
  stage(vertex, "Crossroads", "Two pairs of portals. Match the rings.", { court: "crossroads" }, [540, 18, 16, 640]),
  stage(
    vertex,
    "Doubles",
    "Two balls. The ring shows which one Vertex is watching.",
    { court: "islands", balls: 2 },
    [360, 7, 6, 1100],
  ),
  stage(vertex, "Carnival", "Everything at once. Good luck.", { court: "carnival", spin: true }, [640, 6, 5, 1200]),
];

/** `number` counts from 1. */
export function rulesForStage(number: number): Rules {
  const found = STAGES.at(number - 1);
  if (!found) throw new RangeError(`There is no stage ${number}: the Tour has stages 1 to ${STAGES.length}.`);
  const { host, options, serveSpeed, skill } = found;
  const rules = rulesFor({ ...MODES.versus, mode: "tour", right: "normal", winningScore: POINTS_TO_WIN, ...options });
  return {
    ...rules,
    zones: { ...rules.zones, gain: GAIN },
    serveSpeed,
    skills: [rules.skills[LEFT], skill],
    stage: number,
    opponent: host.components,
  };
}

/** Three for a win to nil, and one fewer for each point given away. */
export function starsFor(world: World): number {
  return matchState(world, "winner") === LEFT ? Math.max(POINTS_TO_WIN - scoreOf(world, RIGHT), 1) : 0;
}
