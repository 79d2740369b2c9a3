import { dayInWords } from '@shared/kernel/calendar';
import { formatMemberNumber } from '@shared/kernel/identifiers';
import { named, type RecordReader } from '@shared/kernel/records';
import { plural } from '@shared/kernel/text';
import type { Block } from '@shared/letters/document';
import { type TableRow, wideTable } from '@shared/letters/wide-table';
import type { Say } from '@shared/letters/wording';
import {
  type Cover,
  type DueLetter,
  defineLetterType,
  hasEvent,
  type Letter,
  standingLetters,
} from '../letters';
import { getMember, listName } from '../members';
import { providerKind } from '../providers';
import { type TextKey, wordsOf } from '../wording';
import { type Assessment, assessmentKind, assessmentsOf } from './assessment';
import { markedLabel, printedSections } from './printout';

type Words = Say<TextKey<'assessment-correction'>>;
type Returned = Assessment & { screenerId: string };

const NAME = 'assessment-correction';
const FORM = 'AS-O-111';

/** A new letter falls due when the screener or the errors change. */
const coverOf = ({ id, screenerId, faults }: Assessment): Cover => ({
  id,
  screenerId,
  faults: faults.map(({ message }) => message).join(' '),
});

function tellsOf({ dueKey, covers: [told] }: Letter, assessment: Assessment): boolean {
  const { screenerId, faults } = coverOf(assessment);
  return dueKey === assessment.controlNumber && told?.screenerId === screenerId && told?.faults === faults;
}

/** The assessments that wait for their screener. */
export const pendedAssessments = (records: RecordReader): Assessment[] =>
  assessmentsOf(records).filter(({ status, isActive }) => status === 'pended' && isActive);

const lettersThatStand = (records: RecordReader): Letter[] =>
  standingLetters(records, NAME).filter((letter) => !hasEvent(records, letter, 'retracted'));

/** The letter that tells the screener of the errors as they are now. */
export function findCorrectionLetter(assessment: Assessment, records: RecordReader): Letter | undefined {
  const last = lettersThatStand(records).findLast(({ dueKey }) => dueKey === assessment.controlNumber);
  return last && tellsOf(last, assessment) ? last : undefined;
}

export const outdatedCorrectionLetters = (records: RecordReader): Letter[] =>
  lettersThatStand(records).filter(
    (letter) => !pendedAssessments(records).some((each) => tellsOf(letter, each)),
  );

const toReturn = (records: RecordReader): Returned[] =>
  pendedAssessments(records).filter(
    (each): each is Returned => each.screenerId !== null && !findCorrectionLetter(each, records),
  );

function dueFor(
  { controlNumber, date, faults, screenerId, enteredOn }: Returned,
  records: RecordReader,
): DueLetter {
  return {
    key: controlNumber,
    form: FORM,
    title: wordsOf(records, NAME, enteredOn)('title'),
    about: `Assessment of ${dayInWords(date)}, ${plural(faults.length, 'item')} to correct.`,
    providerId: screenerId,
    mailBy: null,
  };
}

const tableOf = (headings: string[], rows: TableRow[]): Block => wideTable(headings, headings.length, rows);

function coverPage(assessment: Assessment, records: RecordReader, say: Words): Block[] {
  const { controlNumber, date, answers } = assessment;
  const authorization = printedSections(assessment, records)
    .flatMap(({ lines }) => lines)
    .find(({ key }) => key === 'authorization');
  const returnTo = { address: say('contact.address') };
  return [
    { type: 'answer', tone: 'caution', headline: say('headline'), text: say('reason') },
    tableOf(
      [say('column.controlNumber'), say('column.date'), say('column.authorization')],
      [
        {
          style: 'plain',
          cells: [
            controlNumber,
            dayInWords(date),
            answers.authorization && authorization ? authorization.answer : say('noAnswer'),
          ],
        },
      ],
    ),
    { type: 'heading', text: say('steps') },
    {
      type: 'list',
      ordered: true,
      items: [say('steps.read'), say('steps.correct'), say('steps.return', returnTo)],
    },
    { type: 'paragraph', lead: say('help.lead'), text: say('help', { unitPhone: say('contact.unitPhone') }) },
  ];
}

function attachments(assessment: Assessment, records: RecordReader, say: Words): Block[] {
  const about = { controlNumber: assessment.controlNumber };
  const rows = printedSections(assessment, records).flatMap(({ title, lines }) =>
    lines.map(
      (line, place): TableRow => ({
        style: line.isFaulty ? 'total' : 'plain',
        cells: [place === 0 ? title : '', markedLabel(line), line.answer],
      }),
    ),
  );
  return [
    { type: 'heading', text: say('errors', about) },
    { type: 'list', ordered: true, items: assessment.faults.map(({ message }) => message) },
    { type: 'heading', text: say('turnaround', about) },
    tableOf([say('column.part'), say('column.item'), say('column.answer'), say('column.correction')], rows),
  ];
}

/** LOC-31 */
export const correctionLetter = defineLetterType({
  name: NAME,
  nickname: 'returned screening',
  hasDeadlines: false,
  isForProvider: true,
  holds: ({ dueKey }, records) =>
    records.all(assessmentKind).some(({ controlNumber }) => controlNumber === dueKey),
  due: (records) => toReturn(records).map((assessment) => dueFor(assessment, records)),
  compose(key, records, { today }) {
    const assessment = toReturn(records).find(({ controlNumber }) => controlNumber === key);
    if (!assessment) return [];
    const { form, about, providerId } = dueFor(assessment, records);
    const [member, screener] = [getMember(records), named(records, providerKind, assessment.screenerId)];
    const say = wordsOf(records, NAME, today);
    const copy = {
      language: 'en' as const,
      title: say('title'),
      addressee: { attention: say('attention'), name: screener.name, address: screener.address },
      particulars: [
        { label: 'Date', value: dayInWords(today) },
        { label: 'Member', value: listName(member) },
        { label: 'Member ID', value: formatMemberNumber(member.number) },
        { label: 'ACN', value: key },
      ],
      blocks: [...coverPage(assessment, records, say), ...attachments(assessment, records, say)],
    };
    return [{ form, title: copy.title, about, providerId, covers: [coverOf(assessment)], copies: [copy] }];
  },
});
