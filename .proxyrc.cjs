const { subscribe } = require("node:diagnostics_channel");
const { isIP } = require("node:net");

// Parcel's dev server hands out every file of the checkout, and any site that its user has open can reach loopback.

const REFUSAL = "The dev server answers only its own pages, at localhost or an IP address.\n";

function isFromOwnPage({ url, headers }) {
  // Another site can point a name of its own at this machine, but not one of these.
  const name = (headers.host ?? "").toLowerCase().replace(/:\d+$/, "");
  if (!/(^|\.)localhost$/.test(name) && !isIP(name.replace(/^\[(.*)\]$/, "$1"))) return false;
  if (headers.origin !== undefined) return headers.origin.replace(/^https?:\/\//, "") === headers.host;
  // A script or an image is asked for with no Origin. A link from elsewhere may open the game, and nothing else.
  const isLinkToGame = headers["sec-fetch-mode"] === "navigate" && /^\/(index\.html)?(\?|$)/.test(url);
  return isLinkToGame || !/-site$/.test(headers["sec-fetch-site"] ?? "");
}

function guardSocket(request, socket) {
  if (isFromOwnPage(request)) return;
  // Parcel's own listener comes next, and drops a socket that has been ended.
  socket.on("error", () => {}).end("HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n");
}

module.exports = (app) => {
  // The reload socket passes no middleware, and this file is not given the server. Its first connection leads to it.
  subscribe("net.server.socket", ({ socket: { server } }) => {
    if (!server.listeners("upgrade").includes(guardSocket)) server.prependListener("upgrade", guardSocket);
  });
  app.use((request, response, next) => {
    if (!isFromOwnPage(request)) return response.writeHead(403, { "Content-Type": "text/plain" }).end(REFUSAL);
    response.setHeader("Cross-Origin-Resource-Policy", "same-origin");
    // Parcel tells versions of a file apart by the second. After two saves within one, the browser would keep the first.
    delete request.headers["if-modified-since"];
    next();
  });
};
