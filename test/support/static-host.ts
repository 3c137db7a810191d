import { once } from "node:events";
import type { AddressInfo } from "node:net";
import express from "express";

/** A plain file host, with the site under a sub-path, as game portals have it. `folder` can be changed, as by a deploy. */
export async function startStaticHost(folder = "dist") {
  const app = express();
  app.get("/embed", (_request, response) => {
    response.send(
      '<iframe src="/html/123/?mode=classic" width="800" height="450"></iframe><div style="height: 4000px"></div>',
    );
  });
  app.use("/html/123", (request, response, next) =>
    (host.answer ?? express.static(host.folder))(request, response, next),
  );
  app.get("/moved", (_request, response) => response.send("<title>Moved</title>"));
  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const host = {
    folder,
    origin,
    /** Answers in place of the files. */
    answer: undefined as express.RequestHandler | undefined,
    url: `${origin}/html/123/`,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
  return host;
}
