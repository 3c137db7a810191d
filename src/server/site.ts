import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import compression from "compression";
import express, { type Request, Router } from "express";
import helmet from "helmet";

/** The bundler puts a hash of a file's content in its name, so such a file never changes. */
const HASHED = /\.[0-9a-f]{8}\.[\w.]+$/;

/** Serves the built game, and nothing else. `hasPeers` lets the page reach rooms on other processes. */
export function site(folder: string, hasPeers: boolean, publicAddress?: string): Router {
  const index = join(folder, "index.html");
  if (!existsSync(index)) throw new Error(`The game is not built: ${index} is missing. Run "npm run build".`);
  // The mark tells the page that its own address hosts matches.
  const page = readFileSync(index, "utf8").replace("<title>", '<meta name="pong-ecs-server" content="."><title>');
  const inlineScripts = [...page.matchAll(/<script[^>]*>([^<]+)<\/script>/g)].map(
    ([, code]) => `'sha256-${createHash("sha256").update(code).digest("base64")}'`,
  );
  const directives = {
    defaultSrc: ["'self'"],
    scriptSrc: ["'self'", "'wasm-unsafe-eval'", ...inlineScripts],
    connectSrc: ["'self'", ...(hasPeers ? ["ws:", "wss:"] : [])],
    objectSrc: ["'none'"],
    baseUri: ["'none'"],
    formAction: ["'none'"],
  };
  // The game may be embedded, and may be served over plain HTTP on a home network.
  const plainAndEmbeddable = {
    xFrameOptions: false,
    strictTransportSecurity: false,
    crossOriginOpenerPolicy: false,
    originAgentCluster: false,
    crossOriginResourcePolicy: false,
  } as const;

  return Router()
    .use(helmet({ contentSecurityPolicy: { useDefaults: false, directives }, ...plainAndEmbeddable }), compression())
    .get(["/", "/index.html"], (request, response) => {
      // Chat apps fetch a page's picture only by its whole address.
      const picture = `${addressOf(request, publicAddress)}$&`;
      response.set("Cache-Control", "no-cache").send(page.replace(/(?<=content=")preview\.jpg/, picture));
    })
    .use(
      express.static(folder, {
        index: false,
        redirect: false,
        setHeaders: (response, path) =>
          response.set("Cache-Control", HASHED.test(path) ? "public, max-age=31536000, immutable" : "no-cache"),
      }),
    );
}

/** The page's own address as the visitor has it, with the sub-path that a proxy has taken off. Empty if it looks odd. */
function addressOf(request: Request, publicAddress = ""): string {
  const path = request.get("X-Forwarded-Prefix") ?? publicAddress.replace(/^[^/]*/, "");
  const address = `${request.protocol}://${request.host}${path}`.replace(/\/?$/, "/");
  return /^https?:\/\/[\w.:[\]-]+\/[\w.~%/-]*$/.test(address) ? address : "";
}
