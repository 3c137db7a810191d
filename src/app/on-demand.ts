/** Loads a part of the game the first time that it is asked for, and tries again after a failure. */
export function fetchPart<Part>(name: string, load: () => Promise<Part>): () => Promise<Part> {
  let loading: Promise<Part> | undefined;
  return () => {
    loading ??= load().catch((cause) => {
      loading = undefined;
      throw new Error(`The ${name} didn't load. Check your connection, or reload the page.`, { cause });
    });
    return loading;
  };
}
