import type { Remark } from '@shared/imports';
import { earliest, type Month, monthOf } from '@shared/kernel/calendar';
import type { Cents } from '@shared/kernel/money';
import { overlaps, periodsInWords, uncovered } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import { type Attempt, attempt, refuse } from '@shared/kernel/refusal';
import type { Standards } from '@shared/kernel/standards';
import { type Setting, type Stay, staysOf } from '../../level-of-care';
import { findProviderWith, getProviderWith, type ProviderType, providerKind } from '../../providers';
import type { Entry } from '../actions/entry';
import type { Budget } from '../calculation/budget';
import { calculate } from '../calculation/calculate';
import { amountOn, type Worksheet } from '../calculation/worksheet';
import { basisOf } from '../schedule/circumstances';
import { payableStays } from '../schedule/coverage';
import { type Piece, UNADJUSTED } from '../schedule/segment';
import type { PayRow } from './pay-row';

const SETTING_OF: Partial<Record<ProviderType, Setting>> = {
  waiver: 'CBC',
  'assisted-living': 'CBC',
  pace: 'PACE',
};

const findStayOf = (row: PayRow, records: RecordReader): Stay | undefined =>
  staysOf(records).find((stay) => overlaps(stay, row));

export const findPayee = (row: PayRow, records: RecordReader): string | null | undefined =>
  row.providerNumber
    ? findProviderWith(row.providerNumber, records)?.id
    : findStayOf(row, records)?.providerId;

const tryCalculating = (
  budget: Budget,
  month: Month,
  records: RecordReader,
  standards: Standards,
): Attempt<{ worksheet: Worksheet }> =>
  attempt(() => ({
    worksheet: calculate(budget, { ...basisOf(records, budget, month, standards), mayBeProvisional: true }),
  }));

/** For a month whose standards are not on file. */
const unworked = (month: Month, patientPay: Cents): Worksheet => ({
  month,
  lines: [],
  spenddownLiability: 0,
  patientPay,
  standards: [],
  provisional: false,
});

/** A typed allowance would stay as it is when the standard rises, so one that equals the standard's is left to that. */
function withoutUsualAllowance(budget: Budget, month: Month, { draft, context }: Entry): Budget {
  if (budget.personalAllowance === null) return budget;
  const usual = { ...budget, personalAllowance: null };
  const tried = tryCalculating(usual, month, draft, context.standards);
  const line = tried.ok ? tried.worksheet.lines.find(({ key }) => key === 'personal') : undefined;
  return (line?.entitled ?? line?.amount) === budget.personalAllowance ? usual : budget;
}

/** The row with its own amount, as though it had its months to itself. */
export function pieceFor(row: PayRow, entry: Entry, isFirst: boolean, remarks: Remark[]): Piece {
  const { draft, context, stamp } = entry;
  const { begin, end, amount } = row;
  const day = earliest(row.decided ?? begin, context.today);
  // Every later action looks up the rules of these days.
  for (const [field, each] of [
    ['begin', begin],
    ['decided', day],
  ] as const) {
    if (!context.standards.find('renewal_months', each))
      refuse({
        rule: 'POL-4',
        field,
        message: "Countyline's rules do not reach back to this date. Leave the row out.",
      });
  }
  const stay = findStayOf(row, draft);
  const providerId = row.providerNumber
    ? getProviderWith(row.providerNumber, draft, 'providerNumber').id
    : (stay?.providerId ??
      refuse({
        rule: 'PP-12',
        field: 'providerNumber',
        message:
          'No level of care names a provider for these days. Give the provider, or import the levels of care first.',
      }));
  const setting =
    row.budget.setting ?? stay?.setting ?? SETTING_OF[draft.get(providerKind, providerId).type] ?? 'NF';
  const month = monthOf(begin);
  const budget = withoutUsualAllowance({ ...row.budget, setting }, month, entry);
  const tried = tryCalculating(budget, month, draft, context.standards);
  if (!tried.ok) {
    const cause = tried.refusals[0]?.message.replace(' A supervisor can enter it.', '');
    remarks.push({
      field: 'amount',
      message: `The amount cannot be checked, and is kept as an override. ${cause}`,
    });
  }
  const gaps = uncovered(row, payableStays(draft));
  if (gaps.length > 0)
    remarks.push({
      field: 'begin',
      message: `No eligibility and level of care on file allow patient pay ${periodsInWords(gaps)}.`,
    });

  const worksheet = tried.ok ? tried.worksheet : unworked(month, amount);
  const isCalculated = tried.ok && !row.isOverride && worksheet.patientPay === amount;
  return {
    begin,
    end,
    providerId,
    care: { providerId: stay ? stay.providerId : providerId, setting: stay?.setting ?? setting },
    terms: {
      ...stamp,
      day,
      reason: row.reason ?? (isFirst ? 'IA' : 'OT'),
      comment: row.comment,
      budget,
      worksheet,
      override: isCalculated ? null : amount,
      importedIn: stamp.entry,
    },
    ...UNADJUSTED,
    charges: null,
    ending: null,
  };
}

export const hasIncome = ({ terms }: Piece): boolean => amountOn(terms.worksheet, 'gross') > 0;
