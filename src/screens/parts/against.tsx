import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { AGAINST, isFriend, type Opponent } from "../../catalog/games";
import { IS_WEBSITE } from "../../page/storage/prefix";
import type { AgainstChoice, SettingsStore } from "../../page/storage/settings";
import { capitalised } from "../../page/ui/wording";
import { Choices } from "./choices";

const NAMES: Partial<Record<AgainstChoice, string>> = { friend: "Friend here", watch: "Two AIs" };
const CHOICES = [...AGAINST, "watch" as const].filter((choice) => choice !== "online" || !IS_WEBSITE);

export interface Against {
  readonly choice: AgainstChoice;
  readonly opponent: Opponent;
  /** The opponent, while that is still the suggested one. */
  readonly suggested?: Opponent;
  readonly settings: SettingsStore;
}

/** Every screen remembers the same opponent. A suggestion holds until the player chooses one, on any screen. */
export function useAgainst(settings: SettingsStore, suggestion?: Opponent): Against {
  const [choicesBefore] = useState(settings.choices);
  const suggested = settings.choices === choicesBefore ? suggestion : undefined;
  const opponent = suggested ?? settings.opponentFor(settings.against);
  const choice = opponent.standIn && !isFriend(opponent.against) ? "watch" : opponent.against;
  return { choice, opponent, suggested, settings };
}

/** The one way to choose an opponent. */
export function AgainstChoices({ choice, opponent, settings }: Against): JSX.Element {
  const notes = [
    choice === "watch" && `They play at ${capitalised(opponent.against)}. To change that, choose a level first.`,
    !settings.hasServer && !IS_WEBSITE && "Online needs a game server, and this site has none.",
  ];
  return (
    <Choices
      label="Against"
      class="against"
      values={CHOICES}
      value={choice}
      note={notes.filter(Boolean).join(" ")}
      nameOf={(each) => NAMES[each] ?? capitalised(each)}
      isDisabled={(each) => each === "online" && !settings.hasServer}
      onChoose={(each) => settings.choose(each)}
    />
  );
}
