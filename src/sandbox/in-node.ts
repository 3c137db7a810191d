import { bundleGuest } from "../../scripts/macros.cjs";
import { startSandbox } from "./compile";

/** The page's sandbox, for the library and the command. */

let started: Promise<void> | undefined;

export function open(): Promise<void> {
  started ??= startSandbox(bundleGuest());
  return started;
}
