// Loaded into a server's process, so that a test can move its date by so many minutes.
const { now } = Date;
let shift = 0;
Date.now = () => now() + shift;
process.on("message", (minutes) => {
  shift = 60_000 * minutes;
});
