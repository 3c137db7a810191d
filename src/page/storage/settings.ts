import { dequal } from "dequal/lite";
import * as v from "valibot";
import { AGAINST, type Against, isFriend, type Opponent } from "../../catalog/games";
import { MODES } from "../../catalog/modes";
import { OPTIONS } from "../../match/formats/game-schema";
import { AI_LEVELS, type AILevel } from "../../sim/rules";
import { DEFAULT_BINDINGS, withButtonKeys } from "./bindings";
import { StoredValue } from "./stored-value";

export const GAME_SPEEDS = [1, 0.75, 0.5] as const;
export const THEME_NAMES = ["neon", "1972"] as const;
export const EFFECT_LEVELS = ["full", "reduced", "off"] as const;
export type ThemeName = (typeof THEME_NAMES)[number];
export type EffectLevel = (typeof EFFECT_LEVELS)[number];

const keys = v.tuple([v.string(), v.string()]);
const buttonKeys = v.exactOptional(v.tuple([v.string(), v.string(), v.string()]));
const BINDINGS = v.pipe(
  v.object({
    leftUp: keys,
    leftDown: keys,
    rightUp: keys,
    rightDown: keys,
    leftButtons: buttonKeys,
    rightButtons: buttonKeys,
  }),
  v.transform((stored) => withButtonKeys(stored)),
);

/** Each setting has its default here, so a new one is simply filled in for a player who has stored the others. */
export const SETTINGS = v.pipe(
  v.object({
    volume: v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(1)), 0.8),
    muted: v.optional(v.boolean(), false),
    guideTone: v.optional(v.boolean(), false),
    theme: v.optional(v.picklist(THEME_NAMES), "neon"),
    effects: v.optional(v.picklist(EFFECT_LEVELS), "full"),
    gameSpeed: v.optional(v.picklist(GAME_SPEEDS), 1),
    bindings: v.optional(BINDINGS, DEFAULT_BINDINGS as v.InferInput<typeof BINDINGS>),
    /** The AI that was chosen last. */
    difficulty: v.optional(v.picklist(AI_LEVELS), "auto"),
    /** The opponent that was chosen last. It defaults to that AI. */
    against: v.optional(v.picklist(AGAINST)),
    /** Whether Two AIs was chosen since. */
    watches: v.optional(v.boolean()),
    /** The Custom form, as it was last left. */
    custom: v.optional(OPTIONS, { ...MODES.classic, mode: "custom" }),
    /** What versions 2 and 3 kept of their form for two at one screen. The shelf has a card for it. */
    versus: v.optional(OPTIONS),
  }),
  v.transform((stored) => ({ ...stored, against: stored.against ?? stored.difficulty })),
);

export type Settings = Readonly<v.InferOutput<typeof SETTINGS>>;

/** What can be chosen under Against. */
export type AgainstChoice = Against | "watch";

const DEFAULTS = v.parse(SETTINGS, {});

export class SettingsStore {
  readonly stored: StoredValue<Settings> = new StoredValue<Settings>("settings", 4, SETTINGS, (other) =>
    this.merge(other),
  );
  private readonly watchers: ((settings: Settings) => void)[] = [];
  /** How often an opponent has been chosen in this tab. */
  choices = 0;
  current: Settings = this.stored.read() ?? DEFAULTS;

  /** `linked` is the AI that the page's link names. It is the opponent until the player chooses one. */
  constructor(
    private linked?: AILevel,
    readonly hasServer = true,
  ) {}

  get against(): AgainstChoice {
    const { against, watches, difficulty } = this.current;
    return this.linked ?? (watches ? "watch" : against === "online" && !this.hasServer ? difficulty : against);
  }

  /** For a match that needs an AI, whoever was chosen last. */
  get ai(): AILevel {
    return this.linked ?? this.current.difficulty;
  }

  /** For a match that must be the same for everyone, or that has nobody for Auto to measure. */
  get fixedAI(): AILevel {
    return this.ai === "auto" ? "normal" : this.ai;
  }

  opponentFor(choice: AgainstChoice): Opponent {
    return choice === "watch" ? { against: this.fixedAI, standIn: this.fixedAI } : { against: choice };
  }

  forgetLink(): void {
    this.linked = undefined;
  }

  choose(against: AgainstChoice): void {
    this.forgetLink();
    this.choices++;
    if (against === "watch") this.change({ watches: true });
    else this.change({ against, watches: undefined, ...(!isFriend(against) && { difficulty: against }) });
  }

  /** Changes only these fields, so that what another tab has changed stays. */
  change(changes: Partial<Settings>): void {
    this.stored.write({ ...(this.stored.read() ?? this.current), ...changes });
    this.reload();
  }

  /** Takes on what another tab has changed. */
  reload(): void {
    const stored = this.stored.read();
    if (!stored || stored === this.current) return;
    this.current = stored;
    for (const watcher of this.watchers) watcher(stored);
  }

  /** Takes each of these settings that the player has left alone here. */
  merge(other: Settings): void {
    this.reload();
    const isUntouched = (key: keyof Settings): boolean => dequal(this.current[key], DEFAULTS[key]);
    this.change(Object.fromEntries(Object.entries(other).filter(([key]) => isUntouched(key as keyof Settings))));
  }

  /** Calls back now, and after every change. */
  watch(watcher: (settings: Settings) => void): void {
    this.watchers.push(watcher);
    watcher(this.current);
  }
}
