import { mapValues } from "../ecs/world";

/** Checked data as a file would give it back, since a match must run on what its replay will hold. JSON has no -0. */
export function storedForm<Data>(data: Data): Data {
  if (typeof data === "number") return (data + 0) as Data;
  if (Array.isArray(data)) return data.map(storedForm) as Data;
  return (
    typeof data === "object" && data !== null ? mapValues(data as Record<string, unknown>, storedForm) : data
  ) as Data;
}
