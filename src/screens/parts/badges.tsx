import type { JSX } from "preact";
import { Button } from "./button";

const MAX_NAMES = 16;

interface Props {
  readonly unsaved: readonly string[];
  readonly off: readonly string[];
  readonly loaded: readonly string[];
  onSaveBackup(): unknown;
  onAllOn(): unknown;
  onUnload(): unknown;
}

/** The bar under the court. Each badge shows for as long as its list has any names. */
export function Badges({ unsaved, off, loaded, onSaveBackup, onAllOn, onUnload }: Props): JSX.Element {
  return (
    <>
      {unsaved.length > 0 && (
        <div id="unsaved" class="badge" role="alert">
          <p>{`Storage is full or blocked. Not saved, and lost when you leave: ${listOf(unsaved)}`}</p>
          <Button id="save-unsaved" onPress={onSaveBackup}>
            Save a backup
          </Button>
        </div>
      )}
      {off.length > 0 && (
        <div id="badge" class="badge">
          <p>{`Off: ${listOf(off)}`}</p>
          <Button onPress={onAllOn}>All on</Button>
        </div>
      )}
      {loaded.length > 0 && (
        <div id="loaded" class="badge">
          <p>{`Loaded: ${listOf(loaded)}`}</p>
          <Button onPress={onUnload}>Unload</Button>
        </div>
      )}
    </>
  );
}

function listOf(names: readonly string[]): string {
  const more = names.length > MAX_NAMES ? ` and ${names.length - MAX_NAMES} more` : "";
  return names.slice(0, MAX_NAMES).join(", ") + more;
}
