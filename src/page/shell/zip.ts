import { zipSync } from "fflate";
import type { Game } from "../../catalog/games";
import { fileNameOf } from "../../match/formats/game-file";
import { websiteOf } from "../../match/formats/website";
import { report } from "../ui/notices";
import { linkTo } from "./address";
import { saveFile } from "./files";

export async function saveWebsite(game: Game): Promise<void> {
  report("Packing the website.", 60);
  const name = `${fileNameOf(game)}.zip`;
  saveFile(name, zipSync(await websiteOf(game, fetchBytes)) as Uint8Array<ArrayBuffer>);
  report(`Saved ${name}. Upload it to itch.io as an HTML game, or unpack it on any web host.`, 12);
}

async function fetchBytes(name: string): Promise<Uint8Array> {
  const response = await fetch(new URL(name, linkTo(""))).catch(() => undefined);
  // Some hosts answer with the page itself for a file that they lack.
  if (!response?.ok || /html/.test(response.headers.get("content-type") ?? ""))
    throw new Error(`The website can't be made, since ${name} didn't load. Check your connection, or reload the page.`);
  return new Uint8Array(await response.arrayBuffer());
}
