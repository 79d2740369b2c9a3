import { Day, dayInWords } from '@shared/kernel/calendar';
import type { Command } from '@shared/kernel/command';
import { DEADLINES } from '@shared/kernel/deadline-rules';
import { type Clock, findVersion, startClock } from '@shared/kernel/deadlines';
import { defineKind, Id, type RecordKind, type RecordReader } from '@shared/kernel/records';
import { refuseIf } from '@shared/kernel/refusal';
import type { Standards } from '@shared/kernel/standards';
import type { TaskSource } from '@shared/kernel/task';
import { Remarks } from '@shared/kernel/text';
import { z } from 'zod';
import { defineMemberCommand, putComment } from '../members';
import { canHoldClock, clocksIn } from './find-clocks';

export const REVIEW_RULE = 'CW-65';

/** That a worker has looked at one decision in the light of one later version. */
export const versionReviewKind = defineKind({
  name: 'version-review',
  format: 1,
  shelf: 'subject',
  schema: z.strictObject({
    id: Id,
    recordId: Id,
    rule: z.string(),
    trigger: Day,
    version: Day,
    count: z.int(),
  }),
  describe: ({ version }) => `Review under the rule of ${dayInWords(version)}`,
});

/** A deadline as a record keeps it, and as it would be set now. */
type Overtaken = { recordId: string; about: string; was: Clock; now: Clock };

export const overtakenInWords = ({ about, was, now }: Overtaken): string =>
  `${about}. "${DEADLINES[was.rule].label}" was ${was.count}, giving ${dayInWords(was.due)}. A later version makes it ${now.count}, giving ${dayInWords(now.due)}.`;

const ReviewInput = z.strictObject({ memberId: Id, text: Remarks });

type Review = {
  find(records: RecordReader, standards: Standards): Overtaken[];
  tasks: TaskSource;
  command: Command<z.infer<typeof ReviewInput>, void, z.input<typeof ReviewInput>>;
};

/** CW-65: lists the decisions of any of `kinds` whose version has been replaced since. It never alters them. */
export function defineVersionReview(kinds: readonly RecordKind[]): Review {
  const holders = kinds.filter(({ shelf, schema }) => shelf === 'subject' && canHoldClock(schema));

  function find(records: RecordReader, standards: Standards): Overtaken[] {
    const keyOf = (
      recordId: string,
      { rule, trigger, version, count }: Omit<Clock, 'due' | 'rule'> & { rule: string },
    ): string => [recordId, rule, trigger, version, count].join();
    const seen = new Set(records.all(versionReviewKind).map((review) => keyOf(review.recordId, review)));
    return holders.flatMap((kind) =>
      records.all(kind).flatMap((data) =>
        clocksIn(data).flatMap((was) => {
          const row = findVersion(was.rule, was.trigger, standards);
          if (!row || (row.effective === was.version && row.value === was.count)) return [];
          const now = startClock(was.rule, was.trigger, standards);
          const key = keyOf(data.id, now);
          if (seen.has(key)) return [];
          seen.add(key);
          return { recordId: data.id, about: kind.describe(data, records), was, now };
        }),
      ),
    );
  }

  const tasks: TaskSource = (records, { standards }) =>
    find(records, standards).map((each) => ({
      group: 'Decisions under a replaced rule',
      rule: REVIEW_RULE,
      text: overtakenInWords(each),
      due: null,
      place: 'case',
    }));

  const command = defineMemberCommand({
    name: 'manual.review',
    title: 'Decisions reviewed under a later rule',
    permission: 'cases.write',
    input: ReviewInput,
    decide({ text }, draft, context) {
      const overtaken = find(draft, context.standards);
      refuseIf(overtaken.length === 0, {
        rule: REVIEW_RULE,
        message: 'No decision of this case is left to review.',
      });
      refuseIf(!text, {
        rule: REVIEW_RULE,
        field: 'text',
        message: 'Say what you found, and what you did about it.',
      });
      for (const { recordId, now } of overtaken) {
        const { rule, trigger, version, count } = now;
        draft.put(versionReviewKind, { id: context.newId(), recordId, rule, trigger, version, count });
      }
      putComment(text, draft, context, { linkedId: overtaken[0]?.recordId });
    },
  });
  return { find, tasks, command };
}
