import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The parts of the build that one game fetches later, by how their files' names start. */
const PARTS =
  "renderer website forms backups text-file migration open-replay timeline sandbox declaration emscripten-module ffi module- oxanium licenses";
const SHARED_META = /<(meta (property|name)="(og:image|twitter:)[^>]*|link rel=(manifest|apple-touch-icon)[^>]*)>/g;

/** What src/match/formats/website.ts makes a game's own site from: a page with gaps to fill, and the files that go beside it. */
export function websiteTemplate(site) {
  const page = readFileSync(join(site, "index.html"), "utf8")
    .replace("<html", "<html data-website")
    .replace(SHARED_META, "")
    .replace(/(?<=<title>|<h1[^>]*>|"og:title" content=")Pong/g, "{{title}}")
    .replace(/(?<=description" content=")[^"]*/g, "{{hint}}")
    .replace("<main>", '<script type="application/json" id="website-game">{{game}}</script><main>');
  // Parcel names the page's own script and styles after the checkout's folder.
  const linked = [...page.matchAll(/(?:src|href)="?(?:\.\/)?([^\s">]+)/g)].map(([, name]) => decodeURIComponent(name));
  const isPart = (name) => PARTS.split(" ").some((part) => name.startsWith(part)) && !/\.(map|json)$/.test(name);
  return { page, files: readdirSync(site).filter((name) => linked.includes(name) || isPart(name)) };
}
