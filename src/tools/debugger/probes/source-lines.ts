import { originalPositionFor, sourceContentFor, TraceMap } from "@jridgewell/trace-mapping";
import type { StackFrame } from "../../../ecs/stack";
import type { Assembly } from "../../../match/assembly/assembly";

/** A call, as its author wrote it. */
export interface SourceLine {
  /** None where the build has shortened it. */
  readonly name: string | undefined;
  readonly file: string;
  readonly line: number;
  readonly text: string;
}

const MAX_CHARACTERS = 160;
/** Where the dev server has the project. */
const SOURCE_ROOT = /^.*__parcel_source_root\//;

/** By script. A host may have left them out, or be out of reach. */
const maps = new Map<string, Promise<TraceMap | undefined>>();

export async function locate(
  { name, file = "", feature, line, column }: StackFrame,
  { features }: Pick<Assembly, "features">,
): Promise<SourceLine> {
  if (feature)
    return { name, file: feature, line, text: lineOf(features.find((each) => each.name === feature)?.source, line) };
  const map = await mapOf(file);
  const found = map && originalPositionFor(map, { line, column: column - 1 });
  const trueName = process.env.NODE_ENV === "production" ? undefined : name;
  if (!map || !found?.source) return { name: trueName, file, line, text: "" };
  return {
    name: trueName,
    file: found.source.replace(SOURCE_ROOT, ""),
    line: found.line,
    text: lineOf(sourceContentFor(map, found.source), found.line),
  };
}

/** For the console. */
export async function describeCall(call: StackFrame): Promise<string> {
  const { name, file, line } = await locate(call, { features: [] });
  return name ? `${name} (${file}:${line})` : `${file}:${line}`;
}

function mapOf(script: string): Promise<TraceMap | undefined> {
  const map =
    maps.get(script) ??
    fetch(`${script}.map`)
      .then(async (response) => new TraceMap(await response.json()))
      .catch(() => undefined);
  maps.set(script, map);
  return map;
}

function lineOf(source: string | null | undefined, line: number): string {
  return source?.split("\n")[line - 1]?.trim().slice(0, MAX_CHARACTERS) ?? "";
}
