import { requiredText } from '@shared/kernel/text';
import { missingFromFont } from '@shared/letters/glyphs';
import { z } from 'zod';
import { ActionCode } from './tables';

const newCode = (what: string, limit: number): z.ZodString =>
  requiredText(what, limit).regex(/^[A-Za-z\d][A-Za-z\d ()/-]*$/, 'Use letters, digits, spaces and - / ( ).');

/** Whether it is on file is for the command to say. */
const chosen = (what: string): z.ZodString =>
  z.string(`Choose ${what}.`).min(1, `Choose ${what}.`).max(100, `Choose ${what}.`);

const description = (limit: number): z.ZodString =>
  requiredText('a description', limit).refine(
    (text) => missingFromFont(text).length === 0,
    "The letter's font cannot print this. Use Latin letters.",
  );

const SEQUENCE = 'Enter a whole number from 1 to 99.';

export const NewGroup = newCode('the code of a notice group', 8).overwrite((code) => code.toUpperCase());
export const ChosenGroup = chosen('a notice group');

const rowOf = <const Name extends string, Shape extends z.ZodRawShape>(table: Name, shape: Shape) =>
  z.strictObject({ table: z.literal(table), isNew: z.boolean().default(false), row: z.strictObject(shape) });

/** The fields of each table that headquarters sets. */
export const RowInput = z.discriminatedUnion(
  'table',
  [
    rowOf('noticeTypes', {
      code: newCode('a code', 15),
      description: description(50),
      isActive: z.boolean().default(true),
    }),
    rowOf('actionCodes', {
      code: newCode('a code', 3),
      description: description(40),
      kind: z.enum(ActionCode.shape.kind.options, 'Choose a kind.'),
      sequence: z.int(SEQUENCE).min(1, SEQUENCE).max(99, SEQUENCE),
      subs: z.array(chosen('a standard statement')).default([]),
    }),
    rowOf('groupMappings', {
      noticeGroup: ChosenGroup,
      action: chosen('an action'),
      noticeType: chosen('a notice type'),
      paragraph: chosen('a paragraph').nullable().default(null),
      isActive: z.boolean().default(true),
    }),
    rowOf('typeMappings', {
      noticeType: chosen('a notice type'),
      action: chosen('a standard statement'),
      paragraph: chosen('a paragraph'),
    }),
    rowOf('coverageSettings', {
      coverage: chosen('a program or a coverage group'),
      noticeGroup: ChosenGroup.nullable().default(null),
      makesNotices: z.boolean('Say whether it makes notices.'),
    }),
  ],
  'Choose a table.',
);
