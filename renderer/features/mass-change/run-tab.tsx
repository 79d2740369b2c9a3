import { type Answered, carryOut, ordersFor } from '@shared/features/mass-change';
import { type ReactElement, useRef, useState } from 'react';
import { useIsPartial, useSession } from '../../components/session';
import { Callout } from '../../components/tone';
import { useLongWork } from '../../components/use-long-work';
import { ChoicesPanel } from './choices-panel';
import { Finished } from './finished';
import { Preview, type Tried } from './preview';
import { type Choices, useChoices } from './use-choices';
import { useReach } from './use-reach';

export function RunTab(): ReactElement {
  const { schedule } = useSession();
  const { path, caseload, isStatewide } = useReach();
  const { choices, months, choose, finish } = useChoices(`${path}/run`);
  const work = useLongWork();
  const [tried, setTried] = useState<Tried>();
  const [done, setDone] = useState<Answered[]>();
  const isPartial = useIsPartial();
  // A file that was slow to open can arrive during a preview, which then no longer holds.
  const timesChosen = useRef(0);

  function preview({ file, month, provisional }: Choices): void {
    setTried(undefined);
    setDone(undefined);
    const chosen = timesChosen.current;
    work.start(async (watch, signal) => {
      const listing = watch('Finding the members');
      // A standard that was published a moment ago counts only once headquarters has it.
      if (isStatewide) await schedule.syncNow();
      const members = await caseload.list('everyone', listing);
      const { orders, problems } = ordersFor({ month, provisional, rows: file?.rows ?? null }, members);
      const answered = await carryOut(orders, caseload, {
        ...watch('Working out the amounts'),
        isTrial: true,
      });
      if (signal.aborted || chosen !== timesChosen.current) return undefined;
      setTried({ month, provisional, answered, problems: [...(file?.problems ?? []), ...problems] });
      if (choices.isUnderWay && !answered.some(({ isChange }) => isChange)) finish();
      return undefined;
    });
  }

  function run({ answered }: Tried): void {
    setTried(undefined);
    choose({ isUnderWay: true });
    work.start(async (watch) => {
      const orders = answered.filter(({ isChange }) => isChange);
      const saved = await carryOut(orders, caseload, { ...watch('Running the mass change'), isTrial: false });
      if (saved.length < orders.length) return undefined;
      finish();
      setDone([...saved, ...answered.filter(({ isChange }) => !isChange)]);
      return undefined;
    });
  }

  if (isPartial)
    return (
      <Callout tone="plain">
        A mass change can run once this workstation has fetched all of its records.
      </Callout>
    );
  return (
    <>
      {done ? (
        <Finished month={choices.month} answered={done} onClose={() => setDone(undefined)} />
      ) : (
        <ChoicesPanel
          choices={choices}
          months={months}
          onChoose={(changes) => {
            timesChosen.current += 1;
            setTried(undefined);
            choose(changes);
          }}
          onPreview={() => preview(choices)}
        />
      )}
      {choices.isUnderWay && !work.isBusy && !tried && (
        <Callout tone="caution">
          This mass change stopped before its end. The members that it reached are saved. Preview it again to
          go on with the rest.
        </Callout>
      )}
      {work.view}
      {tried && (
        <Preview
          tried={tried}
          onProvisional={() => preview(choose({ provisional: true }))}
          onRun={() => run(tried)}
        />
      )}
    </>
  );
}
