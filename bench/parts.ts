/** The parts that the command line names, or else all of them. */
export function chosenParts<Part>(parts: Record<string, Part>): Part[] {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
  const unknown = names.find((name) => !Object.hasOwn(parts, name));
  if (unknown) {
    console.error(`Unknown part "${unknown}". Valid parts: ${Object.keys(parts).join(", ")}.`);
    process.exit(1);
  }
  return names.map((name) => parts[name]);
}
