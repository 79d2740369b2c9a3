import { Day, formatDay } from '@shared/kernel/calendar';
import type { Draft } from '@shared/kernel/draft';
import { defineKind, Id, named, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuseIf } from '@shared/kernel/refusal';
import { requiredText } from '@shared/kernel/text';
import { z } from 'zod';
import { defineCaseCommand, namedPerson } from '../cases';
import { ChangeType, changeLabel } from './change';

/** The office records the closing of cash by itself. */
export const ReportedType = ChangeType.exclude(['cash-closed'], 'Choose what changed.');

const Expectation = z.strictObject({
  type: ReportedType,
  personId: Id.nullable().default(null),
  on: Day,
  text: requiredText('what to look for', 300),
});

/** CW-27: a change that is known ahead, which is a task from its day on. */
const Expected = Expectation.extend({
  id: Id,
  /** The change that gave rise to it. */
  sourceId: Id.nullable(),
  /** The change that it became. */
  outcome: z.union([Id, z.literal('dropped')]).nullable(),
});
type Expected = z.infer<typeof Expected>;

export const expectedKind = defineKind({
  name: 'expected-change',
  format: 1,
  shelf: 'subject',
  schema: Expected,
  describe: (expected, records) => `Expected on ${formatDay(expected.on)}: ${changeLabel(expected, records)}`,
});

/** Those that are still awaited, the nearest first. */
export const expectedOf = (records: RecordReader): Expected[] =>
  records
    .all(expectedKind)
    .filter(({ outcome }) => !outcome)
    .sort((a, b) => a.on.localeCompare(b.on));

export function settleExpected(id: string, outcome: string, draft: Draft): void {
  const expected = named(draft, expectedKind, id);
  refuseIf(expected.outcome !== null, {
    rule: INPUT_RULE,
    message: 'This expected change has been dealt with already.',
  });
  draft.put(expectedKind, { ...expected, outcome });
}

export const expectChange = defineCaseCommand({
  name: 'changes.expect',
  title: 'Change expected',
  permission: 'cases.write',
  input: Expectation.extend({ memberId: Id }),
  decide({ memberId: _, ...expectation }, draft, { today, newId }) {
    refuseIf(expectation.on < today, {
      rule: 'CW-27',
      field: 'on',
      message: 'This day has passed. Record it as a change that happened.',
    });
    if (expectation.personId) namedPerson(draft, expectation.personId);
    return draft.put(expectedKind, { ...expectation, id: newId(), sourceId: null, outcome: null });
  },
});

export const dropExpected = defineCaseCommand({
  name: 'changes.dropExpected',
  title: 'Expected change dropped',
  permission: 'cases.write',
  input: z.strictObject({ memberId: Id, id: Id }),
  decide: ({ id }, draft) => settleExpected(id, 'dropped', draft),
});
