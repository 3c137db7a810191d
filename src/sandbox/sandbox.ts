import { bundleGuest } from "../../scripts/macros.cjs" with { type: "macro" };
import { startSandbox } from "./compile";

/** The page fetches this on demand. */
export async function open(): Promise<void> {
  // The library would fetch its own binary, but not from a page whose address has a name and a password.
  const address = new URL("npm:@jitl/quickjs-wasmfile-release-sync/wasm", import.meta.url);
  address.username = address.password = "";
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address} answered ${response.status}.`);
  await startSandbox(bundleGuest(), await response.arrayBuffer());
}
