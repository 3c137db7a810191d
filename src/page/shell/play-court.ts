import type { ComponentData } from "../../ecs/inspect";
import type { MadeCourt } from "../../match/formats/made-court";
import type { Match } from "../../match/match";
import { rulesFor } from "../../catalog/modes";
import type { App } from "./app";
import { openSandbox } from "./loaded-features";

/** Loads a court's code for this match alone. */
export async function playCourt(app: App, court: MadeCourt, started?: (match: Match) => void): Promise<void> {
  const { navigation, records } = app;
  const { rules, pieces, features } = court;
  if (features.length > 0) await openSandbox();
  // Pieces that may need code come after it.
  const early = features.length > 0 ? [] : pieces;
  const match = navigation.newMatch(
    rulesFor({ ...rules, court: undefined, pieces: pieces.length > 0 ? early : undefined }, records.read().rating),
  );
  for (const text of features) match.act({ type: "load", text });
  for (const piece of pieces.slice(early.length)) match.act({ type: "spawn", components: piece as ComponentData });
  match.maySetRecords = false;
  match.courtName = court.name.trim();
  navigation.again.set(match, () => playCourt(app, court, started));
  started?.(match);
  navigation.open(match, "play");
}

export function addressWith(fragment: string): string {
  return new URL(location.pathname + fragment, location.href).href;
}
