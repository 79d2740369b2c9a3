import { type Letter, lettersOf } from '@shared/features/letters';
import { noticeOfObligation, reasonOf, segmentKind } from '@shared/features/patient-pay';
import { providerKind } from '@shared/features/providers';
import type { Day } from '@shared/kernel/calendar';
import { plainMoney } from '@shared/kernel/money';
import { byBegin, type Period } from '@shared/kernel/period';
import type { Played, StepOutcome } from './play-history';

export type CaseReport = {
  name: string;
  steps: StepOutcome[];
  segments: (Period & { amount: string; provider: string; reason: string; status: 'active' | 'void' })[];
  letters: { type: string; date: Day; provider: string | null; file?: string }[];
};

export const typeOf = ({ type, form }: Letter): string => (type === noticeOfObligation.name ? type : form);

/** `files` holds the path of each letter that was written, by the letter's id. */
export function reportOf({ name, steps, records }: Played, files?: ReadonlyMap<string, string>): CaseReport {
  const numberOf = (providerId: string): string => records.get(providerKind, providerId).number;
  return {
    name,
    steps,
    segments: records
      .all(segmentKind)
      .toSorted((a, b) => byBegin(a, b) || a.added.entry - b.added.entry)
      .map((segment) => ({
        begin: segment.begin,
        end: segment.end,
        amount: plainMoney(segment.amount),
        provider: numberOf(segment.providerId),
        reason: reasonOf(segment),
        status: segment.voided ? 'void' : 'active',
      })),
    letters: lettersOf(records).map((letter) => ({
      type: typeOf(letter),
      date: letter.date,
      provider: letter.providerId ? numberOf(letter.providerId) : null,
      file: files?.get(letter.id),
    })),
  };
}
