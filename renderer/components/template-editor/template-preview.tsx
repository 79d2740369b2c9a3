import { SegmentedControl, Skeleton } from '@mantine/core';
import type { LetterDocument } from '@shared/letters/document';
import { unprintableCharacters } from '@shared/letters/glyphs';
import { type ReactElement, type ReactNode, useCallback, useState } from 'react';
import { LetterText, PdfPreview } from '../../printing';
import { explainFailure } from '../../store';
import { Panel } from '../page';
import { useSession } from '../session';
import { Callout } from '../tone';
import { useLoaded } from '../use-loaded';
import classes from './template-preview.module.css';
import { useSettled } from './use-settled';

type Props = {
  document: LetterDocument;
  /** Ways to see it otherwise, such as in another language. */
  choices?: ReactNode;
  /** Shown above the page. */
  children?: ReactNode;
};

/** Each new PDF, over the one before it. */
function Pages({ bytes }: { bytes: Uint8Array }): ReactElement {
  const [shown, setShown] = useState([{ bytes, key: 0 }]);
  const last = shown.at(-1);
  if (last && last.bytes !== bytes) setShown([last, { bytes, key: last.key + 1 }]);
  return (
    <div className={classes.pages}>
      {shown.map((each) => (
        <div key={each.key} inert={each !== last}>
          <PdfPreview bytes={each.bytes} label="The page" />
        </div>
      ))}
    </div>
  );
}

function Rendered({ document: typed }: Pick<Props, 'document'>): ReactElement {
  const { pdfMaker } = useSession();
  const document = useSettled(typed);
  // A failure must not take the form away, with what is typed in it.
  const made = useLoaded(
    'pages',
    useCallback(async () => {
      const unprintable = unprintableCharacters(document);
      if (unprintable.length > 0) return `The letter's font cannot print ${unprintable.join(' ')}.`;
      return pdfMaker.render(document).catch(explainFailure);
    }, [pdfMaker, document]),
  );
  if (typeof made === 'string') return <Callout tone="caution">{made}</Callout>;
  return made ? <Pages bytes={made.bytes} /> : <Skeleton h={480} animate={false} />;
}

/** A template on its real page, with made-up values. It follows the typing. */
export function TemplatePreview({ document, choices, children }: Props): ReactElement {
  const [view, setView] = useState('Page');
  const actions = (
    <>
      {choices}
      <SegmentedControl size="xs" aria-label="View" data={['Page', 'Text']} value={view} onChange={setView} />
    </>
  );
  return (
    <Panel title="Example" actions={actions}>
      {children}
      {view === 'Page' ? <Rendered document={document} /> : <LetterText document={document} />}
    </Panel>
  );
}
