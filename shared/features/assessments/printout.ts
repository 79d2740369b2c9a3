import { type Day, formatDay, isDay } from '@shared/kernel/calendar';
import { formatMemberNumber } from '@shared/kernel/identifiers';
import type { RecordReader } from '@shared/kernel/records';
import { type Report, reportOf } from '@shared/reports';
import { getMember, listName } from '../members';
import { providerKind, shownNumber } from '../providers';
import { findAnswer, type ListName } from './answers';
import { ASSESSMENT_STATUSES, type Assessment, FORMS } from './assessment';
import { type Item, PARTIES, PARTY_FIELDS, sectionsOf } from './items';

export type Line = { key: string; label: string; answer: string; isFaulty: boolean };
type PrintedSection = { title: string; lines: Line[] };

/** "Regular assisted living (12)". A code that the list lacks is shown as it was entered. */
export function codeInWords(records: RecordReader, list: ListName, code: string, day: Day): string {
  const label = findAnswer(records, list, code, day)?.label;
  if (label === undefined) return code;
  return label.startsWith(code) ? label : `${label} (${code})`;
}

function answerInWords({ key, list }: Item, { answers, date }: Assessment, records: RecordReader): string {
  const value = answers[key] ?? '';
  if (list) return codeInWords(records, list, value, date);
  return isDay(value) ? formatDay(value) : value;
}

function providerInWords(id: string | null, records: RecordReader): string {
  const provider = id && records.find(providerKind, id);
  return provider ? `${provider.name}, ${shownNumber(provider).value}` : '';
}

/** All that an assessment holds, for the screen, the printout, the turnaround document and the audit trail. */
export function printedSections(assessment: Assessment, records: RecordReader): PrintedSection[] {
  const { controlNumber, date, source, form, status, isActive, statusDate, faults } = assessment;
  const line = (key: string, label: string, answer: string): Line => ({
    key,
    label,
    answer,
    isFaulty: faults.some(({ item }) => item === key),
  });
  const header = [
    line('controlNumber', 'Control number', controlNumber),
    line('date', 'Assessment date', formatDay(date)),
    line('source', 'Source', codeInWords(records, 'source', source, date)),
    line('form', 'Form', FORMS[form]),
    line('status', 'Status', ASSESSMENT_STATUSES[status]),
    line('isActive', 'Active', `${isActive ? 'Yes' : 'No'}, from ${formatDay(statusDate)}`),
    ...PARTY_FIELDS.map((party) => line(party, PARTIES[party], providerInWords(assessment[party], records))),
  ];
  return [
    { title: 'Assessment', lines: header },
    ...sectionsOf(form).map(({ title, items }) => ({
      title,
      lines: items.map((item) => line(item.key, item.label, answerInWords(item, assessment, records))),
    })),
  ];
}

/** LOC-31 */
export const markedLabel = ({ label, isFaulty }: Line): string => (isFaulty ? `** ${label}` : label);

export function printoutOf(assessment: Assessment, records: RecordReader, today: Day): Report {
  const member = getMember(records);
  const lines = printedSections(assessment, records).flatMap(({ title, lines }) =>
    lines.map((line) => ({ ...line, title })),
  );
  const notes = [
    assessment.isDeleted && 'deleted',
    assessment.faults.length > 0 && '** marks an item to correct',
  ];
  return reportOf<Line & { title: string }>(lines, {
    code: 'UAI',
    name: `Assessment ${assessment.controlNumber}`,
    subtitle: [listName(member), formatMemberNumber(member.number), ...notes].filter(Boolean).join(' · '),
    date: today,
    group: { heading: 'Part', of: ({ title }) => title },
    columns: [
      { heading: 'Item', kind: 'text', of: markedLabel },
      { heading: 'Answer', kind: 'text', of: ({ answer }) => answer },
    ],
  });
}
