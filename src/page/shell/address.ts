/** The page's own address, and its game server's. */

/** The address with this query or fragment, and with no name or password, which fetch() refuses and a friend must not get. */
export function linkTo(ending: string): string {
  return location.origin + location.pathname + ending;
}

/** Set when the site was built, or else the page's own server if that marked the page as its own. */
export function serverAddress(): string | undefined {
  if (process.env.PONG_SERVER) return process.env.PONG_SERVER;
  return document.querySelector("meta[name=pong-ecs-server]") ? new URL(".", location.href).href : undefined;
}

/** The query and the fragment that a reload would open. Each entry in the browser's history has its own, and is given these. */
export class Address {
  search = location.search;
  hash = location.hash;

  change(changes: Partial<Pick<Address, "search" | "hash">>): void {
    Object.assign(this, changes);
    this.write("replaceState", history.state);
  }

  /** Returns false in a sandboxed frame, or in a browser that limits how often this is done. */
  write(way: "pushState" | "replaceState", state: unknown): boolean {
    const isSame = this.search === location.search && this.hash === location.hash;
    try {
      // Relative, since the page's own address may hold a name and password that `location` leaves out.
      history[way](state, "", isSame ? undefined : location.pathname + this.search + this.hash);
      return true;
    } catch {
      return false;
    }
  }
}
