import {
  addMonths,
  type Day,
  dayInWords,
  firstDayOf,
  formatMonth,
  latest,
  type Month,
  monthAfter,
  monthOf,
} from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import { cutoffOf, monthAfterCutoff } from '@shared/kernel/deadlines';
import { formatMoney } from '@shared/kernel/money';
import type { Program } from '@shared/kernel/packs';
import { periodInWords } from '@shared/kernel/period';
import { adverseDates, noticeEnds } from '../cases';
import type { ChangeFacts, Effect } from './change';
import { spreadLumpSum } from './lump-sum';

type When = Pick<Context, 'today' | 'standards'>;
type Reason = Effect['reasons'][number];
type Timing = Pick<Effect, 'effective' | 'reasons'> & Partial<Effect>;

const because = (effective: Day | null, rule: string, text: string): Timing => ({
  effective,
  reasons: [{ rule, text }],
});

function cutoffReason({ pack }: Program, { today, standards }: When): Reason {
  const cutoff = cutoffOf(monthOf(today), pack, standards);
  const text = `This month's cutoff ${today <= cutoff ? 'is' : 'was'} ${dayInWords(cutoff)}, so the first benefit that can change is that of ${formatMonth(monthAfterCutoff(today, pack, standards))}.`;
  return { rule: 'CW-30', text };
}

/** Medicaid pays the household nothing, so it has no months to claim or restore. */
const lateness = (
  program: Program,
  owes: 'claim' | 'restoration',
  from: Month,
  effective: Day,
): Effect['late'] =>
  program.kind !== 'medicaid' && from < monthOf(effective)
    ? { owes, from, through: addMonths(monthOf(effective), -1) }
    : null;

/** CW-37, with the months that acting on the day of the change would have spared. */
function adverse(program: Program, { occurred }: ChangeFacts, when: When): Timing {
  const { today, standards } = when;
  const { effective } = adverseDates(program, today, standards, firstDayOf(monthAfter(occurred)));
  const text = `The wait for a notice mailed today ends on ${dayInWords(noticeEnds(program, today, standards))}, and the change follows on the first of a month.`;
  return {
    effective,
    isAdverse: true,
    reasons: [{ rule: 'CW-37', text }, ...(program.usesCutoff ? [cutoffReason(program, when)] : [])],
    late: lateness(
      program,
      'claim',
      monthOf(adverseDates(program, occurred, standards).effective),
      effective,
    ),
  };
}

function nextBenefit(program: Program, { occurred, bearing }: ChangeFacts, when: When): Timing {
  const { today, standards } = when;
  const next = program.usesCutoff ? monthAfterCutoff(today, program.pack, standards) : monthAfter(today);
  const effective = firstDayOf(latest(next, monthAfter(occurred)));
  return {
    effective,
    reasons: [
      program.usesCutoff
        ? cutoffReason(program, when)
        : { rule: 'CW-27', text: "It counts from next month's benefit." },
    ],
    late: bearing === 'better' ? lateness(program, 'restoration', monthAfter(occurred), effective) : null,
  };
}

const withReason = (timing: Timing, rule: string, text: string): Timing => ({
  ...timing,
  reasons: [{ rule, text }, ...timing.reasons],
});

function byBearing(program: Program, facts: ChangeFacts, when: When): Timing {
  if (facts.bearing === 'worse') return adverse(program, facts, when);
  if (program.kind !== 'medicaid') return nextBenefit(program, facts, when);
  return because(
    firstDayOf(monthOf(facts.occurred)),
    'CW-27',
    'It counts from the month of the change. Coverage stays as it is until the new test.',
  );
}

function ofLumpSum(program: Program, facts: ChangeFacts, when: When): Timing {
  if (program.kind !== 'general' || !facts.lumpSum) return byBearing(program, facts, when);
  const { period, remainder, remainderIn } = spreadLumpSum(facts.lumpSum, facts.occurred);
  const rest = `${formatMoney(remainder)} is income for ${formatMonth(remainderIn)}.`;
  if (!period)
    return because(firstDayOf(remainderIn), 'CW-36', `It is less than one month's payment. ${rest}`);
  const timing = adverse(program, facts, when);
  const stopsIn = monthOf(timing.effective ?? period.begin);
  const isInTime = stopsIn < remainderIn;
  return withReason(
    {
      ...(isInTime
        ? timing
        : because(
            null,
            'CW-37',
            'Those months are over before a notice could take effect, so the case stays open.',
          )),
      late: {
        owes: 'claim',
        from: monthOf(period.begin),
        through: addMonths(isInTime ? stopsIn : remainderIn, -1),
      },
    },
    'CW-36',
    `Ineligible ${periodInWords(period)}. ${rest}`,
  );
}

function timingOf(program: Program, facts: ChangeFacts, when: When): Timing {
  const { type, occurred, conditionsMet } = facts;
  const isMedicaid = program.kind === 'medicaid';
  switch (type) {
    case 'address':
    case 'payee': {
      if (!program.usesCutoff) return because(when.today, 'CW-30', 'It is saved at once.');
      const timing = nextBenefit(program, { ...facts, bearing: 'none' }, when);
      return withReason(
        timing,
        'CW-30',
        'It is saved at once, and EBT uses it at once. Checks go by the cutoff.',
      );
    }
    case 'birth':
      return because(
        occurred,
        'CW-32',
        'The baby is added from the day of birth, to all of the programs together.',
      );
    case 'joined':
      if (isMedicaid) return byBearing(program, facts, when);
      return conditionsMet
        ? because(
            latest(occurred, conditionsMet),
            'CW-28',
            'It counts from the day on which every condition was met, and never before the arrival. No new form is needed.',
          )
        : because(
            null,
            'CW-28',
            'It waits until every condition is met, the contract and orientation included.',
          );
    case 'left':
      if (isMedicaid) return byBearing(program, facts, when);
      return withReason(
        adverse(program, facts, when),
        'CW-29',
        'It counts from the month after both the change and the wait.',
      );
    case 'lump-sum':
      return ofLumpSum(program, facts, when);
    case 'deprivation':
      return isMedicaid
        ? byBearing(program, facts, when)
        : because(null, 'CW-35', 'Deprivation does not matter to this program.');
    case 'age-limit':
      return isMedicaid && facts.isInpatient
        ? because(null, 'CW-34', 'An inpatient child stays covered until discharge.')
        : byBearing(program, { ...facts, bearing: 'worse' }, when);
    default:
      return byBearing(program, facts, when);
  }
}

/** CW-27 to CW-37: when a change that is entered `today` reaches a program. */
export const effectOn = (program: Program, facts: ChangeFacts, when: When): Effect => ({
  program: program.id,
  isAdverse: false,
  late: null,
  ...timingOf(program, facts, when),
});

export function lateInWords({ owes, from, through }: NonNullable<Effect['late']>): string {
  const months =
    from === through ? formatMonth(from) : `${formatMonth(from)} through ${formatMonth(through)}`;
  return owes === 'claim'
    ? `Too much may have been paid for ${months}. If so, it must be claimed back.`
    : `Too little may have been paid for ${months}. If so, it must be restored.`;
}
