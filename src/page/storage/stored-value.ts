import { type GenericSchema, safeParse } from "valibot";

/** One value in local storage, as versioned JSON. It lasts for the visit if storage is blocked or full. */
export class StoredValue<Value extends object> {
  /** Told when something could not be read or kept. */
  static onTrouble: (message: string) => void = () => {};
  private readonly key: string;
  private remembered: Value | undefined;
  /** True while storage is behind what is remembered. */
  private isUnsaved = false;
  /** What this tab last wrote, which needs no parsing. A long match is large. */
  private written: { text: string; value: Value } | undefined;

  constructor(
    private readonly name: string,
    private readonly version: number,
    private readonly schema: GenericSchema<unknown, Value>,
    /** For one of many with this name. */
    id?: string,
  ) {
    this.key = `pong-ecs.${name}${id ? `.${id}` : ""}`;
  }

  /** Reads storage afresh, since another tab may have written to it. */
  read(): Value | undefined {
    if (this.isUnsaved) return this.remembered;
    try {
      this.remembered = this.load();
    } catch {
      // Blocked, or too full to set anything aside: what is remembered stands.
    }
    return this.remembered;
  }

  /** Returns false if it will last for the visit only. */
  write(value: Value | undefined): boolean {
    this.remembered = value;
    try {
      // This throws if there is unreadable data that cannot be set aside, and so never overwrites any.
      this.load();
      this.written = value && { text: JSON.stringify({ version: this.version, ...value }), value };
      if (this.written) localStorage.setItem(this.key, this.written.text);
      else localStorage.removeItem(this.key);
      this.isUnsaved = false;
    } catch {
      if (!this.isUnsaved && value)
        StoredValue.onTrouble(`Storage is blocked or full, so your ${this.name} will last for this visit only.`);
      this.isUnsaved = true;
    }
    return !this.isUnsaved;
  }

  /** Moves what is stored to a key of its own, where a later version or a person can recover it. */
  setAside(): void {
    const text = localStorage.getItem(this.key);
    if (text === null) return;
    let copy = 1;
    while (localStorage.getItem(`${this.key}.unreadable.${copy}`) !== null) copy++;
    localStorage.setItem(`${this.key}.unreadable.${copy}`, text);
    localStorage.removeItem(this.key);
    StoredValue.onTrouble(`Your saved ${this.name} could not be read. The data has been set aside, not erased.`);
  }

  private load(): Value | undefined {
    const text = localStorage.getItem(this.key);
    if (text === this.written?.text) return this.written.value;
    const value = text === null ? undefined : this.parse(text);
    if (!value) this.setAside();
    return value;
  }

  private parse(text: string): Value | undefined {
    try {
      const data = JSON.parse(text);
      const result = safeParse(this.schema, data);
      // Each schema also reads its earlier versions, and fills in what they lack.
      const isKnown = Number.isInteger(data.version) && data.version >= 1 && data.version <= this.version;
      return result.success && isKnown ? result.output : undefined;
    } catch {
      return undefined;
    }
  }
}

/** The ids of the values with this name that are in storage. */
export function storedIds(name: string): string[] {
  try {
    return Object.keys(localStorage).flatMap((key) => key.match(`^pong-ecs\\.${name}\\.(\\w+)$`)?.[1] ?? []);
  } catch {
    return [];
  }
}
