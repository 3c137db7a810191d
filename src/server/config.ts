import { hostname } from "node:os";
import { parseArgs } from "node:util";
import { DEFAULT_ROOMS_PER_CLIENT } from "./limits";

export const LOOPBACK = "127.0.0.1";

export const USAGE = `Usage: pong-ecs [--port <number>] [--host [address]]
       pong-ecs export <file> <folder>

Serves Pong, and hosts its online matches. With export, it writes one game as a
static website, from a feature's source or a saved game, into an empty folder.

  --port <number>   The port (default: PORT, or 1234; 0 takes a free one)
  --host [address]  Listen on this address, or with none on every one, and
                    print the link to share (default: this machine only)
  --help            Show this text
  --version         Show the version

Environment:
  PORT, HOST        As --port and --host
  REDIS_URL         Share matchmaking with other processes through this Redis
  PUBLIC_ADDRESS    With Redis: the host[:port][/path] at which browsers reach this process
  TRUSTED_PROXIES   How many reverse proxies stand in front (default: 0)
  ROOMS_PER_CLIENT  The most open rooms that one address may make (default: ${DEFAULT_ROOMS_PER_CLIENT})`;

export interface Config {
  readonly port: number;
  /** Empty for every address. */
  readonly host: string;
  readonly redisUrl?: string;
  readonly publicAddress?: string;
  readonly trustedProxies: number;
  readonly roomsPerClient: number;
}

/** Throws an error that names a bad flag or variable. */
export function readConfig(args: string[], env: NodeJS.ProcessEnv): Config | "help" | "version" {
  // parseArgs has no optional values.
  const filled = args.map((arg, at) => (arg === "--host" && (args[at + 1] ?? "-").startsWith("-") ? "--host=*" : arg));
  const { values } = parseArgs({
    args: filled,
    options: {
      port: { type: "string" },
      host: { type: "string" },
      help: { type: "boolean", short: "h" },
      version: { type: "boolean", short: "v" },
    },
  });
  if (values.help) return "help";
  if (values.version) return "version";
  if (values.host === "") throw new Error("--host is empty. Give an address, or no value at all.");
  if (env.REDIS_URL && !(/^rediss?:\/\//.test(env.REDIS_URL) && URL.canParse(env.REDIS_URL))) {
    throw new Error("REDIS_URL must look like redis://host:6379, with any odd sign in its password percent-encoded.");
  }
  if (env.REDIS_URL && !/^\/?\d*$/.test(new URL(env.REDIS_URL).pathname))
    throw new Error("The path of REDIS_URL must be a database's number, as in redis://host:6379/2.");
  // Some shells export the machine's name as HOST, which is no wish to be reached.
  const host = values.host ?? (env.HOST && env.HOST !== hostname() ? env.HOST : LOOPBACK);
  return {
    port:
      values.port === undefined
        ? whole("PORT", env.PORT || "1234", 0, 65_535)
        : whole("--port", values.port, 0, 65_535),
    host: host === "*" ? "" : host.replace(/^\[(.*)\]$/, "$1"),
    redisUrl: env.REDIS_URL || undefined,
    publicAddress: env.PUBLIC_ADDRESS ? bareAddress(env.PUBLIC_ADDRESS) : undefined,
    trustedProxies: whole("TRUSTED_PROXIES", env.TRUSTED_PROXIES || "0", 0, 10),
    roomsPerClient: whole("ROOMS_PER_CLIENT", env.ROOMS_PER_CLIENT || String(DEFAULT_ROOMS_PER_CLIENT), 1, 1_000_000),
  };
}

/** The page chooses the scheme, to match its own. */
function bareAddress(text: string): string {
  const address = text.trim().replace(/^(https?|wss?):\/\/|\/+$/gi, "");
  if (/^[^\s/?#@]+(\/[\w.~%-]+)*$/.test(address) && URL.canParse(`http://${address}`)) return address;
  throw new Error(`PUBLIC_ADDRESS must look like host[:port][/path], not "${text}".`);
}

function whole(name: string, text: string, min: number, max: number): number {
  if (/^\d+$/.test(text) && +text >= min && +text <= max) return +text;
  throw new Error(`${name} must be a whole number from ${min} to ${max}, not "${text}".`);
}
