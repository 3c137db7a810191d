import type { Game } from "../../catalog/games";
import { copyOf, load, reasonToRestart, setupWith, unload, withCheckedSource } from "../../match/actions/loading";
import type { MatchWorld } from "../../match/assembly/assembly";
import { FeatureError, lineWith } from "../../match/setup/feature-error";
import { declaredMinigame, isSameGame, ownsFeature, titleOf, withSource } from "../../match/setup/game";
import { type Setup, sourcesOf } from "../../match/setup/setup";
import { declaredName, featureFrom, withSources } from "../../match/setup/sources";

export interface Run {
  readonly source: string;
  /** The name that the same file had when it last ran. */
  readonly formerName?: string;
  /** The game of the document that the source is in. */
  readonly game: Game;
  /**
   * What that document is to the match on screen: its own, the one that the maker previews, a draft of features that can
   * join any match, or another game.
   */
  readonly relation: "playing" | "previewed" | "portable" | "other";
  /** The game of the document on screen. */
  readonly onScreen: Game;
  /** A script's `load` takes the match as it is, even if that has fallen behind its document. */
  readonly mayLag?: boolean;
}

/** `game` is what the document's game becomes. A minigame with another name and title is another game, and replaces no kept one. */
export type Plan = { readonly game: Game; readonly isAnotherGame?: boolean } & (
  | { readonly kind: "hot reload"; readonly unload?: string }
  | { readonly kind: "restart"; readonly reason: string }
  | { readonly kind: "new game" | "preview" }
);

/** What a Run does. It changes nothing, so a Run that is refused, by a FeatureError, has changed nothing either. */
export function planRun(run: Run, world: MatchWorld): Plan {
  const { source, formerName, game, relation } = run;
  const { name, minigame } = featureFrom(source);
  const { setup } = world.assembly;
  const isRenamed = formerName !== undefined && formerName !== name;
  if (isRenamed && ownsFeature(game, name))
    throw new FeatureError(`This game has another file called ${name}.`, lineWith(source, name));

  // A draft never takes the place of a part of another game.
  const isTaken = (each: string): boolean => ownsFeature(setup.game, each) || ownsFeature(run.onScreen, each);
  if (relation === "portable" && !minigame && !isTaken(name)) {
    const isLoaded = isRenamed && !isTaken(formerName) && namesIn(setup.loaded).includes(formerName);
    if (isLoaded) tryRenaming(world, formerName, source);
    return {
      kind: "hot reload",
      game: withSource(game, source, formerName),
      unload: isLoaded ? formerName : undefined,
    };
  }

  const changed = withCheckedSource(game, source, formerName);
  const isAnotherGame = isRenamed && declaredMinigame(game) !== undefined && titleOf(changed) !== titleOf(game);
  if (relation !== "playing")
    return { kind: relation === "previewed" ? "preview" : "new game", game: changed, isAnotherGame };
  if (isRenamed) return { kind: "restart", game: changed, isAnotherGame, reason: `${formerName} has a new name` };
  const reason = reasonToRestart(world, source);
  if (reason) return { kind: "restart", game: changed, reason };
  const running = ownPartOf(setupWith(setup, source), changed);
  if (isSameGame(sorted(running), sorted(changed))) return { kind: "hot reload", game: running };
  if (run.mayLag) return { kind: "hot reload", game: changed };
  return { kind: "restart", game: changed, reason: "it was of an earlier version of the game" };
}

function tryRenaming(world: MatchWorld, formerName: string, source: string): void {
  const copy = copyOf(world);
  unload(copy, formerName);
  load(copy, source);
}

/** What a setup runs, without the features that are only loaded into it. Its code is in the order in which it runs. */
function ownPartOf(setup: Setup, game: Game): Game {
  const own = [...namesIn(game.code), ...namesIn(setup.game.code)];
  return { ...setup.game, code: withSources([], sourcesOf(setup)).filter((each) => own.includes(declaredName(each))) };
}

function namesIn(sources: readonly string[] = []): string[] {
  return sources.map(declaredName);
}

function sorted(game: Game): Game {
  return { ...game, code: game.code.toSorted() };
}
