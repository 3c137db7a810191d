import { Server } from "node:net";

// Loaded into a server's process, which then may listen nowhere, as on a port that the system has reserved.
Server.prototype.listen = function () {
  setImmediate(() => this.emit("error", Object.assign(new Error("listen EACCES"), { code: "EACCES" })));
  return this;
};
