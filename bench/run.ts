import { cpus } from "node:os";
import { measureCapacity } from "./capacity";
import { measureFrames } from "./frames";
import { measureLatency } from "./latency";
import { measureMinigames } from "./minigames";
import { measureOnlineFrames } from "./online-frames";
import { measurePage } from "./page";
import { chosenParts } from "./parts";
import { measureSandbox } from "./sandbox";
import { measureSim } from "./sim";
import { measureStorage } from "./storage";

const PARTS = {
  sim: measureSim,
  frames: measureFrames,
  minigames: measureMinigames,
  sandbox: measureSandbox,
  page: measurePage,
  storage: measureStorage,
  latency: measureLatency,
  online: measureOnlineFrames,
  capacity: measureCapacity,
};

const chosen = chosenParts(PARTS);

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}\n`);
console.log("| Figure | Measured | Baseline | Target | Holds |\n|---|---|---|---|---|");
for (const measure of chosen) {
  for (const { name, measured, baseline, target, holds } of await measure()) {
    console.log(
      `| ${name} | ${measured} | ${baseline} | ${target} | ${holds === undefined ? "–" : holds ? "yes" : "**no**"} |`,
    );
  }
}
