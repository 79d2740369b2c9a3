import { destinationOf, faultsOf, type ImportKind, readImport, runImport, tallyOf } from '@shared/imports';
import { decide, subjectOf } from '@shared/kernel/command';
import type { MemoryOffice } from '@shared/kernel/memory-office';
import type { Records } from '@shared/kernel/records';
import { type Runner, ranOf } from '@shared/kernel/runner';
import { latestEdition } from '@shared/kernel/standards';
import { problemInWords } from '@shared/tables';
import { strToU8 } from 'fflate';
import { findMember, getMember } from '../members';
import { Export } from './export';

/** Every member's records, merged ones included. */
export const casesOf = (office: MemoryOffice): Records[] =>
  [...new Set(office.log.map(({ subject }) => subject))]
    .map((subject) => office.recordsOf(subject))
    .filter(findMember);

export const caseWith = (office: MemoryOffice, number: string): Records =>
  casesOf(office).find((records) => getMember(records).number === number) as Records;

const runnerOf = (office: MemoryOffice): Runner => ({
  step: 7,
  run: async (command, inputs, isTrial) =>
    inputs.map((given) => {
      const found = subjectOf(command, given);
      if (!isTrial || !found.ok) return ranOf(office.run(command, given));
      const [records, { workerId, officeId, today: day }] = [office.recordsOf(found.subject), office];
      return ranOf(
        decide(command, given, records, {
          id: office.newId(),
          workerId,
          officeId,
          day,
          edition: latestEdition(records),
        }),
      );
    }),
});

/** As the page does it. Each fault is in words, and a warning begins with "~". */
export async function load(
  office: MemoryOffice,
  kind: ImportKind,
  file: string | Uint8Array,
  options: Partial<Parameters<typeof runImport>[3]> = {},
) {
  const reading = await readImport(typeof file === 'string' ? strToU8(file) : file, kind, office.today);
  const members = casesOf(office)
    .map(getMember)
    .filter(({ mergedInto }) => !mergedInto);
  const to = destinationOf(
    office.officeId,
    members.map((member) => ({ ...member, subject: member.id })),
  );
  const fates = await runImport(
    kind,
    reading.rows,
    { to, runner: runnerOf(office), command: kind.command },
    { isTrial: false, ...options },
  );
  const faults = faultsOf(reading, fates, kind.columns(office.today));
  return {
    ...tallyOf(reading, fates, faults),
    reading,
    found: faults,
    faults: faults.map((fault) => `${fault.isFatal ? '' : '~'}${problemInWords(fault)}`),
  };
}

export function exported(office: MemoryOffice, kind: ImportKind) {
  const gathered = new Export(kind, office.recordsOf(office.officeId), office.today);
  for (const records of casesOf(office)) gathered.add(records);
  return gathered.tables;
}
