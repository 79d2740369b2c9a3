import { type Change, editsBetween } from './changes';
import type { Identified, RecordKind, RecordReader, Records, StoredRecord } from './records';
import type { Finding } from './refusal';

/** A decision's working copy. It reads its own writes, and leaves the records that it began from alone. */
export class Draft implements RecordReader {
  readonly warnings: Finding[] = [];
  private readonly written = new Map<string, StoredRecord>();
  private current: Records;

  constructor(
    readonly before: Records,
    private readonly home: Pick<StoredRecord, 'scope' | 'subject'>,
  ) {
    this.current = before.over([]);
  }

  get after(): Records {
    return this.current;
  }

  find<Data extends Identified>(kind: RecordKind<Data>, id: string): Data | undefined {
    return this.current.find(kind, id);
  }

  get<Data extends Identified>(kind: RecordKind<Data>, id: string): Data {
    return this.current.get(kind, id);
  }

  all<Data extends Identified>(kind: RecordKind<Data>): readonly Data[] {
    return this.current.all(kind);
  }

  /** Adds or replaces a record of the command's subject. */
  put<Data extends Identified>(kind: RecordKind<Data>, value: Data): Data {
    const data = kind.schema.parse(value);
    const {
      scope = this.home.scope,
      subject = this.home.subject,
      kind: was = kind.name,
    } = this.current.findStored(data.id) ?? {};
    if (subject !== this.home.subject || was !== kind.name) {
      throw new Error(`Record ${data.id} is not a ${kind.name} of this command's subject`);
    }
    const record = {
      id: data.id,
      kind: kind.name,
      format: kind.format,
      shelf: kind.shelf,
      scope,
      subject,
      data,
    };
    this.written.set(record.id, record);
    this.current = this.current.with([record]);
    return data;
  }

  /** Something for the worker to confirm before the change is saved. */
  warn(warning: Finding | undefined): void {
    if (warning) this.warnings.push(warning);
  }

  changes(): Change[] {
    return [...this.written.values()]
      .map(({ data, ...record }) => ({
        ...record,
        edits: editsBetween(this.before.findStored(record.id)?.data, data),
      }))
      .filter(({ edits }) => edits.length > 0);
  }
}
