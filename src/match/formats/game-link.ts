import { checkSharedGame, GAME_VERSION, inOrder, MAX_GAME_BYTES } from "./game-file";
import type { SharedGame } from "./game-schema";
import { tooNew } from "./json-file";

/** A game in a URL's fragment: `court=v`, its version, the length of the rest, and the deflated JSON in letters and digits. */

/** Chat apps cut a message at about this length. */
export const SAFE_LINK_LENGTH = 2000;
const MAX_LINK_LENGTH = 200_000;
const TOO_LONG = `This link is too long: a game's has at most ${MAX_LINK_LENGTH} characters.`;
const CUT = "This link has been cut short, so its game can't be opened. Ask for it again, or for the game as a file.";
/** Markdown eats underscores and dashes, so base64's two odd signs are spelt with Z. */
const ESCAPES: Record<string, string> = { Z: "Za", "+": "Zb", "/": "Zc" };

export async function fragmentFor(shared: SharedGame): Promise<string> {
  const json = new Blob([JSON.stringify(inOrder(shared))]);
  if (json.size > MAX_GAME_BYTES)
    throw new RangeError(`A link holds at most ${MAX_GAME_BYTES / 1024} KB of pieces and code.`);
  const bytes = new Uint8Array(
    await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer(),
  );
  const text = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join("")).replace(
    /[Z+/=]/g,
    (sign) => ESCAPES[sign] ?? "",
  );
  const fragment = `#court=v${GAME_VERSION}-${text.length}-${text}`;
  if (fragment.length > MAX_LINK_LENGTH) throw new RangeError(TOO_LONG);
  return fragment;
}

/** Passes over what messengers add: line breaks, escapes, punctuation and parameters. */
export async function openFragment(fragment: string): Promise<SharedGame> {
  if (fragment.length > MAX_LINK_LENGTH) throw new Error(TOO_LONG);
  const plain = fragment.replace(/%(?:25)*([0-9a-f]{2})/gi, (_, code) =>
    String.fromCharCode(Number.parseInt(code, 16)),
  );
  const [, version, length, rest] = plain.match(/court=v(\d+)-(\d+)-(.*)/is) ?? [];
  if (Number(version) > GAME_VERSION) throw tooNew("link", Number(version), GAME_VERSION);
  const text = (rest ?? "")
    .replace(/[?&].*/s, "")
    .replace(/[^A-Za-z0-9]/g, "")
    .slice(0, Number(length));
  if (!rest || text.length < Number(length)) throw new Error(CUT);
  const data = await inflate(text)
    .then(JSON.parse)
    .catch((error) => {
      throw error instanceof RangeError
        ? error
        : new Error("This link was changed on its way, so its game can't be opened. Ask for it again.");
    });
  // Versions 1 and 2 hold a list.
  const [name, rules, pieces, features, minigame] = Array.isArray(data) ? data : [];
  return checkSharedGame(Array.isArray(data) ? { name, rules, pieces, features, minigame } : data, Number(version));
}

async function inflate(text: string): Promise<string> {
  const base64 = text.replace(/Z./g, (pair) => Object.keys(ESCAPES).find((sign) => ESCAPES[sign] === pair) ?? "!");
  const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  // In small parts, since each may inflate a thousandfold before its size can be seen.
  let [sent, size] = [0, 0];
  const parts = new ReadableStream({
    pull(stream): void {
      if (sent >= bytes.length) stream.close();
      else stream.enqueue(bytes.slice(sent, sent + 512));
      sent += 512;
    },
  });
  const reader = parts.pipeThrough<Uint8Array<ArrayBuffer>>(new DecompressionStream("deflate")).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    chunks.push(read.value);
    size += read.value.length;
    if (size <= MAX_GAME_BYTES) continue;
    await reader.cancel();
    throw new RangeError(`This link holds too much: a game and its code are at most ${MAX_GAME_BYTES / 1024} KB.`);
  }
  return new Blob(chunks).text();
}
