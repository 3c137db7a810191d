import type { ButtonHTMLAttributes, JSX } from "preact";
import { useRef } from "preact/hooks";
import { attempt } from "../../page/ui/notices";

interface ButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  /** If it fails, the player is told why. */
  onPress(): unknown;
}

export function Button({ onPress, ...attributes }: ButtonProps): JSX.Element {
  return <button type="button" onClick={() => attempt(() => onPress())} {...attributes} />;
}

/** The class gives it a sound of its own. */
export function BackButton({ class: more = "", children = "Back", ...props }: ButtonProps): JSX.Element {
  return (
    <Button class={`back ${more}`} {...props}>
      {children}
    </Button>
  );
}

interface FileButtonProps {
  readonly label: string;
  /** The picker's. */
  readonly id?: string;
  readonly accept?: string;
  onFile(file: File): unknown;
}

export function FileButton({
  label,
  id,
  accept = ".json,application/json,.ts,.js",
  onFile,
}: FileButtonProps): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const take = (input: HTMLInputElement): void => {
    const file = input.files?.[0];
    if (file) attempt(() => onFile(file));
    // So that choosing the same file again is a change too.
    input.value = "";
  };
  return (
    <>
      <Button onPress={() => picker.current?.click()}>{label}</Button>
      <input ref={picker} id={id} type="file" accept={accept} hidden onChange={(event) => take(event.currentTarget)} />
    </>
  );
}
