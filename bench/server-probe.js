// Loaded into the server's process by the capacity benchmark, to answer for its memory and CPU time.
process.on("message", () => {
  const cpu = process.cpuUsage();
  globalThis.gc();
  const { heapUsed, external, rss } = process.memoryUsage();
  process.send({
    heap: heapUsed + external,
    rss,
    cpuBefore: cpu.user + cpu.system,
    cpuAfter: process.cpuUsage().user + process.cpuUsage().system,
  });
});
