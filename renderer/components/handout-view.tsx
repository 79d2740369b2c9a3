import { Button, Group, Stack } from '@mantine/core';
import type { Handout } from '@shared/letters/handout';
import { type ReactElement, useCallback } from 'react';
import { PdfPreview } from '../printing';
import { saveAndTell } from './files';
import { printByDialog } from './report-outputs';
import { useSession } from './session';
import { useLoaded } from './use-loaded';
import { type Told, useWork } from './use-work';

type Props = { handout: Handout; onOut?(what: 'printed' | 'pdf'): Promise<unknown> };

/** The real pages of a handout, to print or to save. `onOut` is for one whose leaving must be on record. */
export function HandoutView({ handout, onOut }: Props): ReactElement {
  const [session, work] = [useSession(), useWork()];
  // By its content, so that a sync which changes nothing in it does not make it again.
  const content = JSON.stringify(handout);
  const bytes = useLoaded(
    content,
    useCallback(() => session.pdfMaker.handout(JSON.parse(content)), [session.pdfMaker, content]),
  );
  const name = `${`${handout.title} ${handout.subtitle}`.replace(/[^\p{L}\d -]/gu, '')}.pdf`;
  const look = { variant: 'default', size: 'xs', disabled: !bytes || work.isBusy };
  async function print(pdf: Uint8Array): Promise<Told> {
    const { isOut, told } = await printByDialog(session, pdf);
    if (isOut) await onOut?.('printed');
    return told;
  }
  async function save(pdf: Uint8Array): Promise<Told> {
    const told = await saveAndTell(session.platform, { name, bytes: pdf }, 'The PDF was saved.');
    if (told) await onOut?.('pdf');
    return told;
  }
  return (
    <Stack gap="xs">
      <Group gap="xs">
        <Button {...look} onClick={() => bytes && work.start(() => print(bytes))}>
          Print
        </Button>
        <Button {...look} onClick={() => bytes && work.start(() => save(bytes))}>
          Save PDF
        </Button>
      </Group>
      {work.outcome}
      {bytes && <PdfPreview bytes={bytes} label={handout.title} />}
    </Stack>
  );
}
