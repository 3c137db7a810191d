import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { type Game, newGame } from "./catalog/games";
import { openGameFile } from "./match/formats/game-file";
import { decodeText } from "./match/formats/text-file";
import { websiteOf } from "./match/formats/website";
import { titleOf, withSource } from "./match/setup/game";
import { tryGame } from "./match/trial";
import { finish } from "./match/work";
import { open } from "./sandbox/in-node";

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
  finish(tryGame(game));
  return game;
}
