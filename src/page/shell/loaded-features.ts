import { MINIGAME_NAMES } from "../../catalog/minigames/index";
import { checkName } from "../../ecs/check";
import { Match } from "../../match/match";
import { describeFault } from "../../match/notes";
import { ownsFeature } from "../../match/setup/game";
import type { Setup } from "../../match/setup/setup";
import { declaredName, featureFrom, namesOfSourceFeatures, withSources } from "../../match/setup/sources";
import { MAX_NOTES, type Note } from "../../sim/world";
import { Signal } from "../signal";
import type { GameDocument } from "../storage/game-document";
import { report } from "../ui/notices";
import { loadSources } from "./on-demand";
import type { Session } from "./session";

/** The features that run in a match without being part of its game. They go on to the next match, until a reload. */
export class LoadedFeatures {
  readonly noted = new Signal<Note>();
  /** The draft that one of them was last run from. Keep makes that draft the game, so that it goes on following its Runs. */
  draft: GameDocument | undefined;
  /** The last match that had the player's features. A replay or an online match may be on screen in its place. */
  private owner: { match: Match; doc: GameDocument } | undefined;
  /** For each match, the player's features that didn't fit it. They are tried again in the next. */
  private readonly leftOut = new WeakMap<Match, string[]>();
  /** Why they didn't. It is said once that match is on screen, since a notice ends with its scene. */
  private readonly untold: string[] = [];

  constructor(private readonly session: Session) {
    const follow = (): void => {
      const { name } = session.scene;
      if (name !== "replay" && name !== "online") this.owner = { match: session.match, doc: session.doc };
    };
    for (const signal of [session.jumped, session.acted, session.reassigned]) signal.listen(follow);
  }

  /** Of all that run from a source in the match on screen, the game's own too. */
  get names(): string[] {
    return namesOfSourceFeatures(this.session.world.assembly);
  }

  /** Of the player's own features in the match on screen, but for those whose place the game's own have taken. */
  get addedNames(): string[] {
    const { world, doc } = this.session;
    const { setup } = world.assembly;
    return addedTo(setup, doc)
      .map(declaredName)
      .filter((name) => !ownsFeature(setup.game, name));
  }

  /** The sources that go on to the next match. */
  get loaded(): readonly string[] {
    if (!this.owner) return [];
    const { match, doc } = this.owner;
    return withSources(this.leftOut.get(match) ?? [], addedTo(match.world.assembly.setup, doc));
  }

  unloadAll(): void {
    // The last first, since it may build on an earlier one.
    for (const name of this.addedNames.reverse()) this.session.act({ type: "unload", name });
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
    const loaded = setup.loaded ?? this.loaded;
    try {
      return Match.start({ ...setup, loaded }, seed);
    } catch {
      let match = Match.start({ ...setup, loaded: [] }, seed);
      for (const source of loaded) {
        try {
          match = Match.start({ ...setup, loaded: [...(match.setup.loaded ?? []), source] }, seed);
        } catch (error) {
          this.untold.push(`${featureFrom(source).name} is left out of this match. ${(error as Error).message}`);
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
    for (const text of this.untold.splice(0)) report(text);
    const notes = this.session.match.world.notes.splice(0);
    for (const note of notes) {
      this.noted.send(note);
      if (note.stopped) report(describeFault(note), 20);
      else console.log(`${note.text}  (${note.feature}:${note.line}, tick ${note.tick})`);
    }
    if (notes.length >= MAX_NOTES) console.log(`Only the first ${MAX_NOTES} logs of a frame are printed.`);
  }
}

/** A source that joined the document in mid-match is loaded too, but it is the game's own, and stays with it. */
function addedTo({ game, loaded = [] }: Setup, doc: GameDocument): string[] {
  return loaded.filter((source) => {
    const name = declaredName(source);
    return ownsFeature(game, name) || !ownsFeature(doc.game, name);
  });
}
