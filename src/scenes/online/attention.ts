import type { Audio } from "../../page/audio/audio";
import { CHIME } from "../../page/audio/sounds";

const CALLING_TITLE = "Your opponent is here!";
const USUAL_TITLE = document.title;

/** Calls a player back from another window, with the tab's title and one chime. */
export function setCalling(isCalling: boolean, audio: Audio): void {
  const title = isCalling ? CALLING_TITLE : USUAL_TITLE;
  if (document.title === title) return;
  document.title = title;
  if (isCalling) audio.say(CHIME);
}
