import { type IDBPDatabase, type IDBPTransaction, openDB } from "idb";
import { PREFIX } from "./prefix";
import { createTables } from "./rows";

const DATABASE_VERSION = 1;
/** Safari can leave a request with no answer at all. */
const TIMEOUT_MS = 5000;

export type Transaction<Mode extends IDBTransactionMode> = IDBPTransaction<unknown, string[], Mode>;

/** The connection to IndexedDB. Safari drops it in the background, so a request that fails is tried once more on a new one. */
export class Connection {
  private opening: Promise<IDBPDatabase> | undefined;
  private readonly running = new Set<{ abort(): void }>();
  private isSuspended = false;

  /** All of the work, or none of it. */
  transact<Result, Mode extends IDBTransactionMode>(
    stores: string[],
    mode: Mode,
    work: (transaction: Transaction<Mode>) => Promise<Result>,
  ): Promise<Result> {
    return this.use(async (connection) => {
      this.checkAwake();
      const transaction = connection.transaction(stores, mode);
      this.running.add(transaction);
      try {
        return (await Promise.all([Promise.resolve(transaction).then(work), transaction.done]))[0];
      } catch (error) {
        // A request that is refused at once leaves the transaction open, with half of the work in it.
        abort(transaction);
        throw error;
      } finally {
        this.running.delete(transaction);
      }
    });
  }

  /** Safari freezes a page that has been left, and a transaction of that page would lock the database for the next. */
  setSuspended(isSuspended: boolean): void {
    this.isSuspended = isSuspended;
    if (!isSuspended) return;
    for (const transaction of this.running) abort(transaction);
    this.close();
  }

  async use<Result>(work: (connection: IDBPDatabase) => Promise<Result>): Promise<Result> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const timeout = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new Error("The database did not answer.")), TIMEOUT_MS);
    });
    const attempt = async (): Promise<Result> => {
      this.checkAwake();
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

  private checkAwake(): void {
    if (this.isSuspended) throw new Error("The page has been left.");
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

function abort(transaction: { abort(): void }): void {
  try {
    transaction.abort();
  } catch {
    // It has ended already.
  }
}
