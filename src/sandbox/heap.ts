import { LIMITS } from "./limits";

const BYTES_PER_PAGE = 65_536;
const BYTES = LIMITS.megabytes * 1024 * 1024;
/** Any value that memory is unlikely to be given. */
const CANARY = 0x5ca1ab1e;

/**
 * An engine's memory. QuickJS can't measure its allocations under WebAssembly, so it collects cycles far too late. But nothing
 * needs to outlast a call, so all garbage is collected at once, by putting back the memory as it was at the start.
 */
export class Heap {
  readonly memory = new WebAssembly.Memory({ initial: BYTES / BYTES_PER_PAGE, maximum: BYTES / BYTES_PER_PAGE });
  /** Whether no call has ended since it was as at the start. */
  isFresh = true;
  hasRunOut = false;
  private readonly words = new Uint32Array(this.memory.buffer);
  private start = new Uint32Array();

  constructor() {
    // The engine asks for more only when all is used.
    this.memory.grow = (): never => {
      this.hasRunOut = true;
      throw new RangeError("The sandbox's memory is full.");
    };
  }

  /** The heap fills from the bottom up, and overwrites a canary in the middle. The system lends only the pages that are used. */
  get isHalfFull(): boolean {
    return this.words[this.words.length / 2] !== CANARY;
  }

  snapshot(): void {
    let end = this.words.length / 4;
    while (this.words[end - 1] === 0) end--;
    this.start = this.words.slice(0, end + BYTES_PER_PAGE);
    this.restore();
  }

  restore(): void {
    this.words.set(this.start);
    this.words[this.words.length / 2] = CANARY;
    this.isFresh = true;
    this.hasRunOut = false;
  }
}
