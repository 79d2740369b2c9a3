import { Button, Group, SimpleGrid, Text } from '@mantine/core';
import { countByWorker, planMoves, takesCases } from '@shared/features/reassign';
import { plural } from '@shared/kernel/text';
import { type ReactElement, useMemo, useState } from 'react';
import { useSearchParams } from 'react-router';
import { useGathered } from '../../components/gathering';
import { LinkButton } from '../../components/links';
import { Empty, Page, Panel } from '../../components/page';
import { useMay, useReference, useSession } from '../../components/session';
import { Callout } from '../../components/tone';
import { useLongWork } from '../../components/use-long-work';
import { officeCases, workersAmong } from './cases';
import { OVERVIEW_PATH } from './paths';
import { CaseList, CaseloadsAfter } from './preview';
import { runMoves } from './run-moves';
import { casesFrom, chosenBy, newWish, type Wish } from './wish';
import { WishFields } from './wish-fields';

const TITLE = 'Reassign cases';

function findWhatIsMissing({ from, which }: Wish, chosen: number, takers: number): string {
  if (!from) return 'Choose whose cases to reassign.';
  if (chosen === 0)
    return which === 'ticked' ? 'Tick the cases in the list below.' : 'No case fits this choice.';
  return takers === 0 ? 'Choose who gets them.' : 'These cases are already where they would go.';
}

function Reassignment({ from }: { from: string }): ReactElement {
  const [{ store }, reference, work] = [useSession(), useReference(), useLongWork()];
  const cases = useGathered(officeCases);
  const [wish, setWish] = useState(() => newWish(from));
  const change = (changes: Partial<Wish>): void => setWish({ ...wish, ...changes });
  const { counts, workers, chosen, to, moves } = useMemo(() => {
    const counts = countByWorker(cases);
    const workers = workersAmong(reference, new Set([...counts.keys(), wish.from]));
    const to = workers.filter((each) => takesCases(each) && wish.to.includes(each.id)).map(({ id }) => id);
    const chosen = chosenBy(wish, cases);
    return {
      counts,
      workers,
      chosen,
      to,
      moves: planMoves({ all: cases, chosen, to, evenness: wish.evenness }),
    };
  }, [cases, reference, wish]);

  const start = (): void =>
    work.start(async (watch) => {
      const told = await runMoves(moves, store, watch('Reassigning', 'cases'));
      if (told?.tone === 'good') setWish(newWish(''));
      return told;
    });

  const left = workers.find(
    (worker) => worker.id === wish.from && !takesCases(worker) && counts.has(worker.id),
  );
  const isTicking = wish.which === 'ticked';
  const listed = isTicking ? casesFrom(wish.from, cases) : chosen;
  const back = (
    <LinkButton to={OVERVIEW_PATH} variant="default" size="xs">
      Caseload overview
    </LinkButton>
  );
  return (
    <Page title={TITLE} actions={back}>
      {left && (
        <Callout tone="caution">
          <b>{left.name}</b> no longer does casework here, and still has{' '}
          {plural(counts.get(left.id) ?? 0, 'case')}.
        </Callout>
      )}
      {work.view}
      <SimpleGrid cols={{ base: 1, md: 2 }}>
        <Panel title="What to move">
          <WishFields wish={wish} workers={workers} counts={counts} onChange={change} />
        </Panel>
        <Panel title="What will happen">
          <CaseloadsAfter workers={workers} cases={cases} moves={moves} />
          <Group justify="space-between" gap="xs">
            <Text size="sm" c="dimmed" role="status" flex="1 1 12rem">
              {moves.length === 0
                ? findWhatIsMissing(wish, chosen.length, to.length)
                : 'Notices issued from now on name the new worker.'}
            </Text>
            <Button disabled={moves.length === 0} onClick={start}>
              Reassign{moves.length > 0 && ` ${plural(moves.length, 'case')}`}
            </Button>
          </Group>
        </Panel>
      </SimpleGrid>
      {listed.length > 0 && (
        <CaseList
          cases={listed}
          moves={moves}
          ticked={isTicking ? wish.ticked : undefined}
          onTick={(ticked) => change({ ticked })}
        />
      )}
    </Page>
  );
}

export function ReassignPage(): ReactElement {
  const from = useSearchParams()[0].get('from') ?? '';
  if (useMay('members.reassign')) return <Reassignment key={from} from={from} />;
  return (
    <Page title={TITLE}>
      <Empty action={<LinkButton to="/today">Go to Today</LinkButton>}>
        Your role does not allow this. Ask a supervisor.
      </Empty>
    </Page>
  );
}
