import { CLASSIC } from "../../catalog/games";
import type { Action } from "../../match/actions/actions";
import { ownsFeature } from "../../match/setup/game";
import { declarationIn, featureFrom } from "../../match/setup/sources";
import type { Page } from "../../page/shell/page";
import { isSwitchedOff, switchOff } from "../../page/shell/switches";
import type { GameDocument } from "../../page/storage/game-document";
import type { Navigation } from "../../screens/parts/navigation";
import { startAgain, unload } from "../unload";
import { planRun, type Run } from "./run-plan";

export interface RunOptions extends Pick<Run, "formerName" | "mayLag"> {
  /** Takes the place of the run before it, for dragging. */
  readonly isRepeat?: boolean;
}

/** Carries out a Run or an Unload, for the editor and the console: in the match, and in the document. */
export class Runner {
  constructor(
    private readonly page: Pick<Page, "session" | "features" | "documents" | "systems" | "screens" | "settings">,
    private readonly go: Pick<Navigation, "openMatch">,
  ) {}

  /** Whether a source with no document of its own belongs in the one on screen. The maker's takes all that fit a court. */
  belongsOnScreen(source: string): boolean {
    const { doc, scene } = this.page.session;
    const { name = "", minigame } = declarationIn(source);
    return ownsFeature(doc.game, name) || (scene.name === "maker" && (!minigame || minigame.takesPieces === true));
  }

  /** For a source that has no document: the console's, or one that is dropped in the maker. */
  load(source: string): string | undefined {
    const { session, documents } = this.page;
    session.require("edit");
    featureFrom(source);
    const doc = this.belongsOnScreen(source) ? session.doc : documents.create(CLASSIC);
    return this.run(doc, source, { mayLag: true });
  }

  /** Returns why the match has had to start again, if it has. The sandbox must be open. */
  run(doc: GameDocument, source: string, options: RunOptions = {}): string | undefined {
    const { session, features } = this.page;
    session.require("edit");
    const place = { game: doc.game, onScreen: session.doc.game, relation: this.relationOf(doc) };
    const plan = planRun({ ...options, ...place, source }, session.world);
    this.page.screens.dismissNotice();
    if (plan.kind === "hot reload") {
      if (plan.unload) session.act({ type: "unload", name: plan.unload });
      this.hotReload(source, options.isRepeat);
      if (doc !== session.doc) features.draft = doc;
    }
    // A draft's features that become a game are no longer loaded into others.
    const loaded = features.loaded.filter((each) => doc === session.doc || !doc.game.code.includes(each));
    if (doc.isKept && plan.isAnotherGame) doc.copy();
    doc.change(plan.game);
    if (plan.kind === "new game" || plan.kind === "restart") startAgain(this.page, this.go, doc, plan.kind, loaded);
    return plan.kind === "restart" ? `The match has started again, because ${plan.reason}.` : undefined;
  }

  unload(name: string): string | undefined {
    return unload(this.page, this.go, name);
  }

  private relationOf(doc: GameDocument): Run["relation"] {
    const { session } = this.page;
    if (doc === session.doc) return session.scene.name === "maker" ? "previewed" : "playing";
    return doc.isPortable ? "portable" : "other";
  }

  private hotReload(source: string, isRepeat = false): void {
    const { session, systems } = this.page;
    const { assembly, off } = session.world;
    const action: Action = { type: "load", text: source };
    const hasStoppedPart = [...off].some((name) => !isSwitchedOff(session.match, name));
    const before = systems.update();
    if (isRepeat) session.replaceLastAction(action);
    // A source that is running already has nothing to add to the recording, unless a part of it needs another try.
    else if (hasStoppedPart || !assembly.features.some((each) => each.source === source)) session.act(action);
    // A load switches all of its feature on, and the player's own switches must hold.
    switchOff(session.match, before.off);
  }
}
