import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { type Game, newGame, TWO_AIS } from "./catalog/games";
import { openGameFile } from "./match/formats/game-file";
import { decodeText } from "./match/formats/open-replay";
import { websiteOf } from "./match/formats/website";
import { titleOf, withSource } from "./match/game";
import { Match } from "./match/match";
import { throwFaults } from "./match/notes";
import { setupOf } from "./match/setup";
import { drawBlank, open } from "./sandbox/in-node";
import { TICKS_PER_SECOND } from "./sim/court";

/** Two AIs play the game for this long first, so that a plain fault is found before it is published. */
const TRIAL_TICKS = 10 * TICKS_PER_SECOND;

/** `pong-ecs export`. `build` is the folder of the built game. Returns the game's title. */
export async function exportWebsite(file: string, folder: string, build: string): Promise<string> {
  const existing = await readdir(folder).catch(({ code }) => {
    if (code !== "ENOENT") throw new Error(`${folder} is no folder that can be written to. Nothing was written.`);
    return [];
  });
  if (existing.length > 0)
    throw new Error(`${folder} is not empty. Choose a new or empty folder. Nothing was written.`);
  const game = await readGame(file).catch(({ code, message }) => {
    const cause = { ENOENT: "There is no such file.", EISDIR: "It is a folder." }[code as string] ?? message;
    throw new Error(`${file}: ${cause} Nothing was written.`);
  });
  const files = await websiteOf(game, (name) => readFile(join(build, name)));
  await mkdir(folder, { recursive: true });
  for (const [name, bytes] of Object.entries(files)) await writeFile(join(folder, name), bytes, { flag: "wx" });
  return titleOf(game);
}

async function readGame(file: string): Promise<Game> {
  const text = decodeText(await readFile(file));
  await open();
  const isJson = /\.json$/i.test(file) || /^\s*\{\s*"/.test(text);
  const game = isJson ? openGameFile(text).game : withSource(newGame(), text);
  const trial = Match.start(setupOf(game, TWO_AIS), 0);
  while (trial.world.tick < TRIAL_TICKS && !trial.isOver) {
    trial.step();
    drawBlank(trial.world);
    throwFaults(trial.world, () => {});
  }
  return game;
}
