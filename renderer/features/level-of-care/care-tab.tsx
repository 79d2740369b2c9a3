import { Group, Stack, Text } from '@mantine/core';
import {
  BENEFIT_PROGRAMS,
  CARE_CATEGORIES,
  CARE_STATUSES,
  type Care,
  careKind,
  END_REASONS,
  levelLabel,
  MEDICAID,
  pendReason,
  providerName,
} from '@shared/features/level-of-care';
import { byBegin, formatPeriod } from '@shared/kernel/period';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import { FormButton } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import type { MemberProps } from '../../components/screens';
import { Tag } from '../../components/tone';
import { HospitalPanel } from './hospital-panel';

const TONES = { approved: 'good', pending: 'caution', void: 'plain' } as const;

function Status({ care }: { care: Care }): ReactElement {
  const detail =
    care.status === 'pending' ? `Because ${pendReason(care)}` : care.endReason && END_REASONS[care.endReason];
  return (
    <>
      <Tag tone={TONES[care.status]}>{CARE_STATUSES[care.status]}</Tag>{' '}
      <Text span size="xs" c="dimmed">
        {detail}
      </Text>
    </>
  );
}

function CarePanel({ memberId, records }: MemberProps): ReactElement {
  const rows = records.all(careKind).toSorted(byBegin).reverse();
  const button = (form: string, label: string, { id }: Care): ReactElement => (
    <FormButton memberId={memberId} form={form} recordId={id} size="compact-xs" mih={24}>
      {label}
    </FormButton>
  );
  return (
    <Panel title="Level of care" actions={<FormButton memberId={memberId} form="admit" />}>
      {rows.length === 0 ? (
        <Empty>No level of care is on file. Record the admission with "Admitted".</Empty>
      ) : (
        <DataTable
          label="Levels of care"
          rows={rows}
          keyOf={({ id }) => id}
          isFaded={({ status }) => status === 'void'}
          columns={[
            { heading: 'Dates', kind: 'tight', cell: formatPeriod },
            {
              heading: 'Level',
              cell: ({ code, careCategory, benefitProgram }) =>
                [
                  levelLabel(code),
                  careCategory && CARE_CATEGORIES[careCategory].label,
                  benefitProgram !== MEDICAID && `under the program ${BENEFIT_PROGRAMS[benefitProgram]}`,
                ]
                  .filter(Boolean)
                  .join(', '),
            },
            { heading: 'Provider', cell: ({ providerId }) => providerName(records, providerId) },
            { heading: 'Status', cell: (care) => <Status care={care} /> },
            {
              heading: 'Actions',
              kind: 'actions',
              cell: (care) =>
                care.status !== 'void' && (
                  <Group gap={4} justify="flex-end" wrap="nowrap">
                    {care.status === 'pending' && button('approve-care', 'Approve', care)}
                    {button('correct-care', 'Correct', care)}
                    {button('void-care', 'Void', care)}
                  </Group>
                ),
            },
          ]}
        />
      )}
    </Panel>
  );
}

export const CareTab = (props: MemberProps): ReactElement => (
  <Stack gap="sm">
    <CarePanel {...props} />
    <HospitalPanel {...props} />
  </Stack>
);
