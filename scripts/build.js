import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { buildLibrary } from "./build-library.js";
import { hashInputs, isBuiltFrom, markBuiltFrom } from "./build-stamp.js";
import { licenceNotices } from "./licences.js";
import { manifestOf } from "./manifest.js";
import { finishPage, websitePage } from "./pages.js";

// Builds the site into dist/ and the server and the library into lib/. Given a folder, it builds only the site, there.
// With --if-changed it leaves a build that is up to date alone.
const { positionals, values } = parseArgs({ options: { "if-changed": { type: "boolean" } }, allowPositionals: true });
const [folder] = positionals;
const site = folder ?? "dist";

for (const name of ["PONG_SERVER", "SITE_URL"]) {
  const address = process.env[name];
  if (!address || (/^(http|ws)s?:\/\//.test(address) && URL.canParse(address))) continue;
  console.error(`${name} must look like https://pong.example.com, not "${address}".`);
  process.exit(1);
}

const inputs = hashInputs();
if (values["if-changed"] && !folder && isBuiltFrom(inputs)) process.exit(0);

if (!folder) for (const output of [site, "lib"]) rmSync(output, { recursive: true, force: true });
const parcel = ["node_modules/parcel/lib/bin.js", "build", "src/index.html", "--public-url", "./", "--dist-dir", site];
// Parcel reads NODE_ENV, and a test runner's would make a development build.
const env = { ...process.env, NODE_ENV: "production" };
// Progress goes to stderr, since `npm pack` prints the archive's name on stdout for scripts to read.
// No cache: with one, Parcel can keep a page whose import map lacks a part that has been added since.
const options = { stdio: ["ignore", 2, 2], env };
const flags = ["--no-cache", "--no-autoinstall", "--log-level", "warn"];
// Parcel's native code now and then crashes, by one signal or another, or spins for ever.
// Each attempt gets longer, for a machine that is only slow.
const MAX_ATTEMPTS = 5;
const MS_PER_ATTEMPT = 90_000;
const runParcel = (attempt) =>
  spawnSync(process.execPath, [...parcel, ...flags], {
    ...options,
    timeout: attempt * MS_PER_ATTEMPT,
    killSignal: "SIGKILL",
  });
// Windows has no signals. There a crash is an exit code, such as 0xc0000005, where Parcel's own failure is 1.
const crashOf = ({ signal, status }) => signal ?? (status > 1 ? `exit code ${status}` : undefined);
let run = runParcel(1);
for (let attempt = 2; crashOf(run) && attempt <= MAX_ATTEMPTS; attempt++) run = runParcel(attempt);
if (crashOf(run))
  console.error(`Parcel crashed ${MAX_ATTEMPTS} times, the last with ${crashOf(run)}. Nothing was built.`);
if (run.error && !run.signal) console.error(`Parcel could not be started: ${run.error.message}`);
if (run.status !== 0) process.exit(1);

const read = (name) => readFileSync(join(site, name), "utf8");
const write = (name, text) => writeFileSync(join(site, name), text);
const { parts, files, offline, website } = manifestOf(site);
const page = await finishPage(read("index.html"), parts);
const version = createHash("sha256").update(page).update(files.join()).digest("hex").slice(0, 8);
write("index.html", page);
write("service-worker.js", `const BUILD = ${JSON.stringify({ version, files, offline })};${read("service-worker.js")}`);
write("website.json", JSON.stringify({ page: websitePage(page), files: website }));
write("licenses.txt", licenceNotices(site));

if (!folder) {
  await buildLibrary();
  markBuiltFrom(inputs);
}
console.error(`Built ${site}.`);
