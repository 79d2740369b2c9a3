import { type Day, firstDayOf, formatMonth, type Month } from '@shared/kernel/calendar';
import { formatMemberNumber } from '@shared/kernel/identifiers';
import { type Report, reportOf } from '@shared/reports';
import type { Problem } from '@shared/tables';
import { isPlausibleRise } from './benefit';
import { HOLDUPS, type Recalculation, type Upshot } from './result';
import type { Listed } from './roll';

/** One member on the reports. `refusal` is why the mass change could not be tried at all. */
type Reported = { member: Listed; upshot: Upshot | null; refusal?: string | null };

export type Heading = {
  month: Month;
  date: Day;
  /** Null for the whole state, whose reports name each member's office and open no record. */
  officeName: string | null;
  isPreview: boolean;
};

type MassReports = Record<'recalculated' | 'unchanged' | 'benefits', Report>;

/** A benefit that fell, or rose more than any cost-of-living increase, may be a slip in the file. */
export const isSurprising = (benefit: Upshot['benefit'] | undefined): boolean =>
  !!benefit && benefit.was !== null && !isPlausibleRise(benefit.was, benefit.now);

export const reportedIn = (members: readonly Listed[], month: Month): Reported[] =>
  members.flatMap((member) => {
    const upshot = member.upshots.find((each) => each.month === month);
    return upshot ? { member, upshot } : [];
  });

function whyUnchanged({ upshot, refusal }: Reported): string {
  const holdups = upshot?.holdups ?? [];
  // The other months of a member who is on both reports did change.
  const when = (from: Month): string => (upshot?.recalculation ? ` in ${formatMonth(from)}` : '');
  const reasons = holdups.map(
    ({ reason, from, detail }) => `${HOLDUPS[reason]}${when(from)}${detail ? `: ${detail}` : '.'}`,
  );
  return refusal ?? reasons.join(' ');
}

function outcomeOf({ benefit, recalculation, holdups }: Upshot): string {
  const outcome = recalculation
    ? 'Recalculated'
    : holdups.length > 0
      ? 'Not changed'
      : 'Already in the budget';
  return isSurprising(benefit) ? `Check the amount. ${outcome}` : outcome;
}

const subtitleOf = ({ month, officeName, isPreview }: Heading): string =>
  `${officeName ?? 'All offices'}, ${isPreview ? 'preview of the ' : ''}mass change for ${formatMonth(month)}`;

type Of = { member: Listed };
type Benefit = NonNullable<Upshot['benefit']>;

const alphabet = new Intl.Collator('en-US');

/** RS-O-070A, RS-O-071A and RS-O-072A */
export function reportsOf(all: readonly Reported[], heading: Heading): MassReports {
  const isStatewide = heading.officeName === null;
  const reported = all.toSorted(
    ({ member: a }, { member: b }) =>
      alphabet.compare(a.officeName, b.officeName) || alphabet.compare(a.memberName, b.memberName),
  );
  const frame = {
    subtitle: subtitleOf(heading),
    date: heading.date,
    memberIdOf: ({ member }: Of) => (isStatewide ? undefined : member.subject),
  };
  const who = [
    { heading: 'Member', kind: 'code', of: ({ member }: Of) => member.memberName },
    { heading: 'Member ID', kind: 'code', of: ({ member }: Of) => formatMemberNumber(member.memberNumber) },
    isStatewide
      ? ({ heading: 'Office', kind: 'text', of: ({ member }: Of) => member.officeName } as const)
      : ({ heading: 'Worker', kind: 'text', of: ({ member }: Of) => member.workerName } as const),
  ] as const;

  const recalculated = reported.flatMap(({ member, upshot }) =>
    upshot?.recalculation ? { member, ...upshot.recalculation } : [],
  );
  const unchanged = reported.filter(({ upshot, refusal }) => refusal || upshot?.holdups.length);
  const benefits = reported.flatMap(({ member, upshot }) =>
    upshot?.benefit ? { member, upshot, ...upshot.benefit } : [],
  );
  return {
    recalculated: reportOf<Of & Recalculation>(recalculated, {
      ...frame,
      code: 'RS-O-070A',
      name: 'Patient pay recalculated',
      columns: [
        ...who,
        { heading: 'From', kind: 'day', of: ({ from }) => firstDayOf(from) },
        { heading: 'Old amount', kind: 'amount', isTotalled: true, of: ({ was }) => was },
        { heading: 'New amount', kind: 'amount', isTotalled: true, of: ({ now }) => now },
        { heading: 'Change', kind: 'amount', isTotalled: true, of: ({ was, now }) => now - was },
        { heading: 'Credit', kind: 'amount', isTotalled: true, of: ({ credit }) => credit || null },
        { heading: 'Note', kind: 'text', of: ({ isProvisional }) => (isProvisional ? 'Provisional' : null) },
      ],
    }),
    unchanged: reportOf<Reported>(unchanged, {
      ...frame,
      code: 'RS-O-071A',
      name: 'Patient pay not changed',
      columns: [
        ...who,
        { heading: 'New benefit', kind: 'amount', of: ({ upshot }) => upshot?.benefit?.now ?? null },
        { heading: 'Why', kind: 'text', of: whyUnchanged },
      ],
    }),
    benefits: reportOf<Of & Benefit & { upshot: Upshot }>(benefits, {
      ...frame,
      code: 'RS-O-072A',
      name: 'Social Security amounts',
      columns: [
        ...who,
        { heading: 'Old benefit', kind: 'amount', of: ({ was }) => was },
        { heading: 'New benefit', kind: 'amount', of: ({ now }) => now },
        { heading: 'Change', kind: 'amount', of: ({ was, now }) => (was === null ? null : now - was) },
        { heading: 'Patient pay', kind: 'text', of: ({ upshot }) => outcomeOf(upshot) },
      ],
    }),
  };
}

/** The rows of the file that a mass change cannot use. */
export function unusedRowsReport(problems: readonly Problem[], heading: Heading): Report {
  return reportOf(
    problems.toSorted((a, b) => (a.row ?? 0) - (b.row ?? 0)),
    {
      code: 'Cost-of-living file',
      name: 'Rows not used',
      subtitle: subtitleOf(heading),
      date: heading.date,
      columns: [
        { heading: 'Row', kind: 'count', of: ({ row }) => row },
        { heading: 'Column', kind: 'text', of: ({ column }) => column },
        { heading: 'Why', kind: 'text', of: ({ message }) => message },
      ],
    },
  );
}
