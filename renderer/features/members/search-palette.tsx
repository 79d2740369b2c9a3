import { Button, Kbd } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { createSpotlight, Spotlight } from '@mantine/spotlight';
import { formatDay } from '@shared/kernel/calendar';
import { formatMemberNumber } from '@shared/kernel/identifiers';
import { fold } from '@shared/kernel/text';
import { IconSearch } from '@tabler/icons-react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { useNavigate } from 'react-router';
import { memberPath } from '../../components/screens';
import { useSession, useToday } from '../../components/session';
import { useMembers } from './use-members';

const MOST_SHOWN = 8;

export function SearchPalette(): ReactElement {
  const [[store, palette]] = useState(createSpotlight);
  const [query, setQuery] = useState('');
  const [members, today, navigate] = [useMembers(), useToday(), useNavigate()];
  const found = query.trim() ? members.find(query, today).slice(0, MOST_SHOWN) : [];
  const places = useSession().screens.rail.filter(({ label }) => fold(label).startsWith(fold(query.trim())));
  const cameFrom = useRef<Element>(null);
  const open = (): void => {
    if (!store.getState().opened) cameFrom.current = document.activeElement;
    palette.open();
  };
  const go = (path: string): void => {
    cameFrom.current = null;
    navigate(path);
  };
  useHotkeys([['mod+K', open]], []);
  const { platform } = useSession();
  useEffect(() => platform.onMenu('find', open));
  return (
    <>
      <Button
        variant="default"
        size="xs"
        fz="sm"
        fw={400}
        c="dimmed"
        mr="auto"
        leftSection={<IconSearch size={16} />}
        rightSection={
          <Kbd visibleFrom="sm" size="xs" ml="md" c="dimmed">
            Ctrl+K
          </Kbd>
        }
        onClick={open}
      >
        Find a member
      </Button>
      <Spotlight
        store={store}
        shortcut={null}
        // The search field takes the focus at once, or a quick typist's first letters land in the form behind it.
        transitionProps={{ duration: 0 }}
        returnFocus={false}
        onSpotlightClose={() =>
          setTimeout(() => cameFrom.current instanceof HTMLElement && cameFrom.current.focus())
        }
        yOffset="10vh"
        styles={{ actionDescription: { opacity: 1 } }}
        scrollAreaProps={{ viewportProps: { tabIndex: 0 } }}
        overlayProps={{ blur: 0 }}
        query={query}
        onQueryChange={setQuery}
        filter={(_, actions) => actions}
        nothingFound="No member matches. Try fewer letters, or part of the ID."
        attributes={{ content: { 'aria-label': 'Search' } }}
        searchProps={{
          autoFocus: true,
          'aria-label': 'Find a member',
          placeholder: 'Name, ID, SSN or birth date',
          leftSection: <IconSearch size={20} />,
        }}
        actions={[
          ...found.map(({ id, card }) => ({
            id,
            label: card.name,
            description: `${formatMemberNumber(card.number)} · born ${formatDay(card.birthDate)}${card.deathDate ? ' · deceased' : ''}`,
            onClick: () => go(memberPath(id)),
          })),
          ...places.map(({ path, label, icon: Picture }) => ({
            id: path,
            label: `Go to ${label}`,
            leftSection: <Picture size={18} aria-hidden />,
            onClick: () => go(path),
          })),
        ]}
      />
    </>
  );
}
