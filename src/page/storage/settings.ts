import * as v from "valibot";
import { MODES } from "../../catalog/modes";
import { OPTIONS } from "../../match/formats/replay-schema";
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
  readonly difficulty: AILevel;
  /** The last game for two at one screen. */
  readonly versus: Options;
  readonly custom: Options;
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
  versus: MODES.versus,
  custom: { ...MODES.classic, mode: "custom" },
};

const keys = v.tuple([v.string(), v.string()]);
const buttonKeys = v.exactOptional(v.tuple([v.string(), v.string(), v.string()]));
const SCHEMA = v.object({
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
  versus: v.optional(OPTIONS, MODES.versus),
  custom: OPTIONS,
});

export class SettingsStore {
  private readonly stored = new StoredValue<Settings>("settings", 3, SCHEMA);
  private readonly watchers: ((settings: Settings) => void)[] = [];
  current: Settings = this.stored.read() ?? DEFAULTS;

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
