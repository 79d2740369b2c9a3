import { Stack } from '@mantine/core';
import {
  publishSsiGroup,
  SSI_GROUP,
  ssiGroupInWords,
  ssiGroupOn,
  ssiGroupWithoutCare,
} from '@shared/features/reports';
import type { ReactElement } from 'react';
import { CommandForm, DateField, TextField, textOf } from '../../components/form';
import { HistoryList } from '../../components/history-list';
import { LinkButton } from '../../components/links';
import { Panel } from '../../components/page';
import { useIsHeadquarters, useMay, useSnapshot } from '../../components/session';
import { reportPath } from './address';

const REPORT_PATH = reportPath(ssiGroupWithoutCare.code);
export const SSI_GROUP_PATH = `${REPORT_PATH}/aid-categories`;

/** Only on the report that uses the list. */
export function SsiGroupButton({ code }: { code: string }): ReactElement | null {
  const [isHeadquarters, mayPublish] = [useIsHeadquarters(), useMay(publishSsiGroup.permission)];
  if (code !== ssiGroupWithoutCare.code || !isHeadquarters || !mayPublish) return null;
  return (
    <LinkButton to={SSI_GROUP_PATH} variant="default">
      Change the aid categories
    </LinkButton>
  );
}

export function SsiGroupPage(): ReactElement {
  const { reference, today } = useSnapshot();
  return (
    <Stack gap="sm" maw="52rem">
      <CommandForm
        title="Aid categories of the 300% group"
        lead={ssiGroupInWords(reference, today)}
        headingOrder={1}
        command={publishSsiGroup}
        records={reference}
        initial={{ effective: today, categories: ssiGroupOn(reference, today).categories.join(', ') }}
        toInput={(values) => ({ ...values, categories: textOf(values.categories).match(/[^\s,;]+/g) ?? [] })}
        submitLabel="Publish"
        back={REPORT_PATH}
      >
        <TextField name="categories" label="Aid categories" hint="Separate them with commas." />
        <DateField name="effective" label="From" hint="Every office gets the list at its next sync." />
      </CommandForm>
      <Panel title="History">
        <HistoryList subject={SSI_GROUP} records={reference} />
      </Panel>
    </Stack>
  );
}
