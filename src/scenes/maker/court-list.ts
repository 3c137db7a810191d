import { COURT_NAMES, COURTS } from "../../catalog/courts/index";
import { MODES } from "../../catalog/modes";
import { isOnlyAGame, type MadeCourt } from "../../match/formats/game-file";
import { keptIdOf, MY_COURTS, RECEIVED, titleOf } from "../../page/storage/games";
import { attempt } from "../../page/ui/actions";
import { byId, capitalised, element } from "../../page/ui/dom";
import { focusFirst } from "../../page/ui/focus";
import { madePicture } from "../../page/ui/game-picture";
import type { Options } from "../../sim/rules";

export const NEW_RULES: Options = { ...MODES.versus, mode: "custom", right: "auto", winningScore: 5 };

export interface CourtListHost {
  /** The texts that a new court starts with. */
  readonly loaded: readonly string[];
  edit(court: MadeCourt, id?: string): void;
  /** Shows it as a link's court is shown, with Play. */
  offer(court: MadeCourt): unknown;
}

/** Lists what the player has kept, what friends have sent, and the courts to start from. */
export function listCourts(host: CourtListHost): void {
  const card = (court: MadeCourt, label: string, open: () => unknown): HTMLElement =>
    element(
      "button",
      { type: "button", onclick: () => attempt(open) },
      madePicture(court),
      element("span", { dir: "auto", translate: false }, label),
    );
  const removable = (court: MadeCourt, open: () => unknown, remove: () => void): HTMLElement => {
    const onclick = (): void => {
      if (!confirm(`Delete “${titleOf(court)}”?`)) return;
      remove();
      listCourts(host);
      focusFirst(byId("courts"));
    };
    const ariaLabel = `Delete ${titleOf(court)}`;
    const cross = element("button", { type: "button", className: "remove", ariaLabel, onclick }, "×");
    return element("div", {}, card(court, titleOf(court), open), cross);
  };
  const kept = MY_COURTS.list().map(([id, court]) =>
    removable(
      court,
      () => (isOnlyAGame(court) ? host.offer(court) : host.edit(court, id)),
      () => MY_COURTS.remove(id),
    ),
  );
  const received = RECEIVED.list()
    .filter(([, court]) => !keptIdOf(court))
    .map(([id, court]) =>
      removable(
        court,
        () => host.offer(court),
        () => RECEIVED.remove(id),
      ),
    );
  const starts = ["empty", ...COURT_NAMES].map((name) => {
    const pieces = COURTS[name] ?? [];
    const court = { name: name in COURTS ? `My ${name}` : "My court", rules: NEW_RULES, pieces, features: host.loaded };
    return card(court, capitalised(name), () => host.edit(court));
  });
  const groups = Object.entries({ "Your courts": kept, "Sent to you": received, "Start from": starts });
  byId("court-lists").replaceChildren(
    ...groups.flatMap(([heading, cards]) =>
      cards.length > 0 ? [element("h3", {}, heading), element("div", { className: "cards" }, ...cards)] : [],
    ),
  );
}
