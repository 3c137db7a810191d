import { Signal } from "../signal";

export interface Notice {
  readonly text: string;
  readonly seconds: number;
  readonly isError?: boolean;
  /** It is about the whole page, and so outlasts the screen that it came up on. */
  readonly isLasting?: boolean;
}

/** Any part of the page may have something to say. The stack of screens listens, and gives it to the one that is up. */
export const noticed = new Signal<Notice>();

export function report(text: string, seconds = 12): void {
  noticed.send({ text, seconds });
}

/** For trouble that no screen has caused, such as storage's. */
export function warn(text: string, seconds = 12): void {
  noticed.send({ text, seconds, isError: true, isLasting: true });
}

/** Cancelling is no failure: the player knows. */
export function reportFailure(error: unknown): void {
  const { name, message = String(error) } = error as Error;
  if (name !== "AbortError") noticed.send({ text: message, seconds: 12, isError: true });
}

/** Does something that the player asked for, and tells them why if it fails. */
export async function attempt(work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    reportFailure(error);
  }
}
