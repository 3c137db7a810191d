import { type GenericSchema, safeParse } from "valibot";
import { PREFIX } from "./prefix";

/** What is said of a value that someone has worked for, while it is not saved, and how they can keep it as a file. */
export interface Work {
  readonly label: string;
  file?(): [name: string, text: string];
}

/** The saved matches, which make way for work when room is short. */
const MATCH_KEYS = new RegExp(`^${PREFIX}(match(\\.\\d+)?|earlier-matches)$`);
const RETRY_MS = 3000;

const unsaved = new Map<{ retry(): void }, Work>();
let retriedAt = 0;
let hasAskedToPersist = false;

/** All the work that storage has refused. Now and then this tries it again, since there may be room by now. */
export function unsavedWork(): Work[] {
  if (unsaved.size > 0 && performance.now() - retriedAt > RETRY_MS) {
    retriedAt = performance.now();
    for (const stored of unsaved.keys()) stored.retry();
  }
  return [...unsaved.values()];
}

/** One value in local storage, as versioned JSON. It lasts for the visit if storage is blocked or full. */
export class StoredValue<Value extends object> {
  /** Told when something could not be read or kept. */
  static onTrouble: (message: string) => void = () => {};
  private readonly key: string;
  private remembered: Value | undefined;
  /** True while storage is behind what is remembered. */
  isUnsaved = false;
  /** What this tab last wrote, which needs no parsing. A long match is large. */
  private written: { text: string; value: Value } | undefined;

  constructor(
    private readonly name: string,
    private readonly version: number,
    private readonly schema: GenericSchema<unknown, Value>,
    /** For one of many with this name. */
    id?: string,
    private readonly asWork?: (value: Value) => Work,
  ) {
    this.key = `${PREFIX}${name}${id ? `.${id}` : ""}`;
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
      if (!this.written) localStorage.removeItem(this.key);
      // Once the saved matches have been tried in vain, they are not moved again at each keystroke.
      else if (this.asWork && !this.isUnsaved) setMakingRoom(this.key, this.written.text);
      else localStorage.setItem(this.key, this.written.text);
      this.isUnsaved = false;
    } catch {
      if (!this.isUnsaved && value && !this.asWork)
        StoredValue.onTrouble(
          `Storage is blocked or full, so your ${this.name.replace("-", " ")} will last for this visit only.`,
        );
      this.isUnsaved = true;
    }
    if (this.isUnsaved && value && this.asWork) unsaved.set(this, this.asWork(value));
    else unsaved.delete(this);
    if (this.asWork) askToPersist();
    return !this.isUnsaved;
  }

  retry(): void {
    this.write(this.remembered);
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

/** Throws if there is no room even without the saved matches, which are then left as they were. */
function setMakingRoom(key: string, text: string): void {
  try {
    localStorage.setItem(key, text);
  } catch (error) {
    const matches = Object.entries<string>(localStorage).filter(([other]) => MATCH_KEYS.test(other));
    if (matches.length === 0) throw error;
    for (const [other] of matches) localStorage.removeItem(other);
    try {
      localStorage.setItem(key, text);
    } catch {
      for (const entry of matches) localStorage.setItem(...entry);
      throw error;
    }
    StoredValue.onTrouble("Storage is full, so the saved match has made way for your other work.");
  }
}

/** A browser may otherwise clear a site's storage when the disk is short, or after a time with no visit. */
function askToPersist(): void {
  if (hasAskedToPersist) return;
  hasAskedToPersist = true;
  (async (): Promise<unknown> => navigator.storage.persist())().catch(() => {});
}

/** The ids of the values with this name that are in storage. */
export function storedIds(name: string): string[] {
  try {
    return Object.keys(localStorage).flatMap((key) => key.match(`^${PREFIX}${name}\\.(\\w+)$`)?.[1] ?? []);
  } catch {
    return [];
  }
}
