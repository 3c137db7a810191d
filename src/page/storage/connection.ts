import { type IDBPDatabase, openDB } from "idb";
import { PREFIX } from "./prefix";
import { createTables } from "./rows";

const DATABASE_VERSION = 1;
/** Safari can leave a request with no answer at all. */
const TIMEOUT_MS = 5000;

/** The connection to IndexedDB. Safari drops it in the background, so a request that fails is tried once more on a new one. */
export class Connection {
  private opening: Promise<IDBPDatabase> | undefined;

  async use<Result>(work: (connection: IDBPDatabase) => Promise<Result>): Promise<Result> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const timeout = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new Error("The database did not answer.")), TIMEOUT_MS);
    });
    const attempt = async (): Promise<Result> => {
      this.opening ??= this.open();
      const { opening } = this;
      try {
        return await Promise.race([opening.then(work), timeout]);
      } catch (error) {
        this.close(opening);
        throw error;
      }
    };
    return attempt()
      .catch(attempt)
      .finally(() => clearTimeout(timer));
  }

  private async open(): Promise<IDBPDatabase> {
    // A newer release can upgrade the database only once every tab has let go of it.
    return openDB(`${PREFIX}data`, DATABASE_VERSION, { upgrade: createTables, blocking: () => this.close() });
  }

  private close(opening = this.opening): void {
    if (opening === this.opening) this.opening = undefined;
    opening?.then((connection) => connection.close()).catch(() => {});
  }
}
