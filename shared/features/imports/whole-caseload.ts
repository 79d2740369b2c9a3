import { column, defineImport, type Fate, type ImportKind, required, TEXT } from '@shared/imports';
import { NAME_LIMIT } from '@shared/kernel/address';
import { type Context, defineCommand } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { workerKind } from '@shared/kernel/office';
import { Id, type RecordKind, type Records, type StoredRecord } from '@shared/kernel/records';
import { INPUT_RULE, parseOrRefuse, refuse, refuseIf } from '@shared/kernel/refusal';
import { optionalText } from '@shared/kernel/text';
import { numberCell } from '@shared/tables';
import { z } from 'zod';
import { findMember, getMember, listName, Member, memberKind, transferKind } from '../members';
import { caseTransferKind } from '../transfer';
import { caseWorkerFor } from './case-worker';
import { CarriedRecord, CaseRow, packCase, unpackCase } from './packed-case';

const Input = z.strictObject({
  subject: Id,
  worker: optionalText(NAME_LIMIT),
  records: z.array(CarriedRecord),
});
type Input = z.infer<typeof Input>;

/** The PDFs stay behind, and a transfer speaks of offices that the new one is not. */
const travelsWithMember = (kind: RecordKind): boolean =>
  kind.shelf === 'subject' && !kind.files && kind !== transferKind && kind !== caseTransferKind;

const storedOf = (kinds: readonly RecordKind[], records: Records): StoredRecord[] =>
  kinds.flatMap((kind) => records.all(kind).flatMap(({ id }) => records.findStored(id) ?? []));

function put(
  { subject, worker, records }: Input,
  kinds: readonly RecordKind[],
  draft: Draft,
  context: Context,
): Fate {
  const isMember = records.some(({ kind, data }) => kind === memberKind.name && data.id === subject);
  const fresh = findMember(draft) ? [] : records.filter(({ data }) => !draft.before.findStored(data.id));
  for (const { kind: name, format, data } of fresh) {
    const kind =
      kinds.find(
        (each) =>
          each.name === name && each.format >= format && (isMember ? travelsWithMember(each) : each.lent),
      ) ??
      refuse({
        rule: INPUT_RULE,
        message: 'This holds a kind of record that cannot be imported. It may come from a newer Countyline.',
      });
    const record = parseOrRefuse(kind.schema, data);
    // As for a transfer, so that a file cannot give anyone an account.
    draft.put(kind, kind.lent?.(record) ?? record);
  }
  if (fresh.length === 0) return { status: 'bypassed', remarks: [] };
  if (!isMember) return { status: 'loaded', remarks: [] };
  refuseIf(draft.all(memberKind).length > 1, {
    rule: INPUT_RULE,
    message: 'This case holds more than one member.',
  });
  const { workerId, remarks } = caseWorkerFor(worker, draft, context);
  draft.put(memberKind, { ...getMember(draft), workerId });
  return { status: 'loaded', remarks };
}

/** Every record of every member, exactly. It is made from all features' `kinds`, and knows none of them. */
export function defineWholeCaseload(kinds: readonly RecordKind[]): ImportKind<CaseRow> {
  const command = defineCommand({
    name: 'import.case',
    title: 'Imported from an export',
    permission: 'caseload.import',
    input: Input,
    subject: ({ subject }) => subject,
    isDoneIn: (_, records) => findMember(records) !== undefined,
    decide: (input, draft, context) => [put(input, kinds, draft, context)],
  });
  return defineImport<CaseRow>({
    name: 'caseload',
    label: 'Whole caseload',
    about:
      'Every member with every record, letters and ledgers included, in a form that only Countyline writes and reads.',
    columns: () => ({
      name: required(column(TEXT, 'Name')),
      worker: column(TEXT, 'Worker'),
      subject: required(column(TEXT, 'Case key')),
      part: required(column({ parse: numberCell, kind: 'count' }, 'Part')),
      check: required(column(TEXT, 'Check')),
      contents: required(column(TEXT, 'Contents')),
    }),
    row: CaseRow,
    examples: [],
    keyOf: ({ subject }) => subject,
    command,
    inputFor(rows, to): Input {
      const [{ subject, worker }] = rows;
      const records = unpackCase(rows);
      const member = Member.safeParse(records.find(({ kind }) => kind === memberKind.name)?.data).data;
      const onFile = member && !member.mergedInto ? to.membersWith(member.number) : [];
      refuseIf(onFile.length > 0 && !onFile.includes(subject), {
        rule: 'ID-5',
        message: 'This office already has another record with this member ID.',
      });
      return { subject, worker, records };
    },
    exportOfOffice(reference) {
      const lent = storedOf(
        kinds.filter(({ lent }) => lent),
        reference,
      );
      const subjects = [...new Set(lent.map(({ subject }) => subject))];
      return subjects.flatMap((subject) =>
        packCase(
          { subject, name: 'Provider or workers', worker: '' },
          lent.filter((each) => each.subject === subject),
        ),
      );
    },
    exportOf(records) {
      const member = getMember(records);
      const about = {
        subject: member.id,
        name: listName(member),
        worker: records.find(workerKind, member.workerId)?.name ?? '',
      };
      return packCase(about, storedOf(kinds.filter(travelsWithMember), records));
    },
    exportsMerged: true,
  });
}
