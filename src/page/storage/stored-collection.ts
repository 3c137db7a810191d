import type { GenericSchema } from "valibot";
import { StoredValue, storedIds, type Work } from "./stored-value";

/** Things that a person has made. Each has a key of its own, so that no tab's write can lose another's. */
export class StoredCollection<Value extends { readonly changed: number }> {
  private readonly items = new Map<string, StoredValue<Value>>();
  /** Each as this tab last opened or kept it. */
  private readonly seen = new Map<string, string | undefined>();

  constructor(
    private readonly name: string,
    private readonly version: number,
    private readonly schema: GenericSchema<unknown, Value>,
    private readonly asWork?: (value: Value) => Work,
  ) {}

  /** The item that was changed last comes first. */
  list(): [id: string, value: Value][] {
    return [...new Set([...storedIds(this.name), ...this.items.keys()])]
      .flatMap((id): [string, Value][] => {
        const value = this.item(id).read();
        return value ? [[id, value]] : [];
      })
      .sort(([, one], [, other]) => other.changed - one.changed);
  }

  open(id: string): Value | undefined {
    const value = this.item(id).read();
    this.seen.set(id, JSON.stringify(value));
    return value;
  }

  /** Returns its id. That is a new one if it had none, or if another tab has changed it meanwhile. */
  keep(value: Omit<Value, "changed">, id?: string): string {
    const isOurs = id !== undefined && this.seen.get(id) === JSON.stringify(this.item(id).read());
    const kept = isOurs ? id : Math.random().toString(36).slice(2, 10);
    this.item(kept).write({ ...value, changed: Date.now() } as Value);
    this.open(kept);
    return kept;
  }

  isSaved(id: string): boolean {
    return !this.item(id).isUnsaved;
  }

  remove(id: string): void {
    this.item(id).write(undefined);
    this.seen.delete(id);
  }

  private item(id: string): StoredValue<Value> {
    const item = this.items.get(id) ?? new StoredValue(this.name, this.version, this.schema, id, this.asWork);
    this.items.set(id, item);
    return item;
  }
}
