import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { isKept } from "../../page/shell/keep";
import { Button } from "../../screens/parts/button";
import type { ToolNeeds } from "../debugger/context";
import { nameOf } from "./file-list";
import type { Workspace } from "./workspace";

interface Props {
  readonly page: ToolNeeds;
  readonly workspace: Workspace;
  onRevert(): void;
  onCopied(): void;
}

/** Says which game is open, whether it is kept and whether all of its text has run, with what can be done about that. */
export function DocumentBar({ page, workspace, onRevert, onCopied }: Props): JSX.Element {
  const { doc, file, isSpareFile, hasUnrunText, isOnScreen } = workspace;
  // A copy that has not been changed yet needs no second one, as a double click would make.
  const freshCopy = useRef<unknown>(undefined);
  const name = nameOf(doc, file.text);
  const states = [
    placeOf(page, workspace),
    !doc.isPortable && workspace.isExample(file) && "Run adds this example",
    hasUnrunText && "changes not run",
    !hasUnrunText && !isOnScreen && "not running",
  ];

  function copy(): void {
    doc.copy();
    freshCopy.current = doc.entry.value;
    onCopied();
  }

  function remove(): void {
    page.deletions.offerUndo(`${isSpareFile ? "A file of " : ""}${name} has been deleted.`, workspace.remove());
  }

  return (
    <div id="document" class="line">
      <p id="open-game">
        <b>
          <bdi>{name}</bdi>
        </b>{" "}
        <span class={hasUnrunText || doc.entry.hasFailed ? "marked" : ""}>{states.filter(Boolean).join(" · ")}</span>
      </p>
      <Button
        title="Go back to the last version that ran"
        disabled={file.ran === undefined || file.ran === file.text}
        onPress={onRevert}
      >
        Revert
      </Button>
      <Button disabled={!doc.isStored || doc.entry.value === freshCopy.current} onPress={copy}>
        Make a copy
      </Button>
      <Button
        aria-label={`Delete this ${isSpareFile ? "file" : doc.isKept || doc.isReceived ? "game" : "draft"}`}
        disabled={!workspace.canRemove}
        onPress={remove}
      >
        Delete
      </Button>
    </div>
  );
}

function placeOf(page: ToolNeeds, { doc }: Workspace): string {
  if (doc.entry.hasFailed) return "not saved, as storage is full or blocked";
  if (doc.isReceived) return `${doc.isKept ? "kept, " : ""}sent to you`;
  if (!doc.isKept) return doc.isStored ? "draft, not kept" : "not kept";
  return isKept(page, doc) ? "kept" : "kept, but this match is another version";
}
