import { carriedKind, findCase } from '@shared/features/cases';
import {
  careCard,
  LEVELS,
  levelLabel,
  longTermCareOf,
  providerName,
  staysOf,
} from '@shared/features/level-of-care';
import { eligibilityOf, getMember } from '@shared/features/members';
import { ssiGroupOn } from '@shared/features/reports';
import type { Day } from '@shared/kernel/calendar';
import { digestOf, type Summary } from '@shared/kernel/digest';
import { gapsBetween, includes, overlaps } from '@shared/kernel/period';
import type { Records } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import { FormButton } from '../../components/links';
import type { Bar, Fact, MemberProps } from '../../components/screens';
import { useToday } from '../../components/session';
import { Callout } from '../../components/tone';

type CareInBrief = NonNullable<ReturnType<typeof careCard.compute>>[number];

const inForce = (summary: Summary, today: Day): CareInBrief[] =>
  (digestOf(summary, careCard) ?? []).filter((care) => includes(care, today));

export const careFacts: Fact[] = [
  {
    label: 'Level of care',
    show: (summary, _, today) =>
      inForce(summary, today)
        .map(({ code, status }) => levelLabel(code) + (status === 'pending' ? ', pending' : ''))
        .join(' + '),
  },
  {
    label: 'Provider',
    show: (summary, reference, today) =>
      inForce(summary, today)
        .flatMap(({ providerId }) => (providerId ? providerName(reference, providerId) : []))
        .join(' + '),
  },
];

/** One bar for each stay, since levels of care may overlap and a lane cannot. */
export function careBars(records: Records): Bar[] {
  const stays = staysOf(records);
  return [
    ...stays.map((stay): Bar => {
      const care = longTermCareOf(records).filter((each) => overlaps(each, stay));
      const isPending = care.some(({ status }) => status === 'pending');
      const level = LEVELS[care.at(-1)?.code ?? '1'].label;
      const label = `${isPending ? 'Pending: ' : ''}${providerName(records, stay.providerId)} · ${level}`;
      return { begin: stay.begin, end: stay.end, label, tone: isPending ? 'pending' : 'normal' };
    }),
    ...gapsBetween(stays).map((gap): Bar => ({ ...gap, label: 'Not in care', tone: 'gap' })),
  ];
}

/** Most people in a case will never need care. Those who do are approved in the 300% group. */
function isInCaseForOtherReasons(records: Records, today: Day): boolean {
  if (!findCase(records) && records.all(carriedKind).length === 0) return false;
  const { categories } = ssiGroupOn(records, today);
  return !eligibilityOf(records).some(({ aidCategory }) => categories.includes(aidCategory));
}

export function AdmissionPrompt({ memberId, records }: MemberProps): ReactElement | null {
  const isUnlikely = isInCaseForOtherReasons(records, useToday());
  if (isUnlikely || longTermCareOf(records).length > 0 || getMember(records).deathDate) return null;
  return (
    <Callout
      tone="plain"
      action={
        <FormButton memberId={memberId} form="admit">
          Record the admission
        </FormButton>
      }
    >
      This member has no long-term care on file.
    </Callout>
  );
}
