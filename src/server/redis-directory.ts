import { once } from "node:events";
import { Redis } from "ioredis";
import { type Pass, PROTOCOL_VERSION } from "../match/formats/protocol";
import type { Directory } from "./directory";

/** A name lasts this long unless its room claims it again, so a process that dies leaves nothing behind. */
const LIFE_SECONDS = 6;
const TIMEOUT_MS = 1500;
const START_TIMEOUT_MS = 3000;
/** While servers of two releases share a Redis, none may send its players to a room that speaks another protocol. */
const PREFIX = `pong-ecs:${PROTOCOL_VERSION}:`;

const CLAIM = `local holder = redis.call("GET", KEYS[1]) or ARGV[1]
if holder == ARGV[1] then redis.call("SET", KEYS[1], holder, "EX", ${LIFE_SECONDS}) end
return holder`;
const RELEASE = `if redis.call("GET", KEYS[1]) == ARGV[1] then redis.call("DEL", KEYS[1]) end`;

/**
 * All that processes share. No match depends on it: while Redis is away each call rejects at once, and when it is
 * back, with its data or without, the rooms list themselves again. Colyseus's own Redis driver and presence are not
 * used, because a room awaits them as it runs, and an outage ends the process.
 */
export class RedisDirectory implements Directory {
  isUp = true;
  private readonly prober = setInterval(() => this.probe(), 1000);

  static async connect(url: string): Promise<RedisDirectory> {
    const { host, hostname, protocol } = new URL(url);
    const redis = new Redis(url, {
      enableOfflineQueue: false,
      maxRetriesPerRequest: 0,
      commandTimeout: TIMEOUT_MS,
      // A silent connection is dropped, since a new one may work.
      socketTimeout: 2 * TIMEOUT_MS,
      retryStrategy: (): number => 500,
      // After a failover the old node is a replica, and the name leads to the new one.
      reconnectOnError: ({ message }): boolean => /READONLY|MASTERDOWN/.test(message),
      family: 0,
      // A front that serves many routes by the name, and ioredis sends none unless told.
      ...(protocol === "rediss:" && !/^[\d.]+$|:/.test(hostname) && { tls: { servername: hostname } }),
    });
    let cause = "";
    redis.on("error", ({ message }) => {
      cause = message;
    });
    // A wrong address should be known at once, but a Redis that is starting beside us gets a moment.
    const signal = AbortSignal.timeout(START_TIMEOUT_MS);
    while (redis.status !== "ready" && !signal.aborted) await once(redis, "ready", { signal }).catch(() => {});
    // ioredis only reports a database that it could not select, and then goes on in database 0.
    const { db = 0 } = redis.options;
    const isReady = redis.status === "ready";
    const hasDatabase = isReady && (db === 0 || (await redis.select(db).catch(() => undefined)) === "OK");
    if (hasDatabase) return new RedisDirectory(redis).probe();
    redis.disconnect();
    const isRefused = /WRONGPASS|NOAUTH|invalid password/.test(cause);
    const trouble = isReady
      ? `has no database ${db}`
      : isRefused
        ? "wants another user or password"
        : "does not answer";
    throw new Error(`Redis at ${host} ${trouble}. Check REDIS_URL.${cause && ` (${cause.trim()})`}`);
  }

  private constructor(private readonly redis: Redis) {}

  async claim(name: string, pass: Pass): Promise<Pass> {
    return JSON.parse((await this.redis.eval(CLAIM, 1, PREFIX + name, JSON.stringify(pass))) as string);
  }

  async find(name: string): Promise<Pass | undefined> {
    return JSON.parse((await this.redis.get(PREFIX + name)) ?? "null") ?? undefined;
  }

  async release(name: string, pass: Pass): Promise<void> {
    await this.redis.eval(RELEASE, 1, PREFIX + name, JSON.stringify(pass));
  }

  close(): void {
    clearInterval(this.prober);
    this.redis.disconnect();
  }

  /** By a write, since a Redis that is full, or a replica, still answers a ping. */
  private async probe(): Promise<this> {
    const trouble = await this.claim("probe", { roomId: "", secret: "" }).then(
      () => "",
      ({ message }: Error) => message,
    );
    if (!trouble !== this.isUp)
      console.error(trouble ? `Redis is away. Matches play on; new ones must wait. (${trouble})` : "Redis is back.");
    this.isUp = !trouble;
    return this;
  }
}
