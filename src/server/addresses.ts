import { isIPv6 } from "node:net";
import { networkInterfaces } from "node:os";

/** The names under which others can reach a server that listens on this host. */
export function hostsToShare(host: string): string[] {
  if (host !== "0.0.0.0" && host !== "::") return [host];
  const outward = Object.values(networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter(({ family, internal }) => family === "IPv4" && !internal);
  return outward.length > 0 ? outward.map(({ address }) => address) : ["localhost"];
}

export function withPort(host: string, port: number): string {
  return `${isIPv6(host) ? `[${host}]` : host}:${port}`;
}
