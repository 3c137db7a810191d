import type { Questions, Request } from "./messages";

/** The editor's end of the language service. Until the worker has come, and if it never does, each answer is undefined. */
export class LanguageClient {
  private worker: Worker | undefined;
  private readonly waiting = new Map<number, (answer: unknown) => void>();
  private lastId = 0;

  /** Resolves once the worker answers, and rejects if it can't be loaded. */
  async start(): Promise<void> {
    const address = new URL("esbuild:./language-worker.ts", import.meta.url);
    address.username = address.password = "";
    // Fetched by the page first, so that the service worker keeps it.
    const response = await fetch(address, { priority: "low" });
    if (!response.ok) throw new Error(`${address} answered ${response.status}.`);
    await response.blob();
    const worker = new Worker(address);
    await new Promise((resolve, reject) => {
      worker.onmessage = resolve;
      worker.onerror = reject;
      worker.postMessage({ id: 0, question: "explain", args: ["Math", 0] } satisfies Request);
    });
    worker.onmessage = ({ data: { id, answer } }): void => {
      this.waiting.get(id)?.(answer);
      this.waiting.delete(id);
    };
    this.worker = worker;
  }

  async ask<Name extends keyof Questions>(
    question: Name,
    ...args: Parameters<Questions[Name]>
  ): Promise<ReturnType<Questions[Name]> | undefined> {
    if (!this.worker) return undefined;
    const id = ++this.lastId;
    this.worker.postMessage({ id, question, args } satisfies Request);
    const answer: unknown = await new Promise((resolve) => this.waiting.set(id, resolve));
    return answer as ReturnType<Questions[Name]>;
  }
}
