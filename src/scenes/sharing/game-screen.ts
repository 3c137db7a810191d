import { builtInMinigame } from "../../catalog/minigames/index";
import { FEATURE_OPTIONS } from "../../catalog/modes";
import { isOnlyAGame, type MadeCourt } from "../../match/formats/game-file";
import { titleOf } from "../../page/storage/games";
import { byId, setShown, setText } from "../../page/ui/dom";
import { madePicture } from "../../page/ui/game-picture";
import type { Options } from "../../sim/rules";

/** Says what a court or a game from a friend is, without running any of its code. */
export function fillOffer(court: MadeCourt): void {
  const [kind, buttons] = isOnlyAGame(court) ? ["game", "Play or Edit"] : ["court", "Play"];
  setText(byId("shared-name"), titleOf(court));
  setText(byId("shared-rules"), rulesInWords(court).join(" · "));
  setText(
    byId("shared-warning"),
    `This ${kind} has code, which runs in a sandbox when you press ${buttons}. Read it first.`,
  );
  setText(byId("shared-text"), court.features.join("\n\n"));
  setShown(byId("shared-code"), court.features.length > 0);
  byId("shared-picture").replaceChildren(madePicture(court, true));
}

function rulesInWords({ rules, minigame }: MadeCourt): string[] {
  const { left, right, winningScore, balls } = rules;
  const opponent =
    right === "player" ? "For two players" : left === "player" ? `Against the AI (${right})` : "AI against AI";
  if (minigame !== undefined) {
    const builtIn = builtInMinigame(minigame)?.minigame;
    return builtIn ? [builtIn.title, builtIn.players === 1 ? "Alone" : opponent] : ["A minigame"];
  }
  return [
    opponent,
    winningScore ? `first to ${winningScore}` : "endless",
    ...(balls > 1 ? [`${balls} balls`] : []),
    ...Object.entries(FEATURE_OPTIONS).flatMap(([key, label]) => (rules[key as keyof Options] ? label : [])),
  ];
}
