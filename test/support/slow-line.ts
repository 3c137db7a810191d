import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { random } from "../../src/sim/random";

/** A loopback TCP relay that delays what it carries, counts it, and can fail in several ways. */
export async function startSlowLine(targetPort: number, roundTripMs = 0, jitterMs = 0) {
  const sockets = new Set<Socket>();
  const silenced = new WeakSet<Socket>();
  const dice = { seed: 1, tick: 0 };

  function carry(from: Socket, to: Socket, direction: "up" | "down") {
    let queue = Promise.resolve();
    const later = (deliver: () => void) => {
      dice.tick++;
      const due = performance.now() + roundTripMs / 2 + jitterMs * (2 * random(dice, 0, 0) - 1);
      // In order, as TCP delivers.
      queue = queue.then(async () => {
        while (line.isStalled) await new Promise((resolve) => setTimeout(resolve, 20));
        if (silenced.has(from)) return;
        if (due > performance.now()) await new Promise((resolve) => setTimeout(resolve, due - performance.now()));
        deliver();
      });
    };
    sockets.add(from.setNoDelay());
    from.on("data", (chunk) => {
      line.bytes[direction] += chunk.length;
      line.packets[direction]++;
      if (direction === "down" && line.cutsAtHandshake && chunk.includes("Switching Protocols")) return line.cut();
      later(() => to.write(chunk));
    });
    from.on("close", () => {
      sockets.delete(from);
      later(() => to.end());
    });
    from.on("error", () => {});
  }

  const server = createServer((client) => {
    if (line.isCut) {
      line.refused++;
      return void client.destroy();
    }
    const upstream = connect(targetPort, "127.0.0.1");
    carry(client, upstream, "up");
    carry(upstream, client, "down");
  }).listen(0, "127.0.0.1");
  await once(server, "listening");

  const line = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    bytes: { up: 0, down: 0 },
    packets: { up: 0, down: 0 },
    isCut: false,
    refused: 0,
    /** Holds everything back, and then delivers it. */
    isStalled: false,
    /** Cuts when the server has taken a connection, and before the client knows. */
    cutsAtHandshake: false,
    /** The open connections carry nothing more, not even their end. New ones work. */
    swallow() {
      for (const socket of sockets) silenced.add(socket);
    },
    cut() {
      Object.assign(line, { isCut: true, cutsAtHandshake: false, isStalled: false });
      for (const socket of sockets) socket.destroy();
    },
    mend() {
      line.isCut = false;
    },
    stop() {
      line.cut();
      server.close();
    },
  };
  return line;
}
