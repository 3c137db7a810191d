import { ServerError } from "@colyseus/core";

/** Counts the open rooms that each client address has made on this process. */
export class RoomQuota {
  private readonly open = new Map<string, number>();

  constructor(private readonly most: number) {}

  /** Returns the function that gives the room back. */
  claim(owner: string): () => void {
    const count = this.open.get(owner) ?? 0;
    if (count >= this.most)
      throw new ServerError(429, `You have ${count} rooms open, which is the limit. Close one, and try again.`);
    this.open.set(owner, count + 1);
    return (): void => {
      const left = (this.open.get(owner) ?? 1) - 1;
      if (left > 0) this.open.set(owner, left);
      else this.open.delete(owner);
    };
  }
}
