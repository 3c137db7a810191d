/** A window that is clicked into gets its focus event this shortly before the press, at most. */
const FOCUS_MS = 150;

/**
 * Reports deliberate mouse clicks on the court: no touch, no click that focuses the game, and no
 * second half of a double click that began on a button.
 */
export function onCourtClick(court: HTMLElement, clicked: (event: MouseEvent) => void): void {
  let focusedAt = -Infinity;
  let isDeliberate = false;
  let beganOnCourt = false;
  addEventListener("focus", (event) => {
    focusedAt = event.timeStamp;
  });
  court.addEventListener("pointerdown", (event) => {
    isDeliberate = event.pointerType === "mouse" && document.hasFocus() && event.timeStamp - focusedAt > FOCUS_MS;
  });
  addEventListener("click", (event) => {
    const isOnCourt = event.target === court;
    if (event.detail <= 1) beganOnCourt = isOnCourt;
    if (isOnCourt && beganOnCourt && isDeliberate && !event.defaultPrevented) clicked(event);
  });
}
