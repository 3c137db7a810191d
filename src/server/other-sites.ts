import type { RequestHandler } from "express";
import type { Config } from "./config";

const LOOPBACK_NAME = /^(localhost|127(\.\d+){3}|\[?::1\]?)$/;

/**
 * Says which other sites may read the answers. A sandboxed frame and a static copy of the game both need to, but any
 * page that the user has open can reach loopback. So until the server is shared, none may, but for
 * a copy on this machine that asks for a room.
 */
export function allowOtherSites({ host, trustedProxies, publicAddress }: Config): RequestHandler {
  const isShared = !LOOPBACK_NAME.test(host) || trustedProxies > 0 || publicAddress !== undefined;
  return (request, response, next) => {
    const origin = request.get("Origin") ?? "";
    // A tunnel adds this header. Another site's page can't, since its preflight is refused.
    const isPublic = isShared || request.get("X-Forwarded-For") !== undefined;
    const isLocalPage = URL.canParse(origin) && LOOPBACK_NAME.test(new URL(origin).hostname);
    if (isPublic) response.set("Access-Control-Allow-Origin", "*");
    else if (isLocalPage && request.path.startsWith("/matchmake/")) response.set("Access-Control-Allow-Origin", origin);
    response.set("Cross-Origin-Resource-Policy", isPublic ? "cross-origin" : "same-origin");
    next();
  };
}
