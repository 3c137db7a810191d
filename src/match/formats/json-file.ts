import * as v from "valibot";

/** The checks that every file of ours goes through. `what` is the word for it. */

export function parseFile(text: string, what: string, format: string, newest: number): { version: number } {
  const trimmed = text.trim();
  if (trimmed === "") throw new Error("This file is empty.");
  let data: { format?: unknown; version?: unknown } | null;
  try {
    data = JSON.parse(trimmed);
  } catch {
    if (!trimmed.startsWith("{")) throw new Error(`This is not a Pong ${what}: the file is not JSON.`);
    throw new Error("This file is truncated or damaged: it is not valid JSON.");
  }
  if (data?.format !== format) throw new Error(`This is JSON, but not a Pong ${what}.`);
  if (typeof data.version === "number" && data.version > newest) throw tooNew(what, data.version, newest);
  if (!Number.isInteger(data.version) || Number(data.version) < 1)
    throw damaged(what, "version: it must be a whole number from 1.");
  return data as { version: number };
}

export function checkShape<Value>(what: string, schema: v.GenericSchema<unknown, Value>, data: unknown): Value {
  const result = v.safeParse(schema, data, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw damaged(what, `${v.getDotPath(issue) ?? "As a whole"}: ${issue.message.slice(0, 200)}.`);
}

export function tooNew(what: string, version: number, newest: number): Error {
  return new Error(
    `This ${what} is from a newer game: its version is ${version}, and this game reads up to ${newest}.`,
  );
}

export function damaged(what: string, cause: string): Error {
  return new Error(`This ${what} is damaged. ${cause}`);
}
