import * as v from "valibot";
import { PREFIX } from "./prefix";

const RETRY_MS = 3000;

/** One small value in local storage, as versioned JSON. It lasts for the visit if storage is blocked or full. */
export class StoredValue<Value extends object> {
  /** Told when something could not be read. */
  static onTrouble: (message: string) => void = () => {};
  /** True while storage is behind what is remembered. */
  isUnsaved = false;
  private readonly key: string;
  private remembered: Value | undefined;
  /** What `remembered` was parsed from, or written as. */
  private text: string | null = null;
  private isNewer = false;
  private retry: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly name: string,
    private readonly version: number,
    readonly schema: v.GenericSchema<unknown, Value>,
    /** Given what another tab has stored while this one's write was waiting. */
    private readonly merge: (other: Value) => void = () => {},
  ) {
    this.key = PREFIX + name;
  }

  /** Reads storage afresh, since another tab may have written to it. */
  read(): Value | undefined {
    try {
      if (!this.isUnsaved) this.load();
    } catch {
      // Blocked, or too full to set anything aside: what is remembered stands.
    }
    return this.remembered;
  }

  write(value: Value): void {
    clearTimeout(this.retry);
    const { isUnsaved, text: seen } = this;
    let other: Value | undefined;
    try {
      // This throws if there is unreadable data that cannot be set aside, and so never overwrites any.
      this.load();
      if (isUnsaved && this.text !== seen) other = this.remembered;
      if (!this.isNewer) {
        const text = JSON.stringify({ version: this.version, ...value });
        localStorage.setItem(this.key, text);
        this.text = text;
      }
      this.isUnsaved = this.isNewer;
    } catch {
      this.isUnsaved = true;
      this.retry = setTimeout(() => this.write(value), RETRY_MS);
    }
    this.remembered = value;
    if (other) this.merge(other);
  }

  /** Each schema also reads its earlier versions, and fills in what they lack. */
  parse(text: string): Value | undefined {
    const version = versionOf(text);
    if (version < 1 || version > this.version) return undefined;
    const { success, output } = v.safeParse(this.schema, JSON.parse(text));
    return success ? output : undefined;
  }

  private load(): void {
    const text = localStorage.getItem(this.key);
    if (text === this.text) return;
    const value = text === null ? undefined : this.parse(text);
    this.isNewer = text !== null && versionOf(text) > this.version;
    if (this.isNewer)
      StoredValue.onTrouble(`A newer version of the game has saved your ${this.name}. Reload the page to get it.`);
    else if (text !== null && !value) this.setAside(text);
    this.text = localStorage.getItem(this.key);
    this.remembered = value;
  }

  /** Moves it to a key of its own, from which a version that can read it will take it back. */
  private setAside(text: string): void {
    let copy = 1;
    while (localStorage.getItem(`${this.key}.unreadable.${copy}`) !== null) copy++;
    localStorage.setItem(`${this.key}.unreadable.${copy}`, text);
    localStorage.removeItem(this.key);
    StoredValue.onTrouble(`Your saved ${this.name} could not be read. The data has been set aside, not erased.`);
  }
}

const VERSIONED = v.pipe(v.string(), v.parseJson(), v.object({ version: v.pipe(v.number(), v.integer()) }));

/** 0 if it has none. */
function versionOf(text: string): number {
  const { success, output } = v.safeParse(VERSIONED, text);
  return success ? output.version : 0;
}
