import type { Pass, RuleSet } from "../match/formats/protocol";

/** Names that lead to rooms: each room's code, and for each set of rules the room in which someone is seeking. */
export interface Directory {
  readonly isUp: boolean;
  /** Lists a room under a name, unless another has it. Resolves to whichever has it now. */
  claim(name: string, pass: Pass): Promise<Pass>;
  find(name: string): Promise<Pass | undefined>;
  release(name: string, pass: Pass): Promise<void>;
  close(): void;
}

export const seekingName = (rules: RuleSet): string => `seeking:${rules}`;

/** For a process that stands alone. */
export class LocalDirectory implements Directory {
  readonly isUp = true;
  private readonly passes = new Map<string, Pass>();

  async claim(name: string, pass: Pass): Promise<Pass> {
    if (!this.passes.has(name)) this.passes.set(name, pass);
    return this.passes.get(name) ?? pass;
  }

  async find(name: string): Promise<Pass | undefined> {
    return this.passes.get(name);
  }

  async release(name: string, { secret }: Pass): Promise<void> {
    if (this.passes.get(name)?.secret === secret) this.passes.delete(name);
  }

  close(): void {
    this.passes.clear();
  }
}
