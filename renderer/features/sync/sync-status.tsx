import { Anchor } from '@mantine/core';
import { plural } from '@shared/kernel/text';
import {
  type Icon,
  IconAlertTriangle,
  IconCloudCheck,
  IconCloudOff,
  IconFlask,
  IconRefresh,
  IconUsb,
} from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { briefInstant } from '../../components/instants';
import { useLineState, useSession, useSnapshot, useStanding } from '../../components/session';
import { isPassing } from './line-panel';

function useStatus(): [Icon, string] {
  const { changesWaiting } = useSnapshot();
  const [{ link, progress, journalNotice }, { isBusy, trouble }] = [useStanding(), useLineState()];
  if (useSession().isSample) return [IconFlask, 'Sample county · made-up people'];
  const { lastSyncAt, fetched } = progress;
  const last = lastSyncAt ? `last synced ${briefInstant(lastSyncAt)}` : 'never synced';
  const files = progress.unsentFiles.length;
  const waiting =
    changesWaiting > 0
      ? plural(changesWaiting, 'change')
      : files > 0
        ? plural(files, 'letter file')
        : 'nothing';
  const rest = `${waiting} waiting · ${last}`;
  if (link.connection && progress.isPartial) return [IconAlertTriangle, `Records incomplete · ${rest}`];
  if (journalNotice?.tone === 'problem' || (trouble && !isPassing(trouble)))
    return [IconAlertTriangle, `Sync needs attention · ${rest}`];
  if (link.connection?.address === null) return [IconUsb, `By file · ${rest}`];
  if (!link.connection || trouble) return [IconCloudOff, `Offline · ${rest}`];
  if (changesWaiting + files > 0 || !lastSyncAt || (isBusy && fetched.done < fetched.total))
    return [IconRefresh, `Syncing · ${rest}`];
  return [IconCloudCheck, `Up to date · ${last}`];
}

export function SyncStatus(): ReactElement {
  const [Picture, text] = useStatus();
  return (
    <Anchor
      component={Link}
      to="/sync"
      size="sm"
      c="dimmed"
      display="flex"
      style={{ alignItems: 'center', gap: 6 }}
      mih={24}
    >
      <Picture size={16} aria-hidden />
      {text}
    </Anchor>
  );
}
