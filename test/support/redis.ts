import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { onTestFinished } from "vitest";
import { freePort } from "./free-port";

/** A Redis of the test's own, on loopback. It keeps nothing, so each start is an empty one. */
export async function startRedis(...flags: string[]) {
  const port = await freePort();
  let child: ReturnType<typeof spawn>;
  const redis = {
    port,
    ask: (...words: string[]) => execFileSync("redis-cli", ["-p", String(port), ...words]),
    url: `redis://127.0.0.1:${port}`,
    start: () =>
      new Promise((resolve, reject) => {
        child = spawn("redis-server", ["--port", String(port), "--bind", "127.0.0.1", "--save", "", ...flags]);
        child.stdout?.on("data", (chunk) => /Ready to accept/.test(chunk) && resolve(undefined));
        child.on("error", () => reject(new Error("This needs redis-server, from Debian's package of that name.")));
      }),
    stop: () => child.kill("SIGKILL") && once(child, "exit"),
    signal: (name: NodeJS.Signals) => child.kill(name),
  };
  onTestFinished(() => void child.kill("SIGKILL"));
  await redis.start();
  return redis;
}
