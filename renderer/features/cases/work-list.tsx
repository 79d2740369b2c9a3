import { caseCard } from '@shared/features/cases';
import { digestOf } from '@shared/kernel/digest';
import { type ReactElement, useState } from 'react';
import { byRank } from '../../components/gathering';
import { Empty, Panel } from '../../components/page';
import { useSnapshot, useWorker } from '../../components/session';
import { firstChoiceOf, KindChooser, rowsChosen, TaskTable, useRows, WorkerChooser } from '../today';

/** Every deadline that is running on a case, with those that Today has yet to raise. */
export function WorkList(): ReactElement {
  const [{ summaries, today }, { open, coming }, me] = [useSnapshot(), useRows(), useWorker()];
  const [choice, setChoice] = useState(() => firstChoiceOf(me));
  const deadlines = [...open, ...coming]
    .filter(({ due, memberId = '' }) => {
      const summary = summaries.get(memberId);
      return due && summary && digestOf(summary, caseCard);
    })
    .sort(byRank);
  const rowsOf = (kind: string): typeof deadlines =>
    rowsChosen({ ...choice, kind }, { open: deadlines, coming: [] }, today);
  const [shown, choose] = [rowsOf(choice.kind), (changes: object) => setChoice({ ...choice, ...changes })];
  const choosers = (
    <>
      <WorkerChooser choice={choice} rows={deadlines} onChoose={choose} />
      <KindChooser choice={choice} rows={rowsOf('')} onChoose={choose} />
    </>
  );
  return (
    <Panel title="Deadlines" actions={choosers}>
      {shown.length === 0 ? (
        <Empty>No deadline is running on these cases.</Empty>
      ) : (
        <TaskTable key={choice.worker + choice.kind} rows={shown} namesWorkers={!choice.worker} />
      )}
    </Panel>
  );
}
