/** The kit's types are generic over a feature's components. A reader gets each by a plain name, without its arguments. */
const PLAIN_NAMES: Record<string, string> = {
  FeatureWorld: "World",
  FeaturePrefab: "Prefab",
  PrefabOf: "Prefab",
  FeatureSystem: "System",
  Drawing: "Drawing",
  Parts: "Feature",
  Feature: "Feature",
  Stores: "Components",
  NameIn: "ComponentName",
  Term: "QueryTerm",
  Access: "ComponentName[]",
  Hooks: "Hooks",
  Numbers: "Tuning",
  Cue: "Cue",
  Float64Array: "Float64Array",
  defineFeature: "defineFeature",
  attach: "attach",
};
const GENERIC = new RegExp(`\\b(NoInfer|${Object.keys(PLAIN_NAMES).join("|")})<`);

export function readable(type: string): string {
  const found = GENERIC.exec(type);
  if (!found) return tidied(type);
  const start = found.index + found[0].length;
  const end = closingOf(type, start);
  const plain = found[1] === "NoInfer" ? type.slice(start, end) : PLAIN_NAMES[found[1]];
  return readable(type.slice(0, found.index) + plain + type.slice(end + 1));
}

function closingOf(type: string, start: number): number {
  let depth = 1;
  for (const { 0: sign, index } of type.slice(start).matchAll(/=>|[<>]/g)) {
    depth += sign === "<" ? 1 : sign === ">" ? -1 : 0;
    if (depth === 0) return start + index;
  }
  return type.length;
}

function tidied(type: string): string {
  return type
    .replace(/\((alias|method|property|parameter)\) |\nimport \w+$|readonly /g, "")
    .replaceAll("WorldReader", "World")
    .replaceAll("(string & {})", "string");
}
