import type { Audio } from "../audio/audio";
import type { SettingsStore } from "../storage/settings";
import type { Screens } from "../ui/screens";
import type { Stage } from "../ui/stage";
import type { Flow } from "./flow";
import type { Session } from "./session";
import type { Systems } from "./systems";
import type { Timeline } from "./timeline";

/** What the page hands to the code that it loads on demand. */
export interface Parts {
  readonly session: Session;
  readonly systems: Systems;
  readonly flow: Flow;
  readonly screens: Screens;
  readonly stage: Stage;
  readonly timeline: Timeline;
  readonly settings: SettingsStore;
  readonly audio: Audio;
}
