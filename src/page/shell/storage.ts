import { storedTexts } from "../storage/prefix";
import { OLD_NAMES, type Stores } from "../storage/stores";
import { warn } from "../ui/notices";
import { lazy, openReader } from "./on-demand";

const loadMigration = lazy("migration", () => import("../storage/migration"));

/** Starts the stores. Resolves once all that an earlier release left has been taken in. */
export function connectStorage(stores: Stores): Promise<void> {
  let running = Promise.resolve();
  const migrate = (isFirst = false): Promise<void> => {
    running = running
      .then(async () => {
        if (storedTexts(OLD_NAMES).length > 0) await (await loadMigration()).migrate(stores, openReader, isFirst);
      })
      .catch(({ message }) => warn(`Your earlier games can't be shown yet. ${message}`));
    return running;
  };
  stores.database.forked.listen(({ table }) => {
    if (table === "games") warn("Another tab has changed this game too. Both versions are kept.");
  });
  stores.connect(migrate);
  return migrate(true);
}
