import shipped from '@assets/assessment-answers.json';
import { Day, dayInWords } from '@shared/kernel/calendar';
import { defineCommand } from '@shared/kernel/command';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuseIf } from '@shared/kernel/refusal';
import { requiredText } from '@shared/kernel/text';
import { refuseUnprintable } from '@shared/letters/glyphs';
import isEqual from 'fast-deep-equal';
import { v5 } from 'uuid';
import { z } from 'zod';

export type ListName = keyof typeof shipped;
export const ListName = z.enum(Object.keys(shipped) as ListName[], 'Choose a list.');

/** LOC-19: the levels of care that a screening can authorize. */
export const ScreenedLevel = z.enum(['1', '2', 'L', '9', 'A', 'E', 'F', 'J', 'Q'], 'Choose a level of care.');
export type ScreenedLevel = z.infer<typeof ScreenedLevel>;

export const Answer = z.strictObject({
  code: requiredText('the code', 4)
    .toUpperCase()
    .regex(/^[A-Z\d]*$/, 'A code has letters and digits only.'),
  label: requiredText('what the answer means', 40),
  /** For an authorization: the levels of care that it matches. */
  levels: z.array(ScreenedLevel).max(20).default([]),
  /** An answer that is not offered is invalid on an assessment. */
  isOffered: z.boolean().default(true),
});
export type Answer = z.infer<typeof Answer>;

const SHIPPED = z
  .record(ListName, z.strictObject({ label: z.string(), answers: z.array(Answer) }))
  .parse(shipped);

export const listLabel = (list: ListName): string => SHIPPED[list].label;

export const firstCodeOf = (list: ListName): string => SHIPPED[list].answers[0]?.code ?? '';

const Publication = Answer.extend({ list: ListName, effective: Day });

/** What headquarters makes of one code, for assessments dated from a day on. Of two for a day, the later wins. */
const PublishedAnswer = Publication.extend({ id: Id, number: z.int().min(1) });
type PublishedAnswer = z.infer<typeof PublishedAnswer>;

export const answerKind = defineKind({
  name: 'assessment-answer',
  format: 1,
  shelf: 'reference',
  schema: PublishedAnswer,
  describe: ({ list, code, label, isOffered, effective }) =>
    `${listLabel(list)}: ${code}, "${label}", ${isOffered ? 'offered' : 'not offered'} from ${dayInWords(effective)}`,
});

/** In the order in which they take effect. */
export function publishedAnswers(records: RecordReader, list: ListName): PublishedAnswer[] {
  return records
    .all(answerKind)
    .filter((each) => each.list === list)
    .sort((a, b) => a.effective.localeCompare(b.effective) || a.number - b.number);
}

/** LOC-17: a list as an assessment dated `day` has it, with the answers that are no longer offered. */
export function answersOn(records: RecordReader, list: ListName, day: Day): Answer[] {
  const published = publishedAnswers(records, list).filter(({ effective }) => effective <= day);
  const all = [...SHIPPED[list].answers, ...published];
  const byCode = new Map(
    all.map(({ code, label, levels, isOffered }) => [code, { code, label, levels, isOffered }]),
  );
  return [...byCode.values()];
}

export function findAnswer(
  records: RecordReader,
  list: ListName,
  code: string,
  day: Day,
): Answer | undefined {
  return answersOn(records, list, day).find((answer) => answer.code === code);
}

const ANSWER_NAMESPACE = '3d9b1f64-7a0e-4c58-b6d2-91e4c07a5f13';

const subjectOfList = (list: ListName): string => v5(list, ANSWER_NAMESPACE);

export const publishAnswer = defineCommand({
  name: 'assessments.publishAnswer',
  title: 'Answer published',
  permission: 'statewide.manage',
  isStatewide: true,
  input: Publication,
  subject: ({ list }) => subjectOfList(list),
  decide({ list, effective, ...answer }, draft, { newId }) {
    const rule = INPUT_RULE;
    refuseUnprintable(answer.label, { rule, field: 'label' });
    refuseIf(list !== 'authorization' && answer.levels.length > 0, {
      rule,
      field: 'levels',
      message: 'Only an authorization matches levels of care.',
    });
    const levels = ScreenedLevel.options.filter((level) => answer.levels.includes(level));
    refuseIf(isEqual(findAnswer(draft, list, answer.code, effective), { ...answer, levels }), {
      rule,
      message: `The list already has this answer on ${dayInWords(effective)}.`,
    });
    const others = publishedAnswers(draft, list).filter(({ code }) => code === answer.code);
    const next = others.find((each) => each.effective > effective);
    if (next) {
      const message = `Another change is published for ${dayInWords(next.effective)}, and takes over on that day.`;
      draft.warn({ rule, field: 'effective', message });
    }
    draft.put(answerKind, { ...answer, levels, list, effective, id: newId(), number: others.length + 1 });
    refuseIf(!answersOn(draft, list, effective).some(({ isOffered }) => isOffered), {
      rule,
      field: 'isOffered',
      message: 'A list needs at least one answer. Add another first.',
    });
  },
});
