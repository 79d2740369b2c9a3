import { type Change, editsBetween } from './changes';
import { plainMessage } from './plain-message';
import type { Identified, RecordKind, RecordReader, Records, StoredRecord } from './records';
import { type Finding, INPUT_RULE, refuse, refuseIf } from './refusal';

/**
 * Good input can still lead out of bounds, such as to the day after the calendar's last. That is refused.
 * A record of the wrong shape is a fault in the command, and is thrown.
 */
function checked<Data extends Identified>(kind: RecordKind<Data>, value: Data): Data {
  const parsed = kind.schema.safeParse(value, { error: plainMessage });
  if (parsed.success) return parsed.data;
  const beyond = parsed.error.issues.find(({ code }) => code === 'custom' || code === 'too_big');
  if (!beyond) throw parsed.error;
  return refuse({
    rule: INPUT_RULE,
    message: `This leads to a value that cannot be kept. ${beyond.message}`,
  });
}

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
    const data = checked(kind, value);
    const was = this.current.findStored(data.id);
    refuseIf(was !== undefined && (was.kind !== kind.name || was.subject !== this.home.subject), {
      rule: INPUT_RULE,
      message: 'Something else is already on file under this key. Start the entry again.',
    });
    refuseIf(was !== undefined && was.scope !== this.home.scope, {
      rule: INPUT_RULE,
      message: 'Headquarters keeps this for every office. Ask headquarters to change it.',
    });
    const { scope, subject } = this.home;
    const { name, format, shelf } = kind;
    const record = { id: data.id, kind: name, format, shelf, scope, subject, data };
    this.written.set(record.id, record);
    this.current = this.current.with([record]);
    return data;
  }

  /** Something for the worker to confirm before the change is saved. */
  warn(warning: Finding | undefined): void {
    const isSame = ({ field, message }: Finding): boolean =>
      field === warning?.field && message === warning?.message;
    if (warning && !this.warnings.some(isSame)) this.warnings.push(warning);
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
