/** All that a feature may import, as "pong-ecs". This is public: docs/kit.md describes it. */

export { oneOf, readOnly, real, whole } from "../ecs/fields";
export { NO_ENTITY } from "../ecs/ids";
export { goTo, push, STILL } from "../sim/command";
export {
  BALL_RADIUS,
  COUNTDOWN_TICKS,
  clamp,
  FACE_REACH,
  HALF_HEIGHT,
  HALF_WIDTH,
  LEFT,
  lengthOf,
  NOBODY,
  opponentOf,
  outward,
  PADDLE_HALF_HEIGHT,
  PADDLE_X,
  RIGHT,
  SIDES,
  TICKS_PER_SECOND,
  WALL_Y,
} from "../sim/court";
export { isHit } from "../sim/events";
export { awardPoint, serveAgain } from "../sim/goals";
export { firstToArrive, interceptY, pressureOf } from "../sim/physics/prediction";
export { facing } from "../sim/prefabs";
export { BALLS, isAI, keepInCourt, MATCH, paddleOf, phaseOf, radiusOfBall, scoreOf } from "../sim/state";
export type { Intent } from "../sim/world";
export { colour } from "./colour";
export type { Feature, FeaturePrefab as Prefab, FeatureWorld as World } from "./feature";
export { defineFeature, POWER_UP_KIND, WARNING_TICKS } from "./feature";
export { direction, hasPassedWithin, turn, turnBall } from "./geometry";
export { clockTime, skillOf } from "./helpers";
export { MAX_RATING, rungAt } from "./ladder";
export type { Pen } from "./presentation";
export { sound } from "./presentation";
