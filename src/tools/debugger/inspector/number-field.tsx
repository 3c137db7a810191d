import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { isComposing } from "../../../page/controls/shortcut";

const WAYS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1 };

interface Props {
  readonly label: string;
  readonly text: string;
  readonly isEditable: boolean;
  readonly isRunning: boolean;
  onClick(): unknown;
  onCommit(typed: string): unknown;
  onNudge(steps: number): void;
}

/** A live value that can be typed over. Its box grows to hold all of it. */
export function NumberField({ label, text, isEditable, isRunning, ...on }: Props): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const isTyping = useRef(false);
  // Not given as `value`, which each refresh would write over the caret, the selection, or what has been typed.
  useLayoutEffect(() => {
    const box = input.current;
    if (box && !isTyping.current && !(isRunning && box === document.activeElement)) write(box, text);
  });

  function commit(box: HTMLInputElement): void {
    if (!isTyping.current) return;
    isTyping.current = false;
    on.onCommit(box.value);
  }

  function press(event: KeyboardEvent, box: HTMLInputElement): void {
    if (isComposing(event) || !isEditable) return;
    if (event.key === "Enter") {
      commit(box);
      box.select();
    }
    if (event.key !== "Escape" && !(event.key in WAYS)) return;
    event.preventDefault();
    isTyping.current = false;
    write(box, text);
    if (event.key in WAYS) on.onNudge(WAYS[event.key] * (event.shiftKey ? 10 : 1));
  }

  return (
    <input
      ref={input}
      aria-label={label}
      data-field={label}
      readOnly={!isEditable}
      onClick={({ currentTarget: box }) => {
        // Nobody can aim a caret at a number that is changing.
        if (isRunning && !isTyping.current && box.selectionStart === box.selectionEnd) box.select();
        on.onClick();
      }}
      onInput={({ currentTarget }) => {
        isTyping.current = true;
        write(currentTarget, currentTarget.value);
      }}
      onChange={({ currentTarget }) => commit(currentTarget)}
      onBlur={({ currentTarget }) => commit(currentTarget)}
      onKeyDown={(event) => press(event, event.currentTarget)}
    />
  );
}

function write(box: HTMLInputElement, text: string): void {
  if (box.value !== text) box.value = text;
  box.style.setProperty("--length", `${text.length}ch`);
}
