import { cpus } from "node:os";
import { measureCapacity } from "./capacity";
import { measureLatency } from "./latency";
import { measurePage } from "./page";
import { measureSim } from "./sim";

const PARTS = { sim: measureSim, page: measurePage, latency: measureLatency, capacity: measureCapacity };

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = chosen.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`Unknown part "${unknown}". Valid parts: ${Object.keys(PARTS).join(", ")}.`);
  process.exit(1);
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}\n`);
console.log("| Figure | Measured | Baseline | Target | Holds |\n|---|---|---|---|---|");
for (const part of chosen as (keyof typeof PARTS)[]) {
  for (const { name, measured, baseline, target, holds } of await PARTS[part]()) {
    console.log(
      `| ${name} | ${measured} | ${baseline} | ${target} | ${holds === undefined ? "–" : holds ? "yes" : "**no**"} |`,
    );
  }
}
