import { standingGame } from "../match/console/standing-game";
import { openGameFile } from "../match/formats/game-file";
import { fragmentFor, openFragment } from "../match/formats/game-link";
import type { SharedGame } from "../match/formats/game-schema";
import { linkTo } from "../page/shell/address";
import { textOf } from "../page/shell/files";
import { readCovers } from "../page/shell/on-demand";
import type { Page } from "../page/shell/page";
import type { ReplayScene } from "../scenes/replay";
import type { Navigation } from "../screens/parts/navigation";

/** What comes from outside, as a file or a link. The page fetches this on demand. */

export async function openFile(
  page: Page,
  go: Navigation,
  file: File,
  loadViewer: () => Promise<ReplayScene>,
): Promise<void> {
  const { name } = file;
  const read = (): Promise<string> => page.screens.wait(textOf(file));
  if (/\.[cm]?[jt]sx?(\.txt)?$/i.test(name)) return go.write(await read());
  // A backup may be too large for textOf, and says what it is in its first line.
  const head = await file.slice(0, 100).text();
  const text = head.includes('"pong-ecs-backup"') ? head : await read();
  if (text.includes('"pong-ecs-backup"')) return go.openBackup(file);
  if (text.includes('"pong-ecs-court"')) return showGame(page, go, openGameFile(text));
  if (text.includes('"pong-ecs-replay"') || text.trim() === "")
    return (await page.screens.wait(loadViewer())).openFile(text);
  throw new Error(
    `${name} is no game, replay, backup or feature. A feature is a .ts or .js file, and the others are .json files that Pong has saved.`,
  );
}

/** The address keeps a link for as long as its game is shown, so that a reload or another browser still has it. */
export async function openLink(page: Page, go: Navigation): Promise<void> {
  const { screens, address } = page;
  const { hash } = address;
  await showGame(page, go, await screens.wait(openFragment(hash)));
  const forget = (): unknown => address.hash === hash && address.change({ hash: "" });
  screens.layers.at(-1)?.lifetime.signal.addEventListener("abort", forget);
}

/** A script's link suggests the opponent that the match has, so that it opens on the same match. */
export async function linkToMatch({ session: { world } }: Pick<Page, "session">): Promise<string> {
  const { opponent } = world.assembly.setup;
  const suggested = opponent.against === "online" ? { against: "friend" as const } : opponent;
  return linkTo(await fragmentFor({ game: standingGame(world), suggested }));
}

async function showGame(
  { screens, documents, session }: Page,
  go: Navigation,
  { game, suggested }: SharedGame,
): Promise<void> {
  const doc = await screens.wait(readCovers(game).then(() => documents.receive(game)));
  // From a menu, Back leads to that menu.
  if (session.scene.name !== "title") await go.title();
  await go.game(doc, suggested);
}
