import { spawn } from "node:child_process";
import { once } from "node:events";

export interface GameServer {
  readonly url: string;
  readonly port: number;
  readonly child: ReturnType<typeof spawn>;
  output(): string;
  health(): Promise<{ status: string; rooms: number; clients: number }>;
  /** Resolves to the exit code. */
  stop(): Promise<number | null>;
}

/** Runs the built server on a free loopback port, in a process of its own. */
export async function startGameServer(
  env: Record<string, string> = {},
  command = [process.execPath, "lib/cli.js"],
): Promise<GameServer> {
  const [program, ...args] = command;
  const child = spawn(program, [...args, "--port", "0"], {
    env: { ...process.env, REDIS_URL: "", ...env },
    stdio: ["ignore", "pipe", "pipe", "ipc"],
  });
  const exited = once(child, "exit");
  let output = "";
  const port = await new Promise<number>((resolve, reject) => {
    const read = (chunk: Buffer) => {
      output += chunk;
      const found = output.match(/http:\/\/\S+:(\d+)/);
      if (found) resolve(Number(found[1]));
    };
    child.stdout?.on("data", read);
    child.stderr?.on("data", read);
    exited.then(() => reject(new Error(`The server exited:\n${output}`)), reject);
  });
  const url = `http://127.0.0.1:${port}/`;
  return {
    url,
    port,
    child,
    output: () => output,
    health: async () => (await fetch(`${url}healthz`)).json(),
    async stop() {
      child.kill("SIGTERM");
      return (await exited)[0];
    },
  };
}
