import { mapValues } from "../../ecs/world";
import { newId, OLD_WRITER, type Origin, type Parts, ROW_VERSION, type TableName, type Write } from "./rows";

/** One row as this tab knows it. It has no value until it is first saved, nor once it has been deleted. */
export class Entry<Value = unknown> {
  value: Value | undefined;
  parts: Parts = {};
  changed = 0;
  writer = newId();
  /** The revision and the parts that the database had when this was last read or written. */
  bases: readonly string[] = [];
  storedParts: Parts = {};
  origin: Origin | undefined;
  hasFailed = false;
  /** True while it is another writer's: a closing tab's, or an earlier release's. */
  isBorrowed = false;

  constructor(
    readonly table: TableName,
    /** It changes if another tab has written this row meanwhile, so that both versions stay. */
    public id = newId(),
  ) {}

  /** True while an earlier release's keys have all that it has. */
  get isSafeElsewhere(): boolean {
    return this.writer === OLD_WRITER;
  }

  toWrite(): Write {
    const { table, id, changed, writer, bases, origin, value } = this;
    const parts = mapValues(this.parts, (text, name) => (text === this.storedParts[name] ? null : text));
    return { table, id, version: ROW_VERSION, changed, writer, bases: [...bases], origin, value, parts };
  }
}
