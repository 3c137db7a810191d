import { readSources } from "../../scripts/macros.cjs" with { type: "macro" };

/** The source of each feature, example and system, and of the kit's reference, by its path. The page fetches this on demand. */
export const SOURCES: Record<string, string> = readSources();

/** The file that declares a feature, or a system, of this name. */
export function fileDeclaring(name: string, folder = ""): string | undefined {
  const declares = (source: string): boolean =>
    source.includes(`name: "${name}",`) || source.includes(`name = "${name}";`);
  return Object.keys(SOURCES).find(
    (path) => path.startsWith(folder) && path.endsWith(".ts") && declares(SOURCES[path]),
  );
}
