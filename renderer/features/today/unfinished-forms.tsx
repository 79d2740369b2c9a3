import { Button, Group } from '@mantine/core';
import { findCard } from '@shared/features/members';
import { type ReactElement, useState } from 'react';
import { LinkButton } from '../../components/links';
import { useSession, useSnapshot } from '../../components/session';
import { Callout } from '../../components/tone';
import { announceFailure } from '../../components/use-run';

export function UnfinishedForms(): ReactElement {
  const { drafts } = useSession().store;
  const { summaries } = useSnapshot();
  const [unfinished, setUnfinished] = useState(() => drafts.all());
  const discard = (path: string): void => {
    drafts.discard(path).catch(announceFailure);
    setUnfinished(drafts.all());
  };
  return (
    <>
      {unfinished.map(({ path, title, subject }) => {
        const name = subject && findCard(subject, summaries)?.name;
        const actions = (
          <Group gap="xs">
            <LinkButton to={path} variant="default" size="xs">
              Carry on
            </LinkButton>
            <Button variant="default" size="xs" onClick={() => discard(path)}>
              Discard
            </Button>
          </Group>
        );
        return (
          <Callout key={path} tone="plain" action={actions}>
            You left a form unfinished: <b>{title}</b>
            {name && `, for ${name}`}
          </Callout>
        );
      })}
    </>
  );
}
