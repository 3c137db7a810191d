import { type Game, newGame } from "../../catalog/games";
import { MINIGAME_NAMES } from "../../catalog/minigames/index";
import { checkName } from "../../ecs/check";
import type { Feature } from "../../kit/feature";
import type { Assembly } from "../../match/assembly";
import { ownsFeature, withSource } from "../../match/game";
import { namesOfSourceFeatures, reasonToRestart, withCheckedSource } from "../../match/loading";
import { Match } from "../../match/match";
import { describeFault } from "../../match/notes";
import type { Setup } from "../../match/setup";
import { declaredName, featureFrom, useReader, withSources } from "../../match/sources";
import type { Note } from "../../sim/world";
import { keptGameChanger } from "../storage/games";
import { report } from "../ui/notices";
import { fetchPart } from "./on-demand";
import type { Session } from "./session";
import { Signal } from "./signal";

export const openSandbox = fetchPart(
  "sandbox",
  ["sandbox", "declaration", "emscripten-module", "ffi", "module-"],
  async () => (await import("../../sandbox/sandbox")).open(),
);
export const loadSources = fetchPart("source code", ["sources"], () => import("../../sandbox/sources"));

const openReader = fetchPart("code reader", ["declaration"], async () =>
  useReader((await import("../../sandbox/declaration")).readDeclaration),
);

/** Lets the titles and pictures in these games' code be read, and runs none of it. If that fails, they show without those. */
export async function readCovers(...games: readonly Game[]): Promise<void> {
  if (games.some(({ code }) => code.length > 0)) await openReader().catch(() => {});
}

export interface Run {
  /** The name that the same file declared when it was opened, or last run. */
  readonly formerName?: string;
  /** Takes the place of the run before it, for dragging. */
  readonly isRepeat?: boolean;
}

/** Runs sources in the match on screen, and carries the player's features from that match to the next. A reload forgets them. */
export class LoadedFeatures {
  readonly noted = new Signal<Note>();
  /** Starts a match of a game that a source has made or changed. A restart keeps the seed and the opponent. */
  startGame: (game: Game, isRestart: boolean) => void = () => {};
  /** The last match that had the player's features. A replay or an online match may be on screen in its place. */
  private owner: Match | undefined;
  /** For each match, the player's features that didn't fit it. They are tried again in the next. */
  private readonly leftOut = new WeakMap<Match, string[]>();

  constructor(private readonly session: Session) {
    const follow = (): void => {
      if (session.scene.hasLoadedFeatures) this.owner = session.match;
    };
    session.jumped.listen(follow);
    session.acted.listen(follow);
  }

  /** Of all that run from a source in the match on screen, the game's own too. */
  get names(): string[] {
    return namesOfSourceFeatures(this.session.world.assembly);
  }

  /** Of the player's own features in the match on screen. */
  get addedNames(): string[] {
    const { loaded = [] } = this.session.world.assembly.setup;
    return loaded.map(declaredName);
  }

  /** The sources that go on to the next match. */
  get loaded(): readonly string[] {
    const { owner } = this;
    return owner ? withSources(this.leftOut.get(owner) ?? [], owner.world.assembly.setup.loaded ?? []) : [];
  }

  /** Resolves to why the match has had to start again, if it has. */
  async run(source: string, { formerName, isRepeat = false }: Run = {}): Promise<string | undefined> {
    const { session } = this;
    session.require("edit");
    await openSandbox();
    const feature = featureFrom(source);
    const renamed = isRenaming(session.world.assembly, formerName, feature) ? formerName : undefined;
    if (session.scene.takeSource?.(source, renamed)) return undefined;
    if (ownsFeature(session.world.assembly.setup.game, renamed ?? feature.name))
      return this.changeGame(source, renamed, isRepeat);
    if (renamed) this.unload(renamed);
    if (!feature.minigame) this.load(source, isRepeat);
    else this.startGame(withSource(newGame(), source), false);
    return undefined;
  }

  /** The source is the game's own, so the game changes with it, wherever that is kept. */
  private changeGame(source: string, renamed: string | undefined, isRepeat: boolean): string | undefined {
    const { match, world } = this.session;
    const game = withCheckedSource(world.assembly.setup.game, source, renamed);
    const isRenamed = renamed !== undefined && renamed !== featureFrom(source).name;
    const reason = isRenamed ? `${renamed} has a new name` : reasonToRestart(world, source);
    const changeKept = keptGameChanger(match);
    if (reason) this.startGame(game, true);
    else this.load(source, isRepeat);
    changeKept((kept) => withSource(kept, source, renamed));
    return reason && `The match has started again, because ${reason}.`;
  }

  private load(source: string, isRepeat: boolean): void {
    const { session } = this;
    const { assembly, off } = session.world;
    if (isRepeat) session.replaceLastAction({ type: "load", text: source });
    // A source that is running already has nothing to add to the recording, unless a part of it needs another try.
    else if (off.size > 0 || !assembly.features.some((each) => each.source === source))
      session.act({ type: "load", text: source });
  }

  unload(name: string): void {
    const { session } = this;
    const before = session.world.assembly.minigame;
    session.act({ type: "unload", name });
    const { minigame, setup } = session.world.assembly;
    const hasOtherRules = minigame?.players !== before?.players || minigame?.winningScore !== before?.winningScore;
    if (!hasOtherRules || session.scene.takeSource) return;
    this.startGame(setup.game, true);
    report(`The match has started again, by the rules of ${minigame?.title}.`, 5);
  }

  unloadAll(): void {
    // The last first, since it may build on an earlier one.
    for (const name of this.addedNames.reverse()) this.unload(name);
  }

  async source(name: string): Promise<string> {
    const { features } = this.session.world.assembly;
    const names = [...new Set([...features.map((each) => each.name), ...MINIGAME_NAMES])];
    checkName("feature", name, names);
    const source = features.find((each) => each.name === name)?.source;
    if (source !== undefined) return source;
    const { SOURCES, fileDeclaring } = await loadSources();
    return SOURCES[
      fileDeclaring(name, "src/features") ?? fileDeclaring(name, "src/catalog") ?? fileDeclaring(name, "examples") ?? ""
    ];
  }

  /** A loaded feature that doesn't fit this setup sits this match out, and the player is told. */
  startMatch(setup: Setup, seed: number): Match {
    const { loaded } = this;
    try {
      return Match.start({ ...setup, loaded }, seed);
    } catch {
      let match = Match.start({ ...setup, loaded: [] }, seed);
      for (const source of loaded) {
        try {
          match = Match.start({ ...setup, loaded: [...(match.setup.loaded ?? []), source] }, seed);
        } catch (error) {
          report(`${featureFrom(source).name} is left out of this match. ${(error as Error).message}`);
        }
      }
      this.leftOut.set(
        match,
        loaded.filter((source) => !match.setup.loaded?.includes(source)),
      );
      return match;
    }
  }

  /** Passes on what the features have logged, and says why any part of one was stopped. */
  tellNotes(): void {
    for (const note of this.session.match.world.notes.splice(0)) {
      this.noted.send(note);
      if (note.stopped) report(describeFault(note), 20);
    }
  }
}

/** A file under a new name is the same feature if it has a system or a component of the former one, and so can't run beside it. */
function isRenaming({ features, minigame }: Assembly, formerName: string | undefined, feature: Feature): boolean {
  const former = features.find(({ name, source }) => name === formerName && (source || name === minigame?.name));
  if (!former) return false;
  // A loaded feature that becomes a game of its own leaves the player's other matches.
  if (former.name === feature.name) return !former.minigame && feature.minigame !== undefined;
  const partsOf = ({ systems = [], components }: Feature): string[] => [
    ...systems.map(({ name }) => name),
    ...Object.keys(components),
  ];
  return partsOf(former).some((part) => partsOf(feature).includes(part));
}
