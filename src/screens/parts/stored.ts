import { useLayoutEffect, useState } from "preact/hooks";
import type { Database } from "../../page/storage/database";
import { attempt } from "../../page/ui/notices";

/** What `read` gives: undefined at first, and then afresh whenever the database or one of the `inputs` changes. */
export function useStored<Value>(
  database: Database,
  read: () => Promise<Value>,
  inputs: readonly unknown[] = [],
): Value | undefined {
  const [value, setValue] = useState<Value>();
  useLayoutEffect(() => {
    let latest = 0;
    const refresh = async (): Promise<void> => {
      const turn = ++latest;
      const result = await read();
      if (turn === latest) setValue(result);
    };
    attempt(refresh);
    const stop = database.changed.listen(() => attempt(refresh));
    return (): void => {
      latest++;
      stop();
    };
  }, [database, ...inputs]);
  return value;
}
