import { once } from "node:events";
import { Redis } from "ioredis";
import type { Pass } from "../match/protocol";
import type { Directory } from "./directory";

/** A name lasts this long unless its room claims it again, so a process that dies leaves nothing behind. */
const LIFE_SECONDS = 6;
const PATIENCE_MS = 1500;
const START_PATIENCE_MS = 3000;
const PREFIX = "pong-ecs:";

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
  private readonly pinger = setInterval(() => this.ping(), 1000);

  static async connect(url: string): Promise<RedisDirectory> {
    const options = { enableOfflineQueue: false, maxRetriesPerRequest: 0, commandTimeout: PATIENCE_MS };
    // A silent connection is dropped, since a new one may work.
    const redis = new Redis(url, { ...options, socketTimeout: 2 * PATIENCE_MS, retryStrategy: (): number => 500 });
    redis.on("error", () => {});
    // A wrong address should be known at once, but a Redis that is starting beside us gets a moment.
    const signal = AbortSignal.timeout(START_PATIENCE_MS);
    while (redis.status !== "ready" && !signal.aborted) await once(redis, "ready", { signal }).catch(() => {});
    if (redis.status === "ready") return new RedisDirectory(redis);
    redis.disconnect();
    throw new Error(`Redis at ${new URL(url).host} does not answer. Check REDIS_URL.`);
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
    clearInterval(this.pinger);
    this.redis.disconnect();
  }

  private async ping(): Promise<void> {
    const isUp = (await this.redis.ping().catch(() => undefined)) !== undefined;
    if (isUp !== this.isUp)
      console.error(isUp ? "Redis is back." : "Redis is away. Matches play on; new ones must wait.");
    this.isUp = isUp;
  }
}
