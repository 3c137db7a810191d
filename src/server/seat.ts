import { ALLOWANCE_SECONDS } from "../match/formats/protocol";
import { SeatSchema } from "./room-state";

/** One player's place in a room, and the time that they may be away from it. Times are in seconds. */
export class Seat {
  readonly state = new SeatSchema({ isTaken: false, isConnected: false, isReady: false });
  /** The key stays after a forfeit, so that a player who comes too late sees the result as their own. */
  key = "";
  /** The connection that has the seat, which may not have arrived yet. */
  sessionId = "";
  private awaySince = 0;
  private allowance = ALLOWANCE_SECONDS;

  take(key: string, now: number): void {
    this.key = key;
    this.awaySince = now;
    this.state.isTaken = true;
  }

  /** The clock runs from the first drop. A try that fails half-way neither stops it nor starts it again. */
  drop(now: number): void {
    if (this.state.isConnected) this.awaySince = now;
    this.state.isConnected = false;
    this.sessionId = "";
  }

  /** `cost` is the time that the others must still wait. */
  arrive(now: number, cost: number): void {
    if (!this.state.isConnected) this.allowance = Math.max(this.allowance - (now - this.awaySince + cost), 0);
    this.state.isConnected = true;
  }

  vacate(): void {
    this.state.isTaken = false;
    this.state.isConnected = false;
    this.sessionId = "";
  }

  beginMatch(now: number): void {
    this.allowance = ALLOWANCE_SECONDS;
    this.awaySince = now;
    this.state.isReady = false;
  }

  /** Until an absence of at most this long is over. Only a match in play draws on the allowance. */
  secondsLeft(now: number, most: number, isUnderWay: boolean): number {
    if (this.state.isConnected || !this.state.isTaken) return Infinity;
    return this.awaySince + (isUnderWay ? Math.min(most, this.allowance) : most) - now;
  }
}
