import { type Field, whole } from "../ecs/fields";
import type { NameIn, PrefabOf, Schema, Stores, Term } from "../ecs/world";
import type { AnyPrefab, Components, Prefab } from "../sim/components";
import { TICKS_PER_SECOND } from "../sim/court";
import type { Details, EventType, GameEvent } from "../sim/events";
import type { Rules } from "../sim/rules";
import type { Steering } from "../sim/steering";
import type { Intent } from "../sim/world";
import type { Cue, Ink, Pen } from "./presentation";

/** Plain Pong's components, and a feature's own. */
type All<C extends Schema> = Components & C;
type Numbers<T extends Schema> = { readonly [Group in keyof T]: Readonly<Record<keyof T[Group], number>> };
type None = Record<never, never>;

/** A list of components with their values, to spawn. */
export type FeaturePrefab<C extends Schema = None> = PrefabOf<All<C>>;

/** All that a feature sees of a match. `C` is the type of its components, and `T` of its tuning. */
export interface FeatureWorld<C extends Schema = None, T extends Schema = None, Option extends string = never> {
  /** How many ticks have finished. There are 120 in a second. */
  readonly tick: number;
  /** The match's rules, with each feature's tuning and options. They can't be changed. */
  readonly rules: Rules & Numbers<T> & { readonly [Name in Option]?: boolean };
  /** An array for each field, indexed by entity id. It holds 0 for an entity that lacks the component. */
  readonly components: Stores<All<C>>;
  /** What has happened so far in this tick. */
  readonly events: readonly GameEvent[];
  /** A ball, as this match has them. */
  readonly ball: Prefab;
  /** `powerUps` has every one on offer, in the order of `PowerUp.kind`. @internal */
  readonly game: { readonly powerUps: readonly Offer[] };
  /** True in every tick while this side has this button down. */
  held(side: number, button: string): boolean;
  /** True only in the tick in which this side's button went down. */
  pressed(side: number, button: string): boolean;
  /** How this side is steering in this tick: `{ push }` from -1 to 1, or `{ y }`, a height to go to. */
  steering(side: number): Steering;
  /** Whether this entity has this component. */
  has(id: number, component: NameIn<All<C>>): boolean;
  /** The entities that match now, in order of id. */
  query(...terms: readonly Term<All<C>>[]): readonly number[];
  /** Makes an entity with these components. Returns it, or NO_ENTITY if there is no room. */
  spawn(prefab: FeaturePrefab<C>): number;
  /** Removes an entity, such as a ball or a brick. */
  despawn(id: number): void;
  /** Gives an entity a component. A field that is left out takes its default. */
  attach<Name extends NameIn<All<C>>>(id: number, component: Name, fields?: FeaturePrefab<C>[Name]): void;
  /** Takes a component from an entity. */
  detach(id: number, component: NameIn<All<C>>): void;
  /** Adds an event to this tick. Later systems see it, and `events` says how it sounds and looks. */
  emit(type: EventType | (string & {}), entity: number, details?: Details): void;
  /** The next number in [0, 1). A rewind or a replay gets the same ones. */
  random(stream?: number): number;
  /** Whether some feature lets this ball go through this body. */
  passes(ball: number, body: number): boolean;
}

/** Besides components: all that a ball has, every power-up's timer, and whatever decides `passes`. */
type Access<C extends Schema> = readonly (NameIn<All<C>> | "ball" | "timers" | "passes")[];

interface FeatureSystem<W, C extends Schema, Queries> {
  /** As the debugger lists it. No two systems have the same. "lasers.fire" is in the group "lasers". */
  readonly name: string;
  /** What it does, in a sentence. */
  readonly about?: string;
  /** The system that it follows. With none of `after`, `before` and `replaces`, it runs last. */
  readonly after?: string;
  /** The system that it runs just ahead of. */
  readonly before?: string;
  /** The system in whose place it runs, until it is unloaded. */
  readonly replaces?: string;
  /** Each becomes a list of entities, under the same key, for `run`. */
  readonly queries?: { readonly [Key in keyof Queries]: readonly Term<All<C>>[] };
  /** The components that it reads, beyond those in its queries and writes. Only the debugger uses this. */
  readonly reads?: Access<C>;
  /** The components that it changes. If this is left out, it may change any. */
  readonly writes?: Access<C>;
  /** Called once a tick, which is 120 times a second. */
  run(world: W, lists: { readonly [Key in keyof Queries]: readonly number[] }): void;
}

export interface Drawing<W = FeatureWorld<Schema>, C extends Schema = Schema> {
  /** The components that an entity needs, to be drawn by this. `["MatchState"]` draws once. */
  readonly query: readonly Term<All<C>>[];
  /** It is drawn beneath whatever has a Look, unless this is set. */
  readonly onTop?: boolean;
  /** Called in each frame for each entity in the query. It may only read the world. */
  draw(pen: Pen, world: W, id: number): void;
  /** The sandbox's, in place of `draw`, so that it is entered once a frame. @internal */
  drawAll?(penFor: (id: number) => Pen, world: W, ids: readonly number[]): void;
}

export interface PowerUp<C extends Schema = Schema> {
  readonly label: string;
  /** An SVG path on a grid of 24, to be stroked. */
  readonly icon: string;
  /** A field that the collector's paddle is given, and that counts its ticks down to 0. */
  readonly timer: { [Name in NameIn<C>]: readonly [component: Name, field: keyof C[Name] & string] }[NameIn<C>];
}

export interface Offer extends PowerUp {
  readonly name: string;
}

/** For this long before a power-up ends, the player is warned. @internal */
export const WARNING_TICKS = 2 * TICKS_PER_SECOND;

/** A field whose values are the power-ups on offer. @internal */
export const POWER_UP_KIND: Field = whole(0, 0, 0, "power-up");

/** What the page needs to offer a feature as a game. */
export interface Minigame {
  readonly title: string;
  /** The line that teaches it, shown during the countdown. */
  readonly hint: string;
  /** In a game for one the right side has no paddle, and the left one's score is the result. */
  readonly players: 1 | 2;
  /** As `world.rules.winningScore`. With none, only `winner` ends the game. */
  readonly winningScore?: number;
  /** The floor and its lines, as any colours. */
  readonly colours?: { readonly court: string; readonly lines: string };
  /** For the shelf: an SVG path for each colour, on a grid of 64 by 36, to be stroked. */
  readonly picture?: { readonly [Name in Ink]?: string };
  /** Whether it has room for a made court's pieces. */
  readonly takesPieces?: boolean;
  /** With false, the court stays level on an upright phone, as a game with gravity needs. */
  readonly turns?: boolean;
}

/** The parts of a feature. docs/kit.md describes each. */
interface Parts<W, C extends Schema, T extends Schema, Option extends string, Name extends string, Queries> {
  /** Running a feature replaces any other of the same name. */
  readonly name: string;
  /** The feature's own state, such as `{ Lives: { left: whole(0, 9, 3) } }`. One with no fields is a tag. */
  readonly components?: C;
  /** Groups of numbers, which are in `world.rules` and in each replay. */
  readonly tuning?: T;
  /** Switches in a custom game, with their labels. Each is in `world.rules`. */
  readonly options?: Record<Option, string>;
  /** Named lists of components, which join the palettes of the debugger and the court maker. */
  readonly prefabs?: Record<Name, FeaturePrefab<NoInfer<C>>>;
  /** What the debugger calls an entity with a component. With none, each prefab names its own. @internal */
  readonly kinds?: Record<string, NameIn<All<NoInfer<C>>>>;
  /** For every ball and paddle: always, or if one of these rules is set. */
  readonly adds?: { when?: readonly string[]; ball?: FeaturePrefab<NoInfer<C>>; paddle?: FeaturePrefab<NoInfer<C>> };
  /** Components whose entities the feature despawns, so that no paddle may be given one. @internal */
  readonly notOnPaddles?: readonly NameIn<NoInfer<C>>[];
  /** What it does in each tick. */
  readonly systems?: { readonly [Index in keyof Queries]: FeatureSystem<W, NoInfer<C>, Queries[Index]> };
  /** Called once, as the feature joins a match. */
  setUp?(world: W): void;
  /** Up to three in a match, each with its label. Systems read them with `world.pressed` and `world.held`. */
  readonly buttons?: Record<string, string>;
  /** Plays the buttons for a side that the AI has. It is asked 30 times a second, and may only read the world. */
  ai?(world: W, side: number): Intent | undefined;
  /** Called when a ball reaches an edge, in place of the point and the new serve. `side` is who would have scored. */
  goal?(world: W, ball: number, side: number): void;
  /** Who has won, or NOBODY. It is asked in each tick, in place of the winning score, and may only read the world. */
  winner?(world: W): number;
  /** Values to show above the court and on the result, by their labels. A screen reader gets them too. */
  hud?(world: W): Record<string, number | string>;
  /** Makes the feature a game of its own. */
  readonly minigame?: Minigame;
  /** Whether a ball goes through a body, asked if either has this component. Paddles and walls stop every ball. */
  readonly passes?: Hooks<NoInfer<C>, (world: W, ball: number, body: number) => boolean>;
  /** Corrects the height at which the AI expects a ball with this component. */
  readonly aims?: Hooks<NoInfer<C>, (world: W, ball: number, paddle: number, y: number) => number>;
  /** Called when this component is changed from the debugger or the console. @internal */
  readonly edited?: Hooks<NoInfer<C>, (world: W, id: number) => void>;
  /** Power-ups for Arcade to offer. */
  readonly powerUps?: Record<string, PowerUp<NoInfer<C>>>;
  /** What the player hears and sees of each event. An event of the feature's own must be listed, if only as `{}`. */
  readonly events?: Cues<NoInfer<C>>;
  /** SVG paths on a grid of 24, for `pen.icon`. */
  readonly icons?: Record<string, string>;
  /** What it draws in each frame, with a pen. */
  readonly drawings?: readonly Drawing<W, NoInfer<C>>[];
}

/** The built-in features' components, which a feature may name in a hook or a cue without declaring them. */
type OthersComponent =
  | "Boosts"
  | "Brick"
  | "ForceField"
  | "Hurry"
  | "Leeway"
  | "Patrol"
  | "Portal"
  | "PowerUp"
  | "Rating"
  | "Rut"
  | "Spin"
  | "Stroke";
type AnyComponent<C extends Schema> = NameIn<All<C>> | OthersComponent;

type Hooks<C extends Schema, Hook> = { readonly [Name in AnyComponent<C>]?: Hook };
type Cues<C extends Schema> = { readonly [Type in EventType | (string & {})]?: Cue<AnyComponent<C>> };

/** A feature as the game holds it. */
export interface Feature<C extends Schema = Schema, Name extends string = string>
  extends Omit<
    Parts<unknown, Schema, Schema, string, string, Record<string, unknown>[]>,
    "components" | "prefabs" | "events"
  > {
  readonly components: C;
  readonly events?: Record<string, Cue>;
  readonly prefabs: Record<Name, AnyPrefab>;
  /** Its source code, if it runs in the sandbox. */
  readonly source?: string;
}

/** Gives a feature its types, so that a misspelt component, field or list is an error before it runs. */
export function defineFeature<
  C extends Schema = None,
  T extends Schema = None,
  Option extends string = never,
  Name extends string = never,
  const Queries extends readonly unknown[] = [],
>(
  feature: Parts<FeatureWorld<NoInfer<C>, NoInfer<T>, NoInfer<Option>>, C, T, Option, Name, Queries>,
): Feature<C, Name> {
  return { components: {}, prefabs: {}, ...feature } as unknown as Feature<C, Name>;
}
