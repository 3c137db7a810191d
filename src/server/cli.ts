#!/usr/bin/env node
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { version } from "../../package.json";
import { hostsToShare, withPort } from "./addresses";
import { type Config, LOOPBACK, readConfig, USAGE } from "./config";
import { startServer } from "./server";

/** A client that never answers the goodbye must not keep the process alive. */
const SHUTDOWN_TIMEOUT_MS = 3000;

/** This file is built into lib/, beside dist/. */
const BUILD = fileURLToPath(new URL("../dist", import.meta.url));

async function exportGame([file, folder, ...others]: string[]): Promise<void> {
  if (!file || !folder || others.length > 0) throw new Error("Usage: pong-ecs export <file> <folder>");
  const title = await (await import("../export")).exportWebsite(file, folder, BUILD);
  console.log(`${title} is now a website in ${folder}. Upload that folder, or serve it with any web server.`);
}

async function serve(config: Config): Promise<void> {
  const server = await startServer(config, BUILD).catch((error) => {
    throw new Error(explain(error, config));
  });
  // Not `once`: under npm, Ctrl+C arrives twice, and the second must not cut the goodbye short.
  const signalled = new Promise((resolve) => process.on("SIGINT", resolve).on("SIGTERM", resolve));
  signalled.then(() => Promise.race([server.stop(), setTimeout(SHUTDOWN_TIMEOUT_MS)])).then(() => process.exit(0));

  if (config.host === LOOPBACK) {
    console.log(`Pong is at http://localhost:${server.port}\nOnly this machine can reach it; add --host to share it.`);
  } else {
    for (const host of hostsToShare(config.host))
      console.log(`Share this address: http://${withPort(host, server.port)}`);
  }
}

function explain({ code, message }: NodeJS.ErrnoException, { port, host }: Config): string {
  if (code === "EADDRINUSE")
    return `Port ${port} is already in use. Stop what is using it, or choose another with --port or PORT.`;
  if (code === "EACCES" && port < 1024) return `This user may not listen on port ${port}. Choose one above 1023.`;
  // Hyper-V reserves blocks of a hundred ports, so the next one would fail too.
  if (code === "EACCES")
    return `The system has reserved port ${port}, or forbids it. Choose one far from it, as with --port ${port === 8080 ? 18080 : 8080}. On Windows, this lists the reserved ones: netsh interface ipv4 show excludedportrange protocol=tcp`;
  if (["EADDRNOTAVAIL", "ENOTFOUND", "EAI_AGAIN", "EAFNOSUPPORT"].includes(code ?? ""))
    return `"${host}" is not an address of this machine. Check --host and HOST.`;
  return message;
}

try {
  const args = process.argv.slice(2);
  const config = args[0] === "export" ? "export" : readConfig(args, process.env);
  if (config === "export" && !args.includes("--help")) await exportGame(args.slice(1));
  else if (config === "help" || config === "export") console.log(USAGE);
  else if (config === "version") console.log(version);
  else await serve(config);
} catch (error) {
  console.error(`pong-ecs: ${(error as Error).message}`);
  process.exit(1);
}
