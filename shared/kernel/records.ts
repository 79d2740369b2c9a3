import { z } from 'zod';
import { INPUT_RULE, refuse } from './refusal';

export const Id = z.uuid('Choose one from the list.');
export type Identified = { id: string };

export type RecordKind<Data extends Identified = Identified> = {
  name: string;
  /** Raised whenever the shape of `schema` changes. */
  format: number;
  /** Reference records are few and every command may read them. The others load with their subject. */
  shelf: 'reference' | 'subject';
  schema: z.ZodType<Data>;
  /** Names one record in the history, in the worker's words. */
  describe(data: Data, records: RecordReader): string;
  /** Its parts mean little by themselves, so the history names it and does not list what changed in it. */
  isToldWhole?: true;
  /** For a field that the history would show by a code or in cents: its name, and its value in the worker's words. */
  fields?: Record<string, { label: string; show(value: never, data: Data, records: RecordReader): string }>;
  /** The figures that a new record rests on, for comparing two versions of a change. */
  basis?(data: Data, records: RecordReader): string[];
  /** For reference records that digests read: when one changes, every summary is computed again. */
  outdatesSummaries?: true;
  /** For a reference record: what another office gets of it, when a member whose records name it moves there. */
  lent?(data: Data): Data;
  /** The hashes of the files that go with the record, which it names from the start. */
  files?(data: Data): string[];
};

/** The reading half of `Records`, which a draft offers too. */
export type RecordReader = Pick<Records, 'find' | 'get' | 'all'>;

/** The record that an input names. An id that names none is refused, since ids come from outside. */
export function named<Data extends Identified>(
  records: RecordReader,
  kind: RecordKind<Data>,
  id: string,
): Data {
  return (
    records.find(kind, id) ??
    refuse({ rule: INPUT_RULE, message: `This ${kind.name.replaceAll('-', ' ')} is not on file.` })
  );
}

export function defineKind<Data extends Identified>(kind: RecordKind<Data>): RecordKind<Data> {
  return kind;
}

export type StoredRecord = {
  id: string;
  kind: string;
  format: number;
  shelf: RecordKind['shelf'];
  /** The id of the office that the record belongs to, or `STATEWIDE`. */
  scope: string;
  /** What the record belongs to, normally a member. */
  subject: string;
  data: Identified;
};

/** What one decision can see: the reference records and those of one subject. It never changes. */
export class Records {
  static readonly none = new Records(new Map());

  private readonly sorted = new Map<string, readonly Identified[]>();

  private constructor(
    private readonly own: ReadonlyMap<string, StoredRecord>,
    private readonly beneath?: Records,
  ) {}

  /** A copy with these records added or replaced. */
  with(records: readonly StoredRecord[]): Records {
    if (records.length === 0) return this;
    return new Records(
      new Map([...this.own, ...records.map((each) => [each.id, each] as const)]),
      this.beneath,
    );
  }

  /** A copy without some of its own records, or these very ones if there are none such. */
  without(isGone: (record: StoredRecord) => boolean): Records {
    const kept = [...this.own].filter(([, record]) => !isGone(record));
    return kept.length === this.own.size ? this : new Records(new Map(kept), this.beneath);
  }

  /** A view of a subject's records over these, which are shared and not copied. */
  over(records: readonly StoredRecord[]): Records {
    return new Records(new Map(records.map((each) => [each.id, each])), this);
  }

  findStored(id: string): StoredRecord | undefined {
    return this.own.get(id) ?? this.beneath?.findStored(id);
  }

  find<Data extends Identified>(kind: RecordKind<Data>, id: string): Data | undefined {
    const record = this.findStored(id);
    return record?.kind === kind.name ? (record.data as Data) : undefined;
  }

  get<Data extends Identified>(kind: RecordKind<Data>, id: string): Data {
    const data = this.find(kind, id);
    if (!data) throw new Error(`No ${kind.name} record ${id}`);
    return data;
  }

  /** In the order of their ids, so that every computer decides alike. */
  all<Data extends Identified>(kind: RecordKind<Data>): readonly Data[] {
    let all = this.sorted.get(kind.name);
    if (!all) {
      const own = [...this.own.values()].filter((each) => each.kind === kind.name).map((each) => each.data);
      const beneath = this.beneath?.all(kind) ?? [];
      all =
        own.length === 0
          ? beneath
          : [...own, ...beneath.filter(({ id }) => !this.own.has(id))].sort((a, b) => (a.id < b.id ? -1 : 1));
      this.sorted.set(kind.name, all);
    }
    return all as readonly Data[];
  }
}
