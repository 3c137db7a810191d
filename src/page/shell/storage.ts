import { storedTexts } from "../storage/prefix";
import { OLD_NAMES, type Stores } from "../storage/stores";
import { attempt } from "../ui/actions";
import { report } from "../ui/notices";
import { fetchPart, openReader } from "./on-demand";

const loadMigration = fetchPart("reader of your earlier games", ["migration"], () => import("../storage/migration"));

/** Starts the stores. Resolves once all that an earlier release left has been taken in. */
export function connectStorage(stores: Stores): Promise<void> {
  let running = Promise.resolve();
  const migrate = (isFirst = false): Promise<void> => {
    running = running.then(() =>
      attempt(async () => {
        if (storedTexts(OLD_NAMES).length > 0) await (await loadMigration()).migrate(stores, openReader, isFirst);
      }),
    );
    return running;
  };
  stores.database.forked.listen(({ table }) => {
    if (table === "games") report("Another tab has changed this game too. Both versions are kept.");
  });
  stores.connect(migrate);
  return migrate(true);
}
