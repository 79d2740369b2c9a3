import { monthOf } from '@shared/kernel/calendar';
import type { Outcome } from '@shared/kernel/command';
import type { Task } from '@shared/kernel/task';
import type { z } from 'zod';
import type { Effects } from '../patient-pay';
import { budget, Casework, type Facts } from '../patient-pay/casework.fixture';
import {
  type Appeal,
  appealableNotices,
  appealsFeature,
  appealsOf,
  continueEarlierAmount,
  decideAppeal,
  fileAppeal,
  heldOffUnder,
  type Result,
} from '.';

export const EARLIER = { ssa: 940 };
export const RAISED = { ssa: 940, otherUnearned: 300 };

/** $900.00 since January 2026, raised to $1,200.00 from April by a notice of March 10. */
export function raised(): Casework {
  const work = Casework.notified('2026-01-01', EARLIER).on('2026-03-10');
  work.change('2026-03-01', RAISED);
  work.mail();
  return work;
}

export function lastAppeal({ records }: Casework): Appeal {
  const appeal = appealsOf(records).at(-1);
  if (!appeal) throw new Error('No appeal is on file');
  return appeal;
}

export const lastNoticeId = ({ records }: Casework): string => appealableNotices(records)[0]?.id ?? '';

/** The member appeals the last notice, today. */
export const file = (
  work: Casework,
  rest: Partial<z.input<typeof fileAppeal.input>> = {},
): Outcome<Effects> =>
  work.run(fileAppeal, {
    letterId: lastNoticeId(work),
    appellant: 'member',
    filed: work.office.today,
    ...rest,
  });

export const order = (work: Casework): Outcome<Effects> =>
  work.run(continueEarlierAmount, { appealId: lastAppeal(work).id, ordered: work.office.today });

/** As `raised`, appealed on March 16, and with the earlier amount continued and notified. */
export function continued(): Casework {
  const work = raised().on('2026-03-16');
  file(work);
  order(work);
  work.mail();
  return work;
}

export const decide = (
  work: Casework,
  result: Result,
  facts?: Facts,
  rest: Partial<z.input<typeof decideAppeal.input>> = {},
): Outcome<Effects> =>
  work.run(decideAppeal, {
    appealId: lastAppeal(work).id,
    result,
    day: work.office.today,
    ...(facts && { budget: budget(facts), comment: 'The hearing officer decided so.' }),
    ...rest,
  });

/** In dollars. */
export const heldOff = (work: Casework): number => heldOffUnder(lastAppeal(work), work.records) / 100;

export const tasksOf = ({ records, standards, office }: Casework): Task[] =>
  appealsFeature.tasks(records, { month: monthOf(office.today), standards });

export function notesOf(outcome: Outcome<Effects>): string {
  if (!outcome.ok) throw new Error(`Refused: ${JSON.stringify(outcome.refusals)}`);
  return outcome.result.notes.map(({ message }) => message).join(' ');
}
