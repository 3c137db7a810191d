import type { AILevel } from "../../sim/rules";
import { Database } from "./database";
import { Documents } from "./documents";
import type { StoredGame } from "./game-document";
import { PREFIX } from "./prefix";
import { Progress } from "./progress";
import { RecordStore } from "./records";
import { ResultLog } from "./results";
import { SavedMatches } from "./saved-matches";
import { SettingsStore } from "./settings";

/** The names under which releases before the database kept games, drafts and matches, and any value that was set aside. */
export const OLD_NAMES = /^(court|received|draft)\.|^(match|earlier-matches)\b|\.unreadable\.\d+$/;

/** An older release's tab writes at each keystroke. */
const SETTLE_MS = 300;

/** All that this browser keeps for the player. */
export class Stores {
  readonly database = new Database();
  readonly documents = new Documents(this.database);
  readonly results = new ResultLog();
  readonly records = new RecordStore(this.results);
  readonly progress = new Progress();
  readonly saved = new SavedMatches(this.database, this.results);
  readonly settings: SettingsStore;

  constructor(linked?: AILevel, hasServer = true) {
    this.settings = new SettingsStore(linked, hasServer);
  }

  /** A name for each thing that the browser has refused to save. */
  get unsaved(): string[] {
    const { database, settings, records, progress } = this;
    const names = [
      ...database.unsaved.map(({ table, value }) => (table === "games" ? nameOf(value as StoredGame) : "your match")),
      settings.stored.isUnsaved && "your settings",
      records.stored.isUnsaved && "your records",
      progress.stored.isUnsaved && "your stars",
    ];
    return [...new Set(names.flatMap((name) => name || []))];
  }

  /** Keeps this tab and the others in step. `migrate` takes in what older releases have stored. */
  connect(migrate: () => Promise<void>): void {
    const { database, documents, settings } = this;
    const catchUp = async (): Promise<void> => {
      await documents.refresh();
      database.changed.send();
    };
    let timer = 0;
    addEventListener("storage", ({ key }) => {
      settings.reload();
      const name = key?.startsWith(PREFIX) ? key.slice(PREFIX.length) : "";
      if (!OLD_NAMES.test(name) && !name.startsWith("pending.")) return;
      clearTimeout(timer);
      timer = window.setTimeout(() => {
        database.recover();
        migrate().then(catchUp);
      }, SETTLE_MS);
    });
    document.addEventListener("visibilitychange", () => database.setHidden(document.hidden));
    addEventListener("pagehide", () => {
      database.setHidden(true);
      database.connection.setSuspended(true);
    });
    addEventListener("pageshow", ({ persisted }) => {
      database.setHidden(document.hidden);
      database.connection.setSuspended(false);
      if (persisted) database.flush().then(catchUp);
    });
    addEventListener("beforeunload", (event) => {
      if (database.unsaved.some(({ table }) => table === "games")) event.preventDefault();
    });
    const channel = new BroadcastChannel(`${PREFIX}data`);
    channel.onmessage = catchUp;
    database.committed.listen(() => channel.postMessage("changed"));
    database.recover();
  }
}

function nameOf({ group, title }: StoredGame): string {
  return group === "draft" ? "your code" : title;
}
