/** The systems that run once a frame, in order, after the sim's. The page supplies them, and no feature may take their names. */
export const PRESENTER_NAMES = ["effects", "render", "hud", "announcer", "audio", "rumble"] as const;

export type PresenterName = (typeof PRESENTER_NAMES)[number];
