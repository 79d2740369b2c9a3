import { Text } from '@mantine/core';
import {
  carriedFrom,
  carryCoverage,
  findCaseCard,
  postponeAction,
  releaseCoverage,
  type Span,
  untoldAdverse,
} from '@shared/features/cases';
import { aidCategoryLabel, findCard } from '@shared/features/members';
import { addDays, dayInWords } from '@shared/kernel/calendar';
import { formatPeriod } from '@shared/kernel/period';
import { type ReactElement, useState } from 'react';
import { Facts } from '../../components/facts';
import { CommandForm } from '../../components/form';
import { Panel } from '../../components/page';
import { casePath, type MemberProps, memberPath } from '../../components/screens';
import { useSnapshot } from '../../components/session';

const inLines = (spans: Span[]): string =>
  spans.map((span) => `${aidCategoryLabel(span.aidCategory)}, ${formatPeriod(span)}`).join('\n') || 'None';

export function CarryCoverageForm({ memberId, records, recordId: caseId = '' }: MemberProps): ReactElement {
  const { summaries } = useSnapshot();
  const persons = findCaseCard(caseId, summaries)?.persons;
  const spans = persons && (persons.find((each) => each.memberId === memberId)?.spans ?? []);
  return (
    <CommandForm
      title="Write the eligibility"
      lead="The case's coverage becomes this member's eligibility, which level of care and patient pay use."
      command={carryCoverage}
      records={records}
      initial={{ memberId }}
      toInput={() => ({ memberId, caseId, spans })}
      submitLabel="Write it"
      back={memberPath(memberId)}
    >
      <Facts
        facts={[
          ['Case', findCard(caseId, summaries)?.name],
          ['Written so far', inLines(carriedFrom(caseId, records))],
          ['The case now gives', inLines(spans ?? [])],
        ]}
      />
    </CommandForm>
  );
}

export function ReleaseCoverageForm({ memberId, records, recordId: caseId = '' }: MemberProps): ReactElement {
  const isHere = findCaseCard(caseId, useSnapshot().summaries) !== undefined;
  const refusal = {
    rule: 'CW-41',
    message: 'The case is in this office. Change or close the coverage there.',
  };
  return (
    <CommandForm
      title="Part eligibility from its case"
      lead="These periods stay as they are. Afterwards you can correct, end or cancel them on the Overview."
      command={releaseCoverage}
      records={records}
      initial={{ memberId, caseId }}
      check={() => ({ refusals: isHere ? [refusal] : [] })}
      submitLabel="Part it"
      back={memberPath(memberId)}
    >
      <Facts facts={[['From the case', inLines(carriedFrom(caseId, records))]]} />
    </CommandForm>
  );
}

/** It takes the action whose notice was due first. */
export function PostponeForm({ memberId, records }: MemberProps): ReactElement {
  const [action] = useState(() => untoldAdverse(records)[0]);
  return (
    <CommandForm
      title="Move the action"
      lead="Nobody loses benefits before they have been told in time, so these go on until the new date."
      command={postponeAction}
      records={records}
      initial={{ memberId, actionId: action?.id }}
      submitLabel="Move it"
      back={casePath(memberId)}
      next={() => memberPath(memberId, 'letters')}
      aside={(outcome) =>
        outcome.ok &&
        outcome.result.adverse && (
          <Panel title="What will happen">
            <Facts
              facts={[
                ['Unchanged through', dayInWords(addDays(outcome.result.adverse.effective, -1))],
                ['Mail the notice by', dayInWords(outcome.result.adverse.mailBy)],
              ]}
            />
          </Panel>
        )
      }
    >
      <Text>{action?.about}</Text>
    </CommandForm>
  );
}
