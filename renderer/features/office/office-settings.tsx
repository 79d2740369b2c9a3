import { Stack } from '@mantine/core';
import { updateOffice } from '@shared/features/office';
import { addressLines } from '@shared/kernel/address';
import { formatPhone } from '@shared/kernel/identifiers';
import { localityLabel } from '@shared/kernel/localities';
import { programsOf } from '@shared/kernel/packs';
import { plural } from '@shared/kernel/text';
import type { ReactElement } from 'react';
import { Facts } from '../../components/facts';
import { CommandForm, editedFields, NumberField, textOf } from '../../components/form';
import { HistoryList } from '../../components/history-list';
import { LinkButton } from '../../components/links';
import { OfficeFields, ProgramsField } from '../../components/office-fields';
import { Panel } from '../../components/page';
import { useMay, useOffice, useReference, useSnapshot } from '../../components/session';
import { useRecords } from '../../components/use-loaded';
import { warningsOfHiding } from './hidden-work';
import { useSettingsDetail } from './settings-page';

export function OfficeSettings(): ReactElement {
  const [office, reference, mayManage] = [useOffice(), useReference(), useMay('office.manage')];
  const [records, snapshot] = [useRecords(office.id), useSnapshot()];
  if (useSettingsDetail() === 'edit') {
    return (
      <CommandForm
        title="Edit the office"
        command={updateOffice}
        records={reference}
        initial={office}
        toInput={(values, initial) => ({ ...values, fields: editedFields(values, initial) })}
        check={({ programs }) => ({
          warnings: warningsOfHiding(office, { programs: [programs].flat().map(textOf) }, snapshot),
        })}
        back="/settings/office"
      >
        <OfficeFields />
        <ProgramsField name="programs" />
        <NumberField name="idleMinutes" label="Lock after this many idle minutes" />
      </CommandForm>
    );
  }
  const edit = mayManage && (
    <LinkButton to="/settings/office/edit" variant="default" size="xs">
      Edit the office
    </LinkButton>
  );
  return (
    <Stack gap="sm" maw="52rem">
      <Panel title={office.name} actions={edit}>
        <Facts
          facts={[
            ['County or city', localityLabel(office.locality)],
            ['Address', addressLines(office.address).join('\n')],
            ['Phone', formatPhone(office.phone)],
            [
              'Programs',
              programsOf(office)
                .map(({ label }) => label)
                .join('\n'),
            ],
            ['Locks after', `${plural(office.idleMinutes, 'minute')} idle`],
          ]}
        />
      </Panel>
      <Panel title="History of the office, its workers and its standards">
        {records && <HistoryList subject={office.id} records={records} />}
      </Panel>
    </Stack>
  );
}
