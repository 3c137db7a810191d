import type { JSX } from "preact";
import { Button } from "./parts/button";
import { Dialog } from "./parts/dialog";

interface Props {
  readonly id: string;
  readonly heading: string;
  readonly text: string;
  /** By label. The first is the safe one, and has the focus. */
  readonly answers: Readonly<Record<string, () => unknown>>;
}

/** A question before leaving, or a fault that stops the game. */
export function Message({ id, heading, text, answers }: Props): JSX.Element {
  return (
    <Dialog id={id} heading={heading} isAlert>
      <p class="quiet">{text}</p>
      {Object.entries(answers).map(([label, onPress], at) => (
        <Button class={at === 0 ? "primary" : ""} onPress={onPress}>
          {label}
        </Button>
      ))}
    </Dialog>
  );
}
