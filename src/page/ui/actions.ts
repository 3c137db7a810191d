import type { ActionName } from "./action-names";
import { reportFailure } from "./notices";

/** A button says what it does with `data-action`. A key or a gamepad can run the same action. */
const handlers = new Map<ActionName, () => unknown>();

export function onAction(name: ActionName, handler: () => unknown): void {
  handlers.set(name, handler);
}

export function runAction(name: ActionName): Promise<void> {
  return attempt(() => handlers.get(name)?.());
}

/** Does something that the player asked for, and tells them why if it fails. */
export async function attempt(work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    reportFailure(error);
  }
}

export function listenToButtons(): void {
  document.addEventListener("click", ({ target }) => {
    const name = (target as Element).closest<HTMLElement>("[data-action]")?.dataset.action;
    if (name) runAction(name as ActionName);
  });
}
