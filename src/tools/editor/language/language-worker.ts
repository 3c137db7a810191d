import type { Request } from "./messages";
import { createQuestions } from "./questions";

/** The worker that runs TypeScript's language service. scripts/bundle-worker.cjs builds it, and defines this as JSON. */
declare const DECLARATIONS: string;

const questions = createQuestions(JSON.parse(DECLARATIONS));

addEventListener("message", ({ data: { id, question, args } }: MessageEvent<Request>) => {
  try {
    postMessage({ id, answer: (questions[question] as (...args: unknown[]) => unknown)(...args) });
  } catch {
    // The compiler can trip over a half-typed text. The next keystroke asks again.
    postMessage({ id });
  }
});
