import type { Game } from "../../catalog/games";
import { hintOf, titleOf } from "../setup/game";
import { exportGame } from "./game-file";

/** One game as a static site. Share and the command both make it here, from the files of the same build. */

/** scripts/build.js writes it. */
interface Template {
  readonly page: string;
  readonly files: readonly string[];
}

/** Each file's bytes, by its name. `read` gives those of a file of the build. */
export async function websiteOf(
  game: Game,
  read: (name: string) => Promise<Uint8Array>,
): Promise<Record<string, Uint8Array>> {
  const [decoder, encoder] = [new TextDecoder(), new TextEncoder()];
  const { page, files }: Template = JSON.parse(decoder.decode(await read("website.json")));
  const gaps: Record<string, string> = {
    title: escapeHtml(titleOf(game)),
    hint: escapeHtml(hintOf(game)),
    // Nothing in a script element may look like a tag.
    game: exportGame({ game }).replaceAll("<", "\\u003c"),
  };
  const copy = async (name: string): Promise<[string, Uint8Array]> => {
    const bytes = await read(name);
    if (!/\.(js|css)$/.test(name)) return [name, bytes];
    return [name, encoder.encode(decoder.decode(bytes).replace(/^\/[/*]# sourceMappingURL=.*$/m, ""))];
  };
  return {
    "index.html": encoder.encode(page.replace(/\{\{(title|hint|game)\}\}/g, (_, gap) => gaps[gap])),
    ...Object.fromEntries(await Promise.all(files.map(copy))),
  };
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
