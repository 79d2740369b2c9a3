import { Button, Menu, useComputedColorScheme, useMantineColorScheme } from '@mantine/core';
import { ROLES } from '@shared/kernel/roles';
import { IconChevronDown, IconLock, IconLogout, IconMoon, IconRefresh, IconSun } from '@tabler/icons-react';
import { type ReactElement, useEffect, useLayoutEffect, useRef } from 'react';
import { NavLink, Route, Routes, useLocation } from 'react-router';
import { Redirect } from '../components/redirect';
import { useSession, useWorker } from '../components/session';
import { ErrorBoundary } from './error-boundary';
import classes from './frame.module.css';
import { useKeptFocus } from './use-kept-focus';
import { Wordmark } from './wordmark';

export type SampleActions = { leave(): void; restart(): void };

function WorkerMenu({ sample }: { sample?: SampleActions }): ReactElement {
  const { lock } = useSession();
  const { name, role } = useWorker();
  const { setColorScheme } = useMantineColorScheme();
  const isDark = useComputedColorScheme() === 'dark';
  return (
    <Menu>
      <Menu.Target>
        <Button
          variant="default"
          size="xs"
          fz="sm"
          fw={400}
          maw={220}
          rightSection={<IconChevronDown size={14} />}
        >
          {name}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>{ROLES[role].label}</Menu.Label>
        <Menu.Item leftSection={<IconLock size={16} />} onClick={lock}>
          Lock, or change worker
        </Menu.Item>
        <Menu.Item
          leftSection={isDark ? <IconSun size={16} /> : <IconMoon size={16} />}
          onClick={() => setColorScheme(isDark ? 'light' : 'dark')}
        >
          Use the {isDark ? 'light' : 'dark'} look
        </Menu.Item>
        {sample && (
          <>
            <Menu.Item leftSection={<IconRefresh size={16} />} onClick={sample.restart}>
              Start the sample county afresh
            </Menu.Item>
            <Menu.Item leftSection={<IconLogout size={16} />} onClick={sample.leave}>
              Leave the sample county
            </Menu.Item>
          </>
        )}
      </Menu.Dropdown>
    </Menu>
  );
}

export function Frame({ sample }: { sample?: SampleActions }): ReactElement {
  const { screens, lock } = useSession();
  const { pathname } = useLocation();
  const main = useRef<HTMLElement>(null);
  const { active } = useWorker();
  useKeptFocus(main);
  useEffect(() => {
    if (!active) lock();
  }, [active, lock]);
  useEffect(() => {
    // A browser keeps titles in its history, so the title never names a member.
    const place = screens.rail.find(({ path }) => pathname.startsWith(path));
    document.title = place ? `${place.label} · Countyline` : 'Countyline';
  }, [pathname, screens]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: it runs for each new address, before a form scrolls to its first field.
  useLayoutEffect(() => {
    // A tab stays where it is: in a zoomed window the top of the page would not show what it opened.
    if (!document.activeElement?.closest('main nav')) scrollTo(0, 0);
  }, [pathname]);

  return (
    <div className={classes.frame}>
      <nav aria-label="Main" className={classes.rail}>
        <div>
          <button type="button" className={classes.skip} onClick={() => main.current?.focus()}>
            Skip to the page
          </button>
          <div className={classes.wordmark}>
            <Wordmark className={classes.label} />
          </div>
          {screens.rail.map(({ path, label, icon: Picture, Count }) => (
            <NavLink key={path} to={path} title={label}>
              <Picture size={20} stroke={1.6} aria-hidden />
              <span className={classes.label}>{label}</span>
              <span className={classes.count}>{Count && <Count />}</span>
            </NavLink>
          ))}
        </div>
      </nav>
      <header className={classes.header}>
        {[...screens.tools.entries()].map(([place, { View }]) => (
          <View key={place} />
        ))}
        <WorkerMenu sample={sample} />
      </header>
      <main ref={main} tabIndex={-1} className={classes.main}>
        <ErrorBoundary resetOn={pathname}>
          <Routes>
            {screens.pages.map(({ path, Screen }) => (
              <Route key={path} path={path} element={<Screen />} />
            ))}
            <Route path="*" element={<Redirect to={screens.rail[0]?.path ?? '/'} />} />
          </Routes>
        </ErrorBoundary>
      </main>
    </div>
  );
}
