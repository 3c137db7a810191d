import { attempt } from "../ui/notices";
import type { Page } from "./page";

/**
 * Makes the browser's Back go back one screen: the history holds an entry for each that lies on the way to the title.
 * They are added on the way in, since browsers skip an entry that a page adds in answer to Back.
 */
export function bindBackButton(
  { screens, session, systems, address }: Pick<Page, "screens" | "session" | "systems" | "address">,
  onNewFragment: () => unknown,
): void {
  let depth: number = history.state?.depth ?? 0;
  // A frame shares its history with the page around it.
  let mayAdd = address.write("replaceState", { depth }) && top === self;

  systems.presented.listen(() => {
    // Whoever has only opened a link expects Back to leave.
    while (mayAdd && depth < screens.depth && navigator.userActivation?.hasBeenActive !== false)
      mayAdd = address.write("pushState", { depth: ++depth });
  });

  addEventListener("popstate", ({ state }) => {
    const isBack = state?.depth < depth;
    if (!state) address.hash = location.hash;
    depth = state?.depth ?? depth + 1;
    address.write("replaceState", { depth });
    if (!state) attempt(onNewFragment);
    else if (isBack) attempt(goBack);
  });

  function goBack(): unknown {
    // This entry was left over by a screen's own Back button.
    if (screens.depth === 0) return history.back();
    return screens.top || screens.pending ? screens.leave() : session.scene.openMenu();
  }
}
