import type { JSX } from "preact";
import { isKept, type KeepNeeds, keep } from "../../page/shell/keep";
import type { GameDocument } from "../../page/storage/game-document";
import { report } from "../../page/ui/notices";
import { Button } from "./button";

interface Props {
  readonly page: KeepNeeds;
  readonly doc: GameDocument;
  /** It is given the document that holds the game now, which may be another. */
  onKept?(doc: GameDocument): void;
}

export function KeepButton({ page, doc, onKept }: Props): JSX.Element {
  const isDone = isKept(page, doc);
  const press = async (): Promise<void> => {
    const { id, title, isKept: wasKept } = doc;
    const kept = await keep(page, doc);
    if (wasKept && kept.id !== id) report(`This version is kept as a game of its own. ${title} stays as it was.`, 6);
    onKept?.(kept);
  };
  return (
    <Button aria-disabled={isDone} onPress={press}>
      {!isDone ? "Keep" : doc.entry.hasFailed ? "Not saved" : "Kept"}
    </Button>
  );
}
