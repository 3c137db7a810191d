import { isIPv6 } from "node:net";
import { networkInterfaces } from "node:os";

/** The names under which others can reach a server that listens on this host. */
export function hostsToShare(host: string): string[] {
  if (!["", "0.0.0.0", "::"].includes(host)) return [host];
  const outward = Object.values(networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter(({ internal, scopeid }) => !internal && !scopeid);
  const shared = outward.filter(({ family }) => family === "IPv4");
  if (shared.length === 0 && host !== "0.0.0.0") shared.push(...outward);
  return shared.length > 0 ? shared.map(({ address }) => address) : ["localhost"];
}

export function withPort(host: string, port: number): string {
  return `${isIPv6(host) ? `[${host}]` : host}:${port}`;
}
