import { CLASSIC, type Game } from "../../catalog/games";
import type { Action } from "../../match/actions";
import { ownsFeature, withoutSource } from "../../match/game";
import { checkStart } from "../../match/loading";
import { declarationIn, declaredName, featureFrom } from "../../match/sources";
import type { Page } from "../../page/shell/page";
import type { GameDocument } from "../../page/storage/game-document";
import { dismissNotice } from "../../page/ui/notices";
import type { PlayScene } from "../../scenes/play";
import { planRun, type Run } from "./run-plan";

export interface RunOptions extends Pick<Run, "formerName" | "mayLag"> {
  /** Takes the place of the run before it, for dragging. */
  readonly isRepeat?: boolean;
}

/** Carries out a Run or an Unload, for the editor and the console: in the match, and in the document. */
export class Runner {
  constructor(
    private readonly page: Pick<Page, "session" | "features" | "documents" | "systems">,
    private readonly play: PlayScene,
  ) {}

  /** Whether a source with no document of its own belongs in the one on screen. The maker's takes all that fit a court. */
  belongsOnScreen(source: string): boolean {
    const { doc, scene } = this.page.session;
    const { name = "", minigame } = declarationIn(source);
    return ownsFeature(doc.game, name) || (scene.isPreview === true && (!minigame || minigame.takesPieces === true));
  }

  /** The console's `load`. */
  load(source: string): string | undefined {
    const { session, documents } = this.page;
    session.require("edit");
    featureFrom(source);
    return this.run(this.belongsOnScreen(source) ? session.doc : documents.create(CLASSIC), source, { mayLag: true });
  }

  /** Returns why the match has had to start again, if it has. The sandbox must be open. */
  run(doc: GameDocument, source: string, options: RunOptions = {}): string | undefined {
    const { session, features } = this.page;
    session.require("edit");
    const place = { game: doc.game, onScreen: session.doc.game, relation: this.relationOf(doc) };
    const plan = planRun({ ...options, ...place, source }, session.world);
    dismissNotice();
    if (plan.kind === "hot reload") {
      if (plan.unload) session.act({ type: "unload", name: plan.unload });
      this.hotReload(source, options.isRepeat);
      if (doc !== session.doc) features.draft = doc;
    }
    // A draft's features that become a game are no longer loaded into others.
    const loaded = features.loaded.filter((each) => doc === session.doc || !doc.game.code.includes(each));
    if (doc.isKept && plan.isAnotherGame) doc.copy();
    doc.change(plan.game);
    if (plan.kind === "new game" || plan.kind === "restart") this.play.startFromSource(doc, plan.kind, loaded);
    return plan.kind === "restart" ? `The match has started again, because ${plan.reason}.` : undefined;
  }

  /** The game's own source leaves its document too, which keeps the text. Returns what else has happened, if anything. */
  unload(name: string): string | undefined {
    const { session, features } = this.page;
    const { doc, scene } = session;
    const before = session.world.assembly.minigame;
    const isOwn = doc.game.code.some((source) => declaredName(source) === name);
    if (!isOwn || !scene.isPreview || features.names.includes(name)) session.act({ type: "unload", name });
    if (!isOwn) return undefined;
    const { minigame, schema } = session.world.assembly;
    const game = withoutSource(doc.game, name);
    if (scene.isPreview) {
      const pieces = game.pieces.filter((piece) => Object.keys(piece).every((component) => component in schema));
      doc.change({ ...game, pieces });
      return pieces.length < game.pieces.length ? "Its pieces have gone with it. Undo brings both back." : undefined;
    }
    if (!canStart(game)) return "The court's pieces need it, so it is back in the next match.";
    doc.change(game);
    if (minigame?.players === before?.players && minigame?.winningScore === before?.winningScore)
      return doc.isKept ? "It has left the kept game too. Run puts it back." : undefined;
    this.play.startFromSource(doc, "restart", features.loaded);
    return `The match has started again, by the rules of ${minigame?.title}.`;
  }

  private relationOf(doc: GameDocument): Run["relation"] {
    const { session } = this.page;
    if (doc === session.doc) return session.scene.isPreview ? "previewed" : "playing";
    return doc.isPortable ? "portable" : "other";
  }

  private hotReload(source: string, isRepeat = false): void {
    const { session, systems } = this.page;
    const { assembly, off } = session.world;
    const action: Action = { type: "load", text: source };
    const hasStoppedPart = [...off].some((name) => !systems.isSwitchedOff(name));
    if (isRepeat) session.replaceLastAction(action);
    // A source that is running already has nothing to add to the recording, unless a part of it needs another try.
    else if (hasStoppedPart || !assembly.features.some((each) => each.source === source)) session.act(action);
    // A load switches all of its feature on, and the player's own switches must hold.
    systems.carryInto(session.match);
  }
}

function canStart(game: Game): boolean {
  try {
    checkStart(game);
    return true;
  } catch {
    return false;
  }
}
