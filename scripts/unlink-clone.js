import { lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";

// For `npm install --global <git URL>`, npm prepares a temporary clone with an install that is global too. That puts a
// link to the clone where the package is about to go, and the clone is then deleted. This puts a folder back. The same
// install removes any dependency that was already there, which is why package.json bundles them.
const { npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: isInnerInstall } = process.env;
const clone = realpathSync(".");

if (prefix && !isInnerInstall && /_cacache[\\/]tmp[\\/]git-clone/.test(clone)) {
  const place = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules/pong-ecs");
  if (lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink() && realpathSync(place) === clone) {
    unlinkSync(place);
    mkdirSync(place);
  }
}
