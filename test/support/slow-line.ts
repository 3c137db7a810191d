import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { random } from "../../src/sim/random";

/** A loopback TCP relay that delays what it carries, counts it, and can be cut. */
export async function startSlowLine(targetPort: number, roundTripMs = 0, jitterMs = 0) {
  const sockets = new Set<Socket>();
  const dice = { seed: 1, tick: 0 };

  function carry(from: Socket, to: Socket, direction: "up" | "down") {
    let queue = Promise.resolve();
    const later = (deliver: () => void) => {
      dice.tick++;
      const due = performance.now() + roundTripMs / 2 + jitterMs * (2 * random(dice, 0, 0) - 1);
      // In order, as TCP delivers.
      queue = queue.then(async () => {
        if (due > performance.now()) await new Promise((resolve) => setTimeout(resolve, due - performance.now()));
        deliver();
      });
    };
    sockets.add(from.setNoDelay());
    from.on("data", (chunk) => {
      line.bytes[direction] += chunk.length;
      line.packets[direction]++;
      later(() => to.write(chunk));
    });
    from.on("close", () => {
      sockets.delete(from);
      later(() => to.end());
    });
    from.on("error", () => {});
  }

  const server = createServer((client) => {
    if (line.isCut) return void client.destroy();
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
    cut() {
      line.isCut = true;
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
