import { TextInput } from '@mantine/core';
import type { ReportQuestion } from '@shared/features/reports';
import type { ReportDefinition } from '@shared/reports';
import { type ReactElement, useDeferredValue, useEffect, useEffectEvent, useMemo, useState } from 'react';
import { ReportView, type Spots } from '../../components/report-view';
import { memberPath } from '../../components/screens';
import { useIsHeadquarters, useSession } from '../../components/session';
import { useLongWork } from '../../components/use-long-work';
import type { Store } from '../../store';
import { trailsOf } from '../headquarters';
import { type Made, makeReport } from './make-report';

/** The last report, for coming back to. Weak, so that it goes when the workstation locks. */
const lastMade = new WeakMap<Store, { asked: string; made: Made }>();
/** What it was narrowed to. That can be a name, which has no place in an address. */
const lastWords = new WeakMap<Store, { code: string; words: string }>();

type Props = {
  definition: ReportDefinition;
  question: ReportQuestion;
  /** Whether the last report will do, if it answers the same question. */
  mayReuse: boolean;
  keeping: [Spots, (spots: Spots) => void];
};

/** One run, which begins when this is first drawn. */
export function ReportRun({ definition, question, mayReuse, keeping }: Props): ReactElement {
  const [session, isHeadquarters, work] = [useSession(), useIsHeadquarters(), useLongWork()];
  const [made, setMade] = useState<Made>();
  const { code, memberTab, narrowing } = definition;
  const pathOf = useMemo(
    () => (made && isHeadquarters ? trailsOf(made.gathered) : (id: string) => memberPath(id, memberTab)),
    [made, isHeadquarters, memberTab],
  );
  const kept = lastWords.get(session.store);
  const [words, setWords] = useState(kept?.code === code ? kept.words : '');
  const settled = useDeferredValue(words);
  const report = useMemo(() => made?.narrowedTo(settled), [made, settled]);

  const begin = useEffectEvent(() =>
    work.start(async (watch) => {
      const [asked, last] = [JSON.stringify(question), lastMade.get(session.store)];
      const fresh =
        (mayReuse && last?.asked === asked && (await last.made.findAgain())) ||
        (await makeReport(session, definition, question, watch('Running the report', 'records')));
      if (!fresh) return { tone: 'plain', text: 'The report was cancelled.' };
      lastMade.set(session.store, { asked, made: fresh });
      setMade(fresh);
      return undefined;
    }),
  );
  useEffect(() => begin(), []);

  if (!report) return work.view;
  return (
    <>
      {narrowing && (
        <TextInput
          label="Only rows with"
          placeholder={narrowing.hint}
          maw="32rem"
          maxLength={60}
          autoComplete="off"
          value={words}
          onChange={({ currentTarget: { value } }) => {
            setWords(value);
            lastWords.set(session.store, { code, words: value });
          }}
        />
      )}
      <ReportView report={report} isNamed pathOf={pathOf} keeping={keeping} />
    </>
  );
}
