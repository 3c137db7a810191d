import { readSources } from "../../scripts/macros.cjs" with { type: "macro" };

/** The text of each feature, example and system, and of the kit's reference, by its path. The page fetches this on demand. */
export const SOURCES: Record<string, string> = readSources();

/** The file that declares a feature, or a system, of this name. */
export function fileDeclaring(name: string, folder = ""): string | undefined {
  const declares = (text: string): boolean => text.includes(`name: "${name}",`) || text.includes(`name = "${name}";`);
  return Object.keys(SOURCES).find(
    (path) => path.startsWith(folder) && path.endsWith(".ts") && declares(SOURCES[path]),
  );
}
