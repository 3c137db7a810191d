import type { JSX } from "preact";
import { Button } from "./button";

const MAX_NAMES = 16;

interface Props {
  readonly unsaved: readonly string[];
  readonly off: readonly string[];
  readonly moved: readonly string[];
  readonly loaded: readonly string[];
  onSaveBackup(): unknown;
  onReset(): unknown;
  onUnload(): unknown;
}

/** The bar under the court. Each badge shows for as long as its list has any names. */
export function Badges({ unsaved, off, moved, loaded, onSaveBackup, onReset, onUnload }: Props): JSX.Element {
  const changes = Object.entries({ Off: off, Reordered: moved }).flatMap(([label, names]) =>
    names.length > 0 ? `${label}: ${listOf(names)}` : [],
  );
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
      {changes.length > 0 && (
        <div id="badge" class="badge">
          <p>{changes.join(" · ")}</p>
          <Button onPress={onReset}>{moved.length > 0 ? "Put all back" : "All on"}</Button>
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
