import { Group, SimpleGrid, Stack } from '@mantine/core';
import { aidCategoryLabel, eligibilityOf, getMember, MAIL_TO, SEXES } from '@shared/features/members';
import { type Address, addressLines } from '@shared/kernel/address';
import { formatDay } from '@shared/kernel/calendar';
import { formatMbi, formatMemberNumber, formatPhone, maskSsn } from '@shared/kernel/identifiers';
import { localityLabel } from '@shared/kernel/localities';
import { formatMoney } from '@shared/kernel/money';
import { formatPeriod } from '@shared/kernel/period';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import { Facts } from '../../components/facts';
import { workerName } from '../../components/history-list';
import { FormButton } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import type { MemberProps } from '../../components/screens';

const lines = (...parts: (string | Address | null)[]): string =>
  parts.flatMap((part) => (part && typeof part === 'object' ? addressLines(part) : part || [])).join('\n');

function EligibilityPanel({ memberId, records }: MemberProps): ReactElement {
  const periods = eligibilityOf(records).reverse();
  return (
    <Panel title="Eligibility" actions={<FormButton memberId={memberId} form="add-eligibility" />}>
      {periods.length === 0 ? (
        <Empty>No eligibility is on file. Add it before care or patient pay.</Empty>
      ) : (
        <DataTable
          label="Eligibility periods"
          rows={periods}
          keyOf={({ id }) => id}
          columns={[
            { heading: 'Dates', kind: 'tight', cell: formatPeriod },
            {
              heading: 'Aid category',
              cell: ({ aidCategory, benefitPlan }) =>
                [aidCategoryLabel(aidCategory), benefitPlan].filter(Boolean).join(' · '),
            },
            {
              heading: 'Actions',
              kind: 'actions',
              cell: ({ id }) => (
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
  const member = getMember(records);
  const { representative, spouse, benefitOnFile: benefit } = member;
  return (
    <SimpleGrid cols={{ base: 1, lg: 2 }} spacing="sm" style={{ alignItems: 'start' }}>
      <Panel title="Particulars" actions={<FormButton memberId={memberId} form="edit" />}>
        <Facts
          facts={[
            ['Born', formatDay(member.birthDate)],
            ['Sex', SEXES[member.sex]],
            ['SSN', member.ssn && maskSsn(member.ssn)],
            ['Case ID', member.caseNumber && formatMemberNumber(member.caseNumber)],
            ['Former IDs', member.formerNumbers.map(formatMemberNumber).join(', ')],
            ['Medicare', member.medicareNumber && formatMbi(member.medicareNumber)],
            ['Old Medicare', member.oldMedicareNumber && maskSsn(member.oldMedicareNumber)],
            [
              'Social Security',
              benefit &&
                lines(`${formatMoney(benefit.amount)}, reported ${formatDay(benefit.date)}`, benefit.status),
            ],
            ['Dual entitlement', member.dualEntitlement && 'Yes'],
            ['County or city', localityLabel(member.locality)],
            ['Worker', workerName(records, member.workerId)],
            ['Language', member.language],
          ]}
        />
      </Panel>
      <Stack gap="sm" miw={0}>
        <EligibilityPanel memberId={memberId} records={records} />
        <Panel title="People and mail">
          <Facts
            facts={[
              ['Address', lines(member.address, member.phone && formatPhone(member.phone))],
              ['Case address', lines(member.caseAddress)],
              [
                'Representative',
                representative &&
                  lines(
                    `${representative.name}, from ${formatDay(representative.effective)}`,
                    representative.address,
                    representative.phone && formatPhone(representative.phone),
                  ),
              ],
              ['Community spouse', spouse && lines(spouse.name, spouse.address)],
              ['Mail goes to', MAIL_TO[member.mailTo]],
            ]}
          />
        </Panel>
      </Stack>
    </SimpleGrid>
  );
}
