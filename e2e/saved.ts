import type { Game } from "./game";

export const stored = (page, name) =>
  page.evaluate((name) => JSON.parse(localStorage.getItem(`pong-ecs.${name}`)), name);

export async function openWith(game, values) {
  await game.open();
  await game.page.evaluate(
    (values) => Object.entries(values).map(([key, value]) => localStorage.setItem(key, JSON.stringify(value))),
    values,
  );
  await game.open();
}

/** Presses Continue, and stops time before the match moves. */
export async function continueFrozen(game: Game, button = game.button(/^Continue/)) {
  await button.evaluate(async (each) => {
    each.click();
    while (pong.state().mode === "watch" || pong.state().phase === "countdown")
      await new Promise((resolve) => setTimeout(resolve));
    pong.pause();
  });
}
