import { linkTo } from "./address";

/**
 * How a player gets a seat back. While the tab is open the token is in its session storage, since a second tab with
 * the same link is a second person. A tab that closes leaves it in local storage, for whichever opens the link next.
 */
const KEY = "pong-ecs.seat";

/** With no token, forgets the seat. A token starts with its room's code. */
export function rememberSeat(token: string | undefined): void {
  ifAllowed(() => history.replaceState(null, "", token ? linkTo(token.split(":")[0]) : location.pathname));
  ifAllowed(() => (token ? sessionStorage.setItem(KEY, token) : sessionStorage.removeItem(KEY)));
}

export function leaveSeatBehind(token: string): void {
  ifAllowed(() => localStorage.setItem(KEY, token));
}

/** The token of this tab's seat in that room, or else of one that was left behind. */
export function claimSeat(code: string): string | undefined {
  return ifAllowed(() => {
    const [own, leftBehind] = [sessionStorage.getItem(KEY), localStorage.getItem(KEY)];
    const token = [own, leftBehind].find((each) => each?.startsWith(`${code}:`));
    if (token === leftBehind) localStorage.removeItem(KEY);
    return token ?? undefined;
  });
}

function ifAllowed<Result>(useBrowser: () => Result): Result | undefined {
  try {
    return useBrowser();
  } catch {
    // With no storage a dropped connection still comes back; a reload doesn't.
    return undefined;
  }
}
