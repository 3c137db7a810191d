import * as v from "valibot";
import { AGAINST, type Against, isFriend } from "../../catalog/games";
import { MODES } from "../../catalog/modes";
import { OPTIONS } from "../../match/formats/game-schema";
import { AI_LEVELS, type AILevel, type Options } from "../../sim/rules";
import { type Bindings, DEFAULT_BINDINGS, withButtonKeys } from "./bindings";
import { StoredValue } from "./stored-value";

export const GAME_SPEEDS = [1, 0.75, 0.5] as const;
export const THEME_NAMES = ["neon", "1972"] as const;
export const EFFECT_LEVELS = ["full", "reduced", "off"] as const;
export type ThemeName = (typeof THEME_NAMES)[number];
export type EffectLevel = (typeof EFFECT_LEVELS)[number];

export interface Settings {
  readonly volume: number;
  readonly muted: boolean;
  readonly guideTone: boolean;
  readonly theme: ThemeName;
  readonly effects: EffectLevel;
  readonly gameSpeed: (typeof GAME_SPEEDS)[number];
  readonly bindings: Bindings;
  /** The opponent that was chosen last, and the AI that was. */
  readonly against: Against;
  readonly difficulty: AILevel;
  /** The Custom form, as it was last started. */
  readonly custom: Options;
  /** What versions 2 and 3 kept of their form for two at one screen. The shelf has a card for it. */
  readonly versus?: Options;
}

const DEFAULTS: Settings = {
  volume: 0.8,
  muted: false,
  guideTone: false,
  theme: "neon",
  effects: "full",
  gameSpeed: 1,
  bindings: DEFAULT_BINDINGS,
  difficulty: "auto",
  against: "auto",
  custom: { ...MODES.classic, mode: "custom" },
};

const keys = v.tuple([v.string(), v.string()]);
const buttonKeys = v.exactOptional(v.tuple([v.string(), v.string(), v.string()]));
const STORED = v.object({
  volume: v.pipe(v.number(), v.minValue(0), v.maxValue(1)),
  muted: v.boolean(),
  guideTone: v.boolean(),
  theme: v.picklist(THEME_NAMES),
  effects: v.picklist(EFFECT_LEVELS),
  gameSpeed: v.picklist(GAME_SPEEDS),
  bindings: v.pipe(
    v.object({
      leftUp: keys,
      leftDown: keys,
      rightUp: keys,
      rightDown: keys,
      leftButtons: buttonKeys,
      rightButtons: buttonKeys,
    }),
    v.transform((stored) => withButtonKeys(stored)),
  ),
  difficulty: v.picklist(AI_LEVELS),
  against: v.optional(v.picklist(AGAINST)),
  versus: v.optional(OPTIONS),
  custom: OPTIONS,
});
const SCHEMA = v.pipe(
  STORED,
  v.transform((stored): Settings => ({ ...stored, against: stored.against ?? stored.difficulty })),
);

export class SettingsStore {
  private readonly stored = new StoredValue<Settings>("settings", 4, SCHEMA);
  private readonly watchers: ((settings: Settings) => void)[] = [];
  current: Settings = this.stored.read() ?? DEFAULTS;

  /** `linked` is the AI that the page's link names. It is the opponent until the player chooses one. */
  constructor(private linked?: AILevel) {}

  get against(): Against {
    return this.linked ?? this.current.against;
  }

  /** For a match that needs an AI, whoever was chosen last. */
  get ai(): AILevel {
    return this.linked ?? this.current.difficulty;
  }

  choose(against: Against): void {
    this.linked = undefined;
    this.change(isFriend(against) ? { against } : { against, difficulty: against });
  }

  /** Changes only these fields, so that what another tab has changed stays. */
  change(changes: Partial<Settings>): void {
    this.current = { ...(this.stored.read() ?? this.current), ...changes };
    this.stored.write(this.current);
    for (const watcher of this.watchers) watcher(this.current);
  }

  /** Calls back now, and after every change. */
  watch(watcher: (settings: Settings) => void): void {
    this.watchers.push(watcher);
    watcher(this.current);
  }
}
