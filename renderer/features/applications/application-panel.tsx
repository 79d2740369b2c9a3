import { Text } from '@mantine/core';
import {
  APPLICATION_SOURCES,
  APPLICATION_STATUSES,
  type Application,
  applicationTitle,
  blockingProofs,
  DELAY_REASONS,
  DENIAL_REASONS,
  headOf,
  interviewedAt,
  isPending,
  isUndecided,
  keysOf,
  MEDICAL_FINDINGS,
  MEDICAL_STEPS,
  monthsAskedFor,
  needsProof,
  proofsInWords,
  verificationsOf,
} from '@shared/features/applications';
import { budgetTitle, findCompleteBudget } from '@shared/features/budgets';
import { coveragesOf, personName } from '@shared/features/cases';
import { findPartner } from '@shared/features/qualified-providers';
import { type Day, daysBetween, formatDay, formatMonth } from '@shared/kernel/calendar';
import { getGroup } from '@shared/kernel/packs';
import { formatPeriod } from '@shared/kernel/period';
import type { Records } from '@shared/kernel/records';
import { listInWords } from '@shared/kernel/text';
import type { ReactElement, ReactNode } from 'react';
import { Facts } from '../../components/facts';
import { Panel } from '../../components/page';
import { useToday } from '../../components/session';
import { Tag } from '../../components/tone';
import { ApplicationActions } from './actions';
import type { ApplicationProps } from './frame';
import { ProofsTable } from './proofs-table';
import { StandingTag } from './standing-tag';

type Fact = [label: string, value: ReactNode];

const TONES = {
  draft: 'caution',
  pending: 'plain',
  approved: 'good',
  denied: 'problem',
  withdrawn: 'plain',
  void: 'plain',
} as const;
const MONTH_RESULTS = { covered: 'eligible', 'no-bills': 'no unpaid bills', unmet: 'conditions not met' };

const dayOrNone = (day: Day | null | undefined): string | undefined => (day ? formatDay(day) : undefined);

function datesOf(application: Application, today: Day): Fact[] {
  const { status, applied, decided, limits, nextReview } = application;
  const isOpen = isUndecided(application);
  const tag = <Tag tone={TONES[status]}>{APPLICATION_STATUSES[status]}</Tag>;
  return [
    ['Status', tag],
    ['Standing', isPending(application) && <StandingTag key="standing" application={application} />],
    ['Applied', dayOrNone(applied)],
    ['Decide by', dayOrNone(limits[0]?.due)],
    ['Outer limit', isOpen && limits.length > 1 && dayOrNone(limits.at(-1)?.due)],
    ['Decided', dayOrNone(decided)],
    [isOpen ? 'Days pending' : 'Days taken', applied && String(daysBetween(applied, decided ?? today))],
    ['Next review', isOpen && dayOrNone(nextReview?.due)],
  ];
}

function progressOf(application: Application, records: Records): Fact[] {
  const { source, personIds, signerIds, otherSigner, isOnStandInForm, interview, reviews, medicalReview } =
    application;
  const names = (ids: readonly string[]): string[] => ids.map((id) => personName(records, id));
  const signers = listInWords([...names(signerIds), ...(otherSigner ? [otherSigner] : [])]);
  const steps = keysOf(MEDICAL_STEPS).flatMap((step) => {
    const day = medicalReview?.[step];
    return day ? `${formatDay(day)}: ${MEDICAL_STEPS[step]}` : [];
  });
  const finding = medicalReview?.finding ? [`Finding: ${MEDICAL_FINDINGS[medicalReview.finding]}`] : [];
  return [
    ['For', listInWords(names(personIds))],
    ['Source', source !== 'in-person' && APPLICATION_SOURCES[source]],
    ['Sent by', findPartner(application.partnerId, records)?.name],
    [
      'Regular application',
      source === 'presumptive' &&
        (application.hasPregnancyApplication ? 'Received too' : 'Not received with it'),
    ],
    [
      'Signed by',
      signers && signers + (isOnStandInForm ? ', on the signature page. Ask for no return visit.' : ''),
    ],
    ['Earlier months', isPending(application) && listInWords(monthsAskedFor(application).map(formatMonth))],
    ['Interview', interview && `${formatDay(interview.day)}: ${interviewedAt(interview, records)}`],
    ['Medical review', [...steps, ...finding].join('\n')],
    ['Reviews', reviews.map(({ day, reason }) => `${formatDay(day)}: ${DELAY_REASONS[reason]}`).join('\n')],
  ];
}

function decisionOf(
  { id, status, reason, months, results, personIds, budgetId, forNotice }: Application,
  records: Records,
): Fact[] {
  const whose = (personId: string): string =>
    personIds.length > 1 ? `${personName(records, personId)}: ` : '';
  const ruledOut = personIds.flatMap((personId) =>
    keysOf(DENIAL_REASONS).flatMap((key) => {
      const groups = results.filter((each) => each.personId === personId && each.result === key);
      const labels = groups.map(({ group }) => getGroup(group).label).join('; ');
      return labels ? `${whose(personId)}${DENIAL_REASONS[key]}: ${labels}` : [];
    }),
  );
  const covered = coveragesOf(records)
    .filter(({ sourceId }) => sourceId === id)
    .map((each) => `${whose(each.personId)}${getGroup(each.group).label}, ${formatPeriod(each)}`);
  const budget = findCompleteBudget(records, budgetId);
  return [
    ['Reason', status === 'withdrawn' && reason],
    ['Coverage', covered.join('\n')],
    [
      'Months judged',
      months.map(({ month, result }) => `${formatMonth(month)}: ${MONTH_RESULTS[result]}`).join('\n'),
    ],
    ['Copy to', findPartner(forNotice?.qualifiedProviderId ?? null, records)?.name],
    ['Case goes to', findPartner(forNotice?.forwardedToId ?? null, records)?.name],
    ['Groups ruled out', ruledOut.join('\n')],
    ['Budget', budget && budgetTitle(budget, records)],
  ];
}

export function ApplicationPanel(props: ApplicationProps): ReactElement {
  const { application, records } = props;
  const proofs = verificationsOf(application.id, records);
  const unasked =
    isPending(application) && needsProof(application)
      ? blockingProofs(application, [], headOf(records), records).filter(
          ({ item }) => !proofs.some((each) => each.item === item),
        )
      : [];
  return (
    <Panel title={applicationTitle(application)} actions={<ApplicationActions {...props} />}>
      <Facts layout="strip" facts={datesOf(application, useToday())} />
      <Facts facts={[...progressOf(application, records), ...decisionOf(application, records)]} />
      <ProofsTable label={`Proofs: ${applicationTitle(application)}`} rows={proofs} records={records} />
      {unasked.length > 0 && (
        <Text size="sm" c="dimmed">
          Needed before approval, and not yet on the checklist: {proofsInWords(unasked, records)}.
        </Text>
      )}
    </Panel>
  );
}
