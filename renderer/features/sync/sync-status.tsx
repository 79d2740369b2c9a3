import { Anchor } from '@mantine/core';
import { plural } from '@shared/kernel/text';
import { IconCloudOff, IconFlask } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { useSession, useSnapshot } from '../../components/session';

export function SyncStatus(): ReactElement {
  const { isSample } = useSession();
  const { changesWaiting } = useSnapshot();
  const Picture = isSample ? IconFlask : IconCloudOff;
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
      {isSample
        ? 'Sample county · made-up people'
        : `Offline · ${plural(changesWaiting, 'change')} waiting · never synced`}
    </Anchor>
  );
}
