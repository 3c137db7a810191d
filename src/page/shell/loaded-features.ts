import { checkName } from "../../ecs/check";
import { loadedIn, nameIn } from "../../match/loading";
import type { Match } from "../../match/match";
import type { Note } from "../../sim/world";
import { report } from "../ui/notices";
import { fetchPart } from "./on-demand";
import type { Session } from "./session";
import { Signal } from "./signal";

export const openSandbox = fetchPart("sandbox", ["sandbox", "emscripten-module", "ffi", "module-"], async () =>
  (await import("../../sandbox/sandbox")).open(),
);
export const loadSources = fetchPart("source code", ["sources"], () => import("../../sandbox/sources"));

/** The features that were loaded from a text in this visit. They join each new match, and are gone after a reload. */
export class LoadedFeatures {
  readonly noted = new Signal<Note>();
  private readonly texts = new Map<string, string>();

  constructor(private readonly session: Session) {}

  /** Those in the match on screen. */
  get names(): string[] {
    return loadedIn(this.session.world.game).map(({ name }) => name);
  }

  /** The texts that join each new match. */
  get loaded(): string[] {
    return [...this.texts.values()];
  }

  async load(text: string): Promise<string> {
    this.session.refuseOnline();
    await openSandbox();
    const name = nameIn(text);
    this.session.act({ type: "load", text });
    this.texts.set(name, text);
    return name;
  }

  unload(name: string): void {
    this.session.act({ type: "unload", name });
    this.texts.delete(name);
  }

  unloadAll(): void {
    // The last first, since it may build on an earlier one.
    for (const name of this.names.reverse()) this.unload(name);
    this.texts.clear();
  }

  async source(name: string): Promise<string> {
    const { features } = this.session.world.game;
    checkName(
      "feature",
      name,
      features.map((each) => each.name),
    );
    const text = features.find((each) => each.name === name)?.text;
    if (text !== undefined) return text;
    const { SOURCES, fileDeclaring } = await loadSources();
    return SOURCES[fileDeclaring(name, "src/features") ?? fileDeclaring(name, "examples") ?? ""];
  }

  carryInto(match: Match): Match {
    for (const [name, text] of this.texts) {
      try {
        match.act({ type: "load", text });
      } catch (error) {
        report(`${name} is left out of this match. ${(error as Error).message}`);
      }
    }
    return match;
  }

  /** Passes on what they have logged, and says why any part of one was stopped. */
  tellNotes(): void {
    for (const note of this.session.world.notes.splice(0)) {
      this.noted.send(note);
      const { feature, stopped, line, text } = note;
      if (stopped) report(`${stopped} was switched off, at line ${line} of ${feature}. ${text}`, 20);
    }
  }
}
