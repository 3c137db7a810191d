import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The notices of the game, its font, and every package that the site's source maps say is in it. */
export function licenceNotices(site) {
  const folders = readdirSync(site)
    .filter((file) => file.endsWith(".map"))
    .flatMap((file) => JSON.parse(readFileSync(join(site, file), "utf8")).sources)
    .flatMap((source) => source.match(/node_modules\/(?!.*node_modules)(@[^/]+\/)?[^/]+/)?.[0] ?? []);
  const notices = [
    `pong-ecs\n\n${readFileSync("LICENSE", "utf8")}`,
    `Oxanium (a subset)\n\n${readFileSync("static/oxanium-license.txt", "utf8")}`,
    // The editor's language worker has no source map.
    ...[...new Set([...folders, "node_modules/typescript6"])].sort().map(noticeOf),
  ];
  return notices.join(`\n\n${"=".repeat(78)}\n\n`);
}

function noticeOf(folder) {
  const { name, version, license, repository } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  const source = repository ? `Source: ${repository.url ?? repository}\n` : "";
  return `${name} ${version} (${license})\n${source}\n${file ? readFileSync(join(folder, file), "utf8") : ""}`;
}
