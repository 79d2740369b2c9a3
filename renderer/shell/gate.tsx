import { Text } from '@mantine/core';
import type { Platform } from '@shared/platform';
import { type ReactElement, useCallback, useState } from 'react';
import { useMatch, useNavigate } from 'react-router';
import type { Screens } from '../components/screens';
import { useLoaded } from '../components/use-loaded';
import type { Store } from '../store';
import { Connect } from './connect';
import { Doorway } from './doorway';
import { FirstRun } from './first-run';
import { OpeningSample } from './opening-sample';
import { openPlaces, type Places, rememberPlace, rememberWorker, wasInSample } from './places';
import { SetUp } from './set-up';
import { Unlock } from './unlock';
import { Unlocked } from './unlocked';
import { useOnlyWindow } from './use-only-window';

type Props = { platform: Platform; screens: Screens };

type Stage =
  | { name: 'first-run' | 'set-up' | 'connect' | 'opening-sample' }
  | { name: 'locked'; isSample: boolean }
  | { name: 'open'; isSample: boolean; store: Store };

const officeStage = async ({ office }: Places): Promise<Stage> =>
  (await office.isSetUp()) ? { name: 'locked', isSample: false } : { name: 'first-run' };

async function start({ journal }: Platform): Promise<{ places: Places; first: Stage }> {
  const places = await openPlaces(journal);
  const resumesSample = wasInSample() && (await places.sample.isSetUp());
  return { places, first: resumesSample ? { name: 'opening-sample' } : await officeStage(places) };
}

function Stages({ places, first, ...props }: Props & { places: Places; first: Stage }): ReactElement {
  // A link from headquarters carries the enrollment code.
  const isInvited = useMatch('/connect') !== null && first.name === 'first-run';
  const [stage, setStage] = useState<Stage>(isInvited ? { name: 'connect' } : first);
  const navigate = useNavigate();
  const open = useCallback((store: Store, isSample: boolean) => {
    rememberPlace(isSample);
    rememberWorker(isSample, store.workerId);
    setStage({ name: 'open', isSample, store });
  }, []);
  const toSample = (): void => {
    navigate('/');
    setStage({ name: 'opening-sample' });
  };
  const toOffice = async (): Promise<void> => {
    rememberPlace(false);
    navigate('/');
    setStage(await officeStage(places));
  };

  switch (stage.name) {
    case 'first-run':
      return (
        <FirstRun
          onSample={toSample}
          onSetUp={() => setStage({ name: 'set-up' })}
          onConnect={() => setStage({ name: 'connect' })}
          onRestore={(backup) => places.office.restore(backup).then(toOffice)}
        />
      );
    case 'connect':
      return (
        <Connect workstation={places.office} platform={props.platform} onOpen={open} onBack={toOffice} />
      );
    case 'set-up':
      return <SetUp workstation={places.office} platform={props.platform} onOpen={open} onBack={toOffice} />;
    case 'opening-sample':
      return <OpeningSample workstation={places.sample} onOpen={open} onBack={toOffice} />;
    case 'locked':
      return (
        <Unlock
          key={String(stage.isSample)}
          workstation={stage.isSample ? places.sample : places.office}
          isSample={stage.isSample}
          onOpen={open}
          onSwitch={stage.isSample ? toOffice : toSample}
        />
      );
    case 'open': {
      const { isSample, store } = stage;
      const restartSample = async (): Promise<void> => {
        await store.settled();
        await places.sample.eraseSample();
        toSample();
      };
      return (
        <Unlocked
          {...props}
          store={store}
          workstation={isSample ? places.sample : places.office}
          sample={isSample ? { leave: toOffice, restart: restartSample } : undefined}
          onLock={() => setStage({ name: 'locked', isSample })}
        />
      );
    }
  }
}

function Started(props: Props): ReactElement | null {
  const started = useLoaded(
    'start',
    useCallback(() => start(props.platform), [props.platform]),
  );
  return started ? <Stages {...props} {...started} /> : null;
}

/** Everything before the records are open: first run, set-up, and the lock. */
export function Gate(props: Props): ReactElement | null {
  const isOnlyWindow = useOnlyWindow();
  if (isOnlyWindow === 'yes') return <Started {...props} />;
  if (isOnlyWindow === 'asking') return null;
  return (
    <Doorway title="Countyline is open in another window">
      <Text>Work there, or close that window and this one will carry on.</Text>
    </Doorway>
  );
}
