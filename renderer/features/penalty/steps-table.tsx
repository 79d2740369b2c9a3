import { Text } from '@mantine/core';
import type { Step, Words } from '@shared/features/penalty';
import { wordsOf } from '@shared/features/wording';
import { PHRASING } from '@shared/letters/language';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import { useReference, useToday } from '../../components/session';
import { RuleId } from '../../components/tone';

/** The notice's own words, in English whatever the member's language. */
export function useWords(): Words {
  return Object.assign(wordsOf(useReference(), 'penalty-notice', useToday()), PHRASING.en);
}

export function StepsTable({ label, steps }: { label: string; steps: Step[] }): ReactElement {
  const stressed = ({ style }: Step, text: string): ReactElement | string =>
    style === 'plain' ? text : <b>{text}</b>;
  return (
    <DataTable
      label={label}
      rows={steps.map((step, place) => ({ ...step, place }))}
      keyOf={({ place }) => String(place)}
      columns={[
        {
          heading: 'Step',
          cell: (step) => (
            <>
              {stressed(step, step.label)} <RuleId rule={step.rule} />
              <Text size="xs" c="dimmed">
                {step.how}
              </Text>
            </>
          ),
        },
        { heading: 'Result', kind: 'figure', cell: (step) => stressed(step, step.figure) },
      ]}
    />
  );
}
