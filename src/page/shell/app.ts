import type { Audio } from "../audio/audio";
import type { Effects } from "../render/effects";
import type { RenderSystem } from "../render/render-system";
import type { RecordStore } from "../storage/records";
import type { SavedMatchStore } from "../storage/saved-match";
import type { SettingsStore } from "../storage/settings";
import type { Screens } from "../ui/screens";
import type { Stage } from "../ui/stage";
import type { LoadedFeatures } from "./loaded-features";
import type { LongWork } from "./long-work";
import type { Navigation } from "./navigation";
import type { Session } from "./session";
import type { Systems } from "./systems";

/** The running page, as it is handed to the code that it loads on demand. */
export interface App {
  readonly session: Session;
  readonly systems: Systems;
  readonly features: LoadedFeatures;
  readonly navigation: Navigation;
  readonly screens: Screens;
  readonly stage: Stage;
  /** For the replay viewer and the debugger. */
  loadTimeline(): Promise<unknown>;
  readonly settings: SettingsStore;
  readonly records: RecordStore;
  readonly effects: Effects;
  readonly audio: Audio;
  readonly render: RenderSystem;
  readonly longWork: LongWork;
  readonly saved: SavedMatchStore;
}
