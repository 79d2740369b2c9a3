import { Group, SimpleGrid, Stack } from '@mantine/core';
import {
  aidCategoryLabel,
  cancelReasonLabel,
  eligibilityOf,
  getMember,
  type Particulars,
} from '@shared/features/members';
import { formatPeriod } from '@shared/kernel/period';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import { Facts } from '../../components/facts';
import { FormButton } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import type { MemberProps } from '../../components/screens';
import { useUses } from '../../components/session';
import { Tag } from '../../components/tone';
import { PARTICULAR_LABELS, particularsText } from './particulars-text';

function EligibilityPanel({ memberId, records }: MemberProps): ReactElement {
  const [periods, hasCare] = [eligibilityOf(records).reverse(), useUses('long-term-care')];
  return (
    <Panel title="Eligibility" actions={<FormButton memberId={memberId} form="add-eligibility" />}>
      {periods.length === 0 ? (
        <Empty>
          No eligibility is on file.{' '}
          {hasCare ? 'Add it before care or patient pay.' : 'An approval in the case gives it.'}
        </Empty>
      ) : (
        <DataTable
          label="Eligibility periods"
          rows={periods}
          keyOf={({ id }) => id}
          columns={[
            { heading: 'Dates', kind: 'tight', cell: formatPeriod },
            {
              heading: 'Aid category',
              cell: ({ aidCategory, benefitPlan, cancellation }) =>
                [
                  aidCategoryLabel(aidCategory),
                  benefitPlan,
                  cancellation && `Cancelled: ${cancelReasonLabel(cancellation.reason)}`,
                ]
                  .filter(Boolean)
                  .join(' · '),
            },
            {
              heading: 'Actions',
              kind: 'actions',
              cell: ({ id, caseId }) =>
                caseId ? (
                  <Tag>From a case</Tag>
                ) : (
                  <Group gap={4} justify="flex-end" wrap="nowrap">
                    <FormButton
                      memberId={memberId}
                      form="correct-eligibility"
                      recordId={id}
                      size="compact-xs"
                      mih={24}
                    >
                      Correct
                    </FormButton>
                    <FormButton
                      memberId={memberId}
                      form="void-eligibility"
                      recordId={id}
                      size="compact-xs"
                      mih={24}
                    >
                      Void
                    </FormButton>
                  </Group>
                ),
            },
          ]}
        />
      )}
    </Panel>
  );
}

export function OverviewTab({ memberId, records }: MemberProps): ReactElement {
  const text = particularsText(getMember(records), records);
  const facts = (...fields: (keyof Particulars)[]): [string, string][] =>
    fields.map((field) => [PARTICULAR_LABELS[field], text[field]]);
  return (
    <SimpleGrid cols={{ base: 1, lg: 2 }} spacing="sm" style={{ alignItems: 'start' }}>
      <Panel title="Particulars" actions={<FormButton memberId={memberId} form="edit" />}>
        <Facts
          facts={facts(
            'birthDate',
            'sex',
            'ssn',
            'caseNumber',
            'formerNumbers',
            'medicareNumber',
            'oldMedicareNumber',
            'benefitOnFile',
            'dualEntitlement',
            'locality',
            'residenceLocality',
            'workerId',
            'language',
            'needsLargePrint',
          )}
        />
      </Panel>
      <Stack gap="sm" miw={0}>
        <EligibilityPanel memberId={memberId} records={records} />
        <Panel title="People and mail">
          <Facts facts={facts('address', 'phone', 'caseAddress', 'representative', 'spouse', 'mailTo')} />
        </Panel>
      </Stack>
    </SimpleGrid>
  );
}
