import { AGAINST, type Against, isFriend, type Opponent } from "../../../catalog/games";
import { IS_WEBSITE } from "../../storage/prefix";
import type { SettingsStore } from "../../storage/settings";
import { capitalised } from "../dom";
import { choice } from "../forms/fields";

const FRIENDS = { friend: "Friend here", online: "Online" };

/** The one way to choose an opponent. Each screen that asks has one of these, and they all remember the same choice. */
export class AgainstChoice {
  private suggested: Opponent | undefined;
  private readonly radios = choice<Against>(
    "Against",
    AGAINST.filter((against) => against !== "online" || !IS_WEBSITE),
    (against) => {
      this.suggested = undefined;
      this.settings.choose(against);
    },
    (against) => (isFriend(against) ? FRIENDS[against] : capitalised(against)),
  );
  readonly element = this.radios.element;

  constructor(private readonly settings: SettingsStore) {
    this.element.classList.add("against");
  }

  get opponent(): Opponent {
    return this.suggested ?? { against: this.settings.against };
  }

  /** A suggestion holds until the player chooses, and is not remembered. */
  show(suggested?: Opponent): void {
    this.suggested = suggested;
    this.radios.show(this.opponent.against);
  }
}

export function describeOpponent(against: Against): string {
  return (
    { friend: "with a friend here", online: "with a friend online" }[against as string] ??
    `against ${capitalised(against)}`
  );
}
