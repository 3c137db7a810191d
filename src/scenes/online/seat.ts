import type { Ticket } from "../../match/formats/protocol";
import type { Address } from "../../page/shell/address";
import { unlessItThrows } from "../../page/shell/unless-it-throws";

/**
 * How a player gets a seat back. While the tab is open the ticket is in its session storage, since a second tab with
 * the same link is a second person. A tab that closes leaves it in local storage, for whichever opens the link next.
 * With no storage a dropped connection still comes back; a reload doesn't.
 */
const KEY = "pong-ecs.seat";

/** With no ticket, forgets the seat. */
export function rememberSeat(address: Address, ticket: Ticket | undefined): void {
  address.change({ search: ticket ? `?room=${ticket.roomId}` : "", hash: "" });
  unlessItThrows(() => (ticket ? sessionStorage.setItem(KEY, JSON.stringify(ticket)) : sessionStorage.removeItem(KEY)));
}

export function leaveSeatBehind(ticket: Ticket): void {
  unlessItThrows(() => localStorage.setItem(KEY, JSON.stringify(ticket)));
}

/** The ticket to this tab's seat in that room, or else to one that was left behind. */
export function claimSeat(code: string): Ticket | undefined {
  const [own, leftBehind] = (["sessionStorage", "localStorage"] as const).map((storage) => {
    const ticket: Ticket | undefined = unlessItThrows(() => JSON.parse(window[storage].getItem(KEY) ?? ""));
    return ticket?.roomId === code ? ticket : undefined;
  });
  if (leftBehind && (own ?? leftBehind).key === leftBehind.key) localStorage.removeItem(KEY);
  return own ?? leftBehind;
}
