import { Stack } from '@mantine/core';
import type { ReactElement } from 'react';
import { Page } from '../../components/page';
import { useLineState, useMay, useSession, useStanding } from '../../components/session';
import { TabbedPage } from '../../components/tabbed-page';
import { Callout } from '../../components/tone';
import { BackupPanel } from './backup-panel';
import { BatchesPanel } from './batches-panel';
import { ByFilePanel } from './by-file-panel';
import { ConflictsPanel } from './conflict-list';
import { ConnectionPanel } from './connection-panel';
import { DiagnosticsPanel } from './diagnostics-panel';
import { LinePanel, needsCode } from './line-panel';
import { WaitingPanel } from './waiting-panel';

function Overview(): ReactElement {
  return (
    <>
      <ConflictsPanel />
      <WaitingPanel />
      <BatchesPanel />
    </>
  );
}

const ByFile = (): ReactElement => (
  <Stack maw="44rem">
    <ByFilePanel />
  </Stack>
);

function ThisWorkstation(): ReactElement {
  const mayManage = useMay('office.manage');
  return (
    <Stack maw="44rem">
      <ConnectionPanel mayChange={mayManage} />
      {mayManage && <BackupPanel />}
      <DiagnosticsPanel />
    </Stack>
  );
}

const TABS = [
  { path: 'overview', label: 'Overview', View: Overview },
  { path: 'by-file', label: 'By file', View: ByFile },
  { path: 'workstation', label: 'This workstation', View: ThisWorkstation },
];

export function SyncPage(): ReactElement {
  if (!useSession().isSample)
    return <TabbedPage title="Sync" path="/sync" tabs={TABS} above={<LinePanel />} />;
  return (
    <Page title="Sync">
      <Callout tone="plain">
        Nothing in the sample county is ever sent anywhere. In an office, this page shows what is waiting for
        headquarters, each batch, and any conflicts.
      </Callout>
    </Page>
  );
}

/** Until the office's records are here, no role is known, so whoever could unlock may mend the connection. */
export function FirstSync(): ReactElement {
  const [{ trouble }, { link, progress }] = [useLineState(), useStanding()];
  const isStuck =
    progress.isPartial &&
    (trouble ? needsCode(trouble) || trouble.kind === 'no-line' : !link.connection?.address);
  return (
    <>
      <LinePanel />
      {isStuck && <ConnectionPanel mayChange />}
      {link.connection?.address === null && <ByFilePanel />}
    </>
  );
}
