import { isKept } from "../../page/shell/keep";
import { element, setAttribute, setText } from "../../page/ui/dom";
import { offerUndo } from "../../page/ui/notices";
import type { DebuggerContext } from "../debugger/context";
import { button } from "../debugger/widgets";
import { nameOf } from "./file-list";
import type { Workspace } from "./workspace";

/** Says which game is open, whether it is kept and whether all of its text has run, with what can be done about that. */
export class DocumentBar {
  readonly element: HTMLElement;
  private readonly title = element("bdi");
  private readonly state = element("span");
  private readonly revert: HTMLButtonElement;
  private readonly copy: HTMLButtonElement;
  private readonly remove: HTMLButtonElement;
  /** A copy that has not been changed yet needs no second one, as a double click would make. */
  private freshCopy: unknown;

  constructor(
    private readonly context: DebuggerContext,
    private readonly workspace: Workspace,
    actions: { revert(): void; say(message: string): void },
  ) {
    this.revert = button(context, "Revert", actions.revert);
    this.revert.title = "Go back to the last version that ran";
    this.copy = button(context, "Make a copy", () => {
      workspace.doc.copy();
      this.freshCopy = workspace.doc.entry.value;
      actions.say("This is now a copy. The original stays as it was.");
    });
    this.remove = button(context, "Delete", () => {
      const { doc, file, isSpareFile } = workspace;
      offerUndo(`${isSpareFile ? "A file of " : ""}${nameOf(doc, file.text)} has been deleted.`, workspace.remove());
    });
    const label = element("p", { id: "open-game" }, element("b", {}, this.title), " ", this.state);
    this.element = element("div", { id: "document", className: "line" }, label, this.revert, this.copy, this.remove);
  }

  refresh(): void {
    const { doc, file, isSpareFile, hasUnrunText, isOnScreen } = this.workspace;
    const states = [
      this.place,
      !doc.isPortable && this.workspace.isExample(file) && "Run adds this example",
      hasUnrunText && "changes not run",
      !hasUnrunText && !isOnScreen && "not running",
    ];
    setText(this.title, nameOf(doc, file.text));
    setText(this.state, states.filter(Boolean).join(" · "));
    this.state.className = hasUnrunText || doc.entry.hasFailed ? "marked" : "";
    this.revert.disabled = file.ran === undefined || file.ran === file.text;
    this.copy.disabled = !doc.isStored || doc.entry.value === this.freshCopy;
    this.remove.disabled = !this.workspace.canRemove;
    setAttribute(
      this.remove,
      "aria-label",
      `Delete this ${isSpareFile ? "file" : doc.isKept || doc.isReceived ? "game" : "draft"}`,
    );
  }

  private get place(): string {
    const { doc } = this.workspace;
    if (doc.entry.hasFailed) return "not saved, as storage is full or blocked";
    if (doc.isReceived) return `${doc.isKept ? "kept, " : ""}sent to you`;
    if (!doc.isKept) return doc.isStored ? "draft, not kept" : "not kept";
    return isKept(this.context.page, doc) ? "kept" : "kept, but this match is another version";
  }
}
