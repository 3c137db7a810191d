import { runAction } from "../ui/actions";
import type { Page } from "./page";

/**
 * Makes the browser's Back go back one screen: the history holds an entry for each that lies on the way to the title.
 * They are added on the way in, since browsers skip an entry that a page adds in answer to Back.
 */
export function bindBackButton(
  { screens, session, systems }: Pick<Page, "screens" | "session" | "systems">,
  onNewFragment: () => void,
): void {
  let depth: number = history.state?.depth ?? 0;
  let address = here();
  // A frame shares its history with the page around it.
  let mayAdd = top === self;
  write("replaceState");

  systems.presented.listen(() => {
    address = here();
    // Whoever has only opened a link expects Back to leave.
    while (mayAdd && depth < screens.depth && navigator.userActivation?.hasBeenActive !== false) {
      depth++;
      write("pushState");
    }
  });

  addEventListener("popstate", ({ state }) => {
    const isBack = state?.depth < depth;
    if (!state) address = here();
    depth = state?.depth ?? depth + 1;
    write("replaceState");
    if (!state) onNewFragment();
    else if (isBack) goBack();
  });

  function goBack(): void {
    const { current } = screens;
    // This entry was left over by a screen's own Back button.
    if (current === "title" || current === "fatal") history.back();
    else if (current === "pause" || current === "result" || current === "leave") runAction("title");
    else if (current) screens.back();
    else session.scene.openMenu?.();
  }

  function write(way: "pushState" | "replaceState"): void {
    try {
      history[way]({ depth }, "", address === here() ? undefined : address);
    } catch {
      // A sandboxed frame, or a browser that limits how often this is done.
      mayAdd = false;
    }
  }
}

/** Relative, since the page's own address may hold a name and password that `location` leaves out. */
function here(): string {
  return location.pathname + location.search + location.hash;
}
