import { type ComponentChild, render } from "preact";
import type { Page } from "../page/shell/page";
import { byId } from "../page/ui/dom";
import { FocusKeeper } from "../page/ui/focus-keeper";
import { rendererOf } from "../page/ui/rendering";
import type { Layer } from "../page/ui/stack";
import { Badges } from "../screens/parts/badges";
import type { Navigation } from "../screens/parts/navigation";
import { Toasts } from "../screens/parts/toasts";

/** A write that fails, or a system that is stopped, sends no signal. */
const BADGES_MS = 250;

/** Draws the stack, the toasts and the badges, whenever something that they show has changed. */
export function mount(page: Page, go: Navigation): void {
  const { screens, session, settings, database, deletions, systems, features } = page;
  const [root, toasts] = [byId("screens"), byId("toasts")];
  // The title that the build has written makes way for the one that works.
  root.replaceChildren();
  const focus = new FocusKeeper(root, screens);
  // A covered screen keeps the view that it last had, and Preact then leaves it alone.
  const views = new WeakMap<Layer, ComponentChild>();

  const drawScreens = batched(() => {
    const top = screens.layers.at(-1);
    if (top) views.set(top, top.screen.view());
    document.body.dataset.screen = top?.screen.name ?? "none";
    const layers = screens.layers.map((layer) => (
      <div key={layer.key} hidden={layer !== top}>
        {views.get(layer)}
      </div>
    ));
    render(layers, root);
    focus.keep();
  });
  const drawToasts = batched(() => {
    const hadFocus = toasts.contains(document.activeElement);
    render(<Toasts page={page} />, toasts);
    if (hadFocus) focus.restore();
  });
  const showBadges = rendererOf(Badges, byId("badges"));
  const handlers = {
    onSaveBackup: go.saveBackup,
    onReset: () => systems.reset(),
    onUnload: () => features.unloadAll(),
  };
  const drawBadges = batched(() =>
    showBadges({
      unsaved: page.unsaved,
      off: systems.listOff(),
      moved: systems.listMoved(),
      loaded: features.addedNames,
      ...handlers,
    }),
  );

  for (const signal of [session.acted, session.jumped, session.reassigned, database.changed])
    signal.listen(() => screens.redraw());
  settings.watch(() => screens.redraw());
  screens.changed.listen(drawScreens);
  for (const signal of [screens.changed, deletions.changed, session.longWork.changed]) signal.listen(drawToasts);
  for (const signal of [session.acted, session.jumped, session.reassigned, systems.switched]) signal.listen(drawBadges);
  setInterval(drawBadges, BADGES_MS);
}

/** However often the result is called in one task, the work is done once, when the change is whole. */
function batched(work: () => void): () => void {
  let isDue = false;
  return (): void => {
    if (isDue) return;
    isDue = true;
    queueMicrotask(() => {
      isDue = false;
      work();
    });
  };
}
