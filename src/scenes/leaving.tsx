import type { Page } from "../page/shell/page";
import { cancellation } from "../page/ui/stack";
import { Message } from "../screens/message";

/**
 * Resolves once the scene may be left: at once, or when the player has agreed to what that costs. Rejects with an
 * AbortError if they stay. `purpose` goes on from the question's heading.
 */
export function askToLeave({ session, screens }: Pick<Page, "session" | "screens">, purpose?: string): Promise<void> {
  const first = session.scene.question;
  if (!first) return Promise.resolve();
  return new Promise((resolve, reject) => {
    const leave = (): void => {
      resolve();
      screens.close("leave");
    };
    const closed = screens.push({
      name: "leave",
      view() {
        // The match may be held, or go on, while the player decides.
        const { heading, text } = session.scene.question ?? { ...first, text: "There is no seat to lose any more." };
        const asked = `${[heading, purpose].filter(Boolean).join(" ")}?`;
        return <Message id="leave" heading={asked} text={text} answers={{ Stay: screens.dismiss, Leave: leave }} />;
      },
      // A second press of the browser's Back is no answer.
      leave(): void {},
    });
    closed.addEventListener("abort", () => reject(cancellation()));
  });
}
