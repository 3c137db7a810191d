import { Signal } from "../signal";

export interface Deletion {
  readonly message: string;
  undo(): unknown;
}

/** What has just been deleted, and can be brought back. It outlasts the screen, which a deletion may close. */
export class Deletions {
  readonly changed = new Signal();
  private readonly all: Deletion[] = [];

  get last(): Deletion | undefined {
    return this.all.at(-1);
  }

  offerUndo(message: string, undo: () => unknown): void {
    this.all.push({ message, undo });
    this.changed.send();
  }

  undoLast(): void {
    this.all.pop()?.undo();
    this.changed.send();
  }

  dismiss(): void {
    this.all.length = 0;
    this.changed.send();
  }
}
