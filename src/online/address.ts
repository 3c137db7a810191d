/** Where the server is, and how this tab finds its way back to a room after a reload. */

/** In session storage, because a seat belongs to one tab: a second tab with the same link is a second person. */
const SEAT_KEY = "pong-ecs.seat";

/** Set when the site was built, or else the page's own server if that marked the page as its own. */
export function serverAddress(): string | undefined {
  if (process.env.PONG_SERVER) return process.env.PONG_SERVER;
  return document.querySelector("meta[name=pong-ecs-server]") ? new URL(".", location.href).href : undefined;
}

export function linkTo(code: string): string {
  return new URL(`?room=${code}`, location.href).href;
}

/** With no token, forgets the seat. A token starts with its room's code. */
export function rememberSeat(token: string | undefined): void {
  try {
    history.replaceState(null, "", token ? linkTo(token.split(":")[0]) : location.pathname);
    if (token) sessionStorage.setItem(SEAT_KEY, token);
    else sessionStorage.removeItem(SEAT_KEY);
  } catch {
    // A dropped connection still comes back; a reload doesn't.
  }
}

export function seatIn(code: string): string | undefined {
  try {
    const token = sessionStorage.getItem(SEAT_KEY);
    return token?.startsWith(`${code}:`) ? token : undefined;
  } catch {
    return undefined;
  }
}
