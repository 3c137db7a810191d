import { MINIGAME_NAMES } from "../../catalog/minigames/index";
import { checkName } from "../../ecs/check";
import { namesOfTexts } from "../../match/loading";
import { Match } from "../../match/match";
import type { Setup } from "../../match/setup";
import { featureFrom } from "../../match/texts";
import type { Note } from "../../sim/world";
import { report } from "../ui/notices";
import { fetchPart } from "./on-demand";
import type { Session } from "./session";
import { Signal } from "./signal";

export const openSandbox = fetchPart("sandbox", ["sandbox", "emscripten-module", "ffi", "module-"], async () =>
  (await import("../../sandbox/sandbox")).open(),
);
export const loadSources = fetchPart("source code", ["sources"], () => import("../../sandbox/sources"));

/** Loads features into the match on screen, and carries them from that match to the next. A reload forgets them. */
export class LoadedFeatures {
  readonly noted = new Signal<Note>();
  /** A minigame's text doesn't join another game's match: this starts one of its own. */
  onMinigame: (text: string) => void = () => {};
  /** The last match that had the player's features. A replay or an online match may be on screen in its place. */
  private owner: Match | undefined;

  constructor(private readonly session: Session) {
    const follow = (): void => {
      if (session.scene.hasLoadedFeatures) this.owner = session.match;
    };
    session.jumped.listen(follow);
    session.acted.listen(follow);
  }

  /** Of all that run from a text in the match on screen, a court's own too. */
  get names(): string[] {
    return namesOfTexts(this.session.world.assembly);
  }

  /** The texts that go on to the next match. */
  get loaded(): readonly string[] {
    return this.owner?.world.assembly.setup.loaded ?? [];
  }

  /** `isRepeat` takes the place of the load before it, for dragging. */
  async load(text: string, isRepeat = false): Promise<string> {
    this.session.require("edit");
    await openSandbox();
    const { name, minigame } = featureFrom(text);
    const isAnotherGame = minigame && name !== this.session.match.setup.minigame;
    // In the maker it joins the court, which becomes one for that game.
    const isForCourt = this.session.scene.name === "maker" && minigame?.takesPieces;
    if (isAnotherGame && !isForCourt) this.onMinigame(text);
    else if (isRepeat) this.session.redo({ type: "load", text });
    else this.session.act({ type: "load", text });
    return name;
  }

  unload(name: string): void {
    this.session.act({ type: "unload", name });
  }

  unloadAll(): void {
    // The last first, since it may build on an earlier one.
    for (const name of this.names.reverse()) this.unload(name);
  }

  async source(name: string): Promise<string> {
    const { features } = this.session.world.assembly;
    const names = [...new Set([...features.map((each) => each.name), ...MINIGAME_NAMES])];
    checkName("feature", name, names);
    const text = features.find((each) => each.name === name)?.text;
    if (text !== undefined) return text;
    const { SOURCES, fileDeclaring } = await loadSources();
    return SOURCES[
      fileDeclaring(name, "src/features") ?? fileDeclaring(name, "src/catalog") ?? fileDeclaring(name, "examples") ?? ""
    ];
  }

  /** A loaded feature that doesn't fit this setup is left out, and the player is told. */
  startMatch(setup: Setup, seed: number): Match {
    try {
      return Match.start({ ...setup, loaded: this.loaded }, seed);
    } catch {
      let match = Match.start({ ...setup, loaded: [] }, seed);
      for (const text of this.loaded) {
        try {
          match = Match.start({ ...setup, loaded: [...(match.setup.loaded ?? []), text] }, seed);
        } catch (error) {
          report(`${featureFrom(text).name} is left out of this match. ${(error as Error).message}`);
        }
      }
      return match;
    }
  }

  /** Passes on what the features have logged, and says why any part of one was stopped. */
  tellNotes(): void {
    for (const note of this.session.world.notes.splice(0)) {
      this.noted.send(note);
      const { feature, stopped, line, text } = note;
      if (stopped) report(`${stopped} was switched off, at line ${line} of ${feature}. ${text}`, 20);
    }
  }
}
