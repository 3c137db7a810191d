import { bundleGuest } from "../../scripts/macros.cjs" with { type: "macro" };
import { startSandbox } from "./compile";

/** The page fetches this on demand. */
export function open(): Promise<void> {
  return startSandbox(bundleGuest());
}
