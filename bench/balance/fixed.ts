import { MODES, rulesFor } from "../../src/catalog/modes";
import { DIFFICULTIES } from "../../src/sim/rules";
import { matchState } from "../../src/sim/state";
import { median } from "../figure";
import { hasWon, minutesOf, PLAYERS, percent, play, SEEDS, table } from "./play";

/** The four fixed difficulties, and Levels. */
export function balanceFixed(): void {
  const row = table("Scripted player", ...DIFFICULTIES.map((name) => `Classic, ${name}`), "Levels");
  for (const [name, player] of Object.entries(PLAYERS).filter(([name]) => name.startsWith("predicts"))) {
    const cells = [...DIFFICULTIES.map((right) => ({ ...MODES.classic, right })), MODES.levels].map((options) => {
      const worlds = SEEDS.map((seed) => play(rulesFor(options), seed, player));
      const level = options.levels ? `, level ${median(worlds.map((world) => matchState(world, "level")))}` : "";
      return `${percent(worlds.map(hasWon))}, ${median(worlds.map(minutesOf)).toFixed(1)} min${level}`;
    });
    row(name, ...cells);
  }
}
