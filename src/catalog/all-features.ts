import autoSkill from "../features/auto-skill";
import { FEATURES } from "../features/index";
import type { Feature } from "../kit/feature";
import { MINIGAMES } from "./minigames/index";

/** All that a match's rules can name: those that every match has, and those that only some do. */
export const ALL_FEATURES: readonly Feature[] = [...FEATURES, ...MINIGAMES, autoSkill];
