import type { Screen } from "../page/ui/stack";
import { Message } from "../screens/message";

/** The screens for a game that can't be seen. */

export const LOST_PICTURE = faultScreen(
  "lost",
  "The picture is gone",
  "The browser has taken the game’s graphics away. Reload the page: a match at this screen is saved, and an online one keeps your seat while you do.",
);

export function cannotStart(reason: string): Screen {
  return { ...faultScreen("fatal", "Pong can’t start", reason), depth: 0 };
}

function faultScreen(name: string, heading: string, text: string): Screen {
  return {
    name,
    view: () => <Message id={name} heading={heading} text={text} answers={{ Reload: () => location.reload() }} />,
    dismiss(): void {},
  };
}
