import { Group, NativeSelect, SegmentedControl, Skeleton } from '@mantine/core';
import type { Letter } from '@shared/features/letters';
import { type ReactElement, useCallback, useMemo, useState } from 'react';
import { useSession } from '../../components/session';
import { Callout } from '../../components/tone';
import { useLoaded } from '../../components/use-loaded';
import { LetterText, PdfPreview } from '../../printing';
import { pdfsOf, WHY_A_COPY } from './letter-pdfs';

type Props = { subject: string; letters: Letter[] };

/** The real pages of any copy of these letters: the kept PDF if there is one, else the one that printing would make. */
export function LetterPreview({ subject, letters }: Props): ReactElement | null {
  const session = useSession();
  const [view, setView] = useState('Page');
  const [wanted, setWanted] = useState(0);
  const copies = letters.flatMap((letter) =>
    letter.copies.map((document, place) => ({ letter, document, place })),
  );
  const copy = copies[wanted] ?? copies[0];
  // A due letter is composed anew at every render, with new ids, so only its content tells whether it changed.
  const content = JSON.stringify(copy?.letter.copies ?? []);
  // biome-ignore lint/correctness/useExhaustiveDependencies: see above.
  const letter = useMemo(() => copy?.letter, [content]);
  const made = useLoaded(
    content,
    useCallback(async () => letter && pdfsOf(session, { subject, letter }), [session, subject, letter]),
  );
  if (!copy) return null;
  const bytes = made?.pdfs[copy.place];
  return (
    <>
      {made?.source === 'copy' && <Callout tone="plain">{WHY_A_COPY}</Callout>}
      <Group gap="xs">
        <SegmentedControl
          size="xs"
          aria-label="View"
          data={['Page', 'Text']}
          value={view}
          onChange={setView}
        />
        {copies.length > 1 && (
          <NativeSelect
            size="xs"
            flex={1}
            aria-label="Copy"
            value={String(wanted)}
            onChange={({ currentTarget }) => setWanted(Number(currentTarget.value))}
            data={copies.map(({ letter, document }, place) => ({
              value: String(place),
              label: `${place + 1} of ${copies.length}: letter ${letter.number}, to ${document.addressee.name}`,
            }))}
          />
        )}
      </Group>
      {view === 'Text' && <LetterText document={copy.document} />}
      {view === 'Page' &&
        (bytes ? (
          <PdfPreview bytes={bytes} label={copy.document.title} />
        ) : (
          <Skeleton h={480} animate={false} />
        ))}
    </>
  );
}
