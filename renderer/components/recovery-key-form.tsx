import { Button, Group, Paper, Text } from '@mantine/core';
import { addressLines } from '@shared/kernel/address';
import { dayInWords, localDay } from '@shared/kernel/calendar';
import type { Office } from '@shared/kernel/office';
import { INPUT_RULE } from '@shared/kernel/refusal';
import type { LetterDocument } from '@shared/letters/document';
import type { Platform } from '@shared/platform';
import { IconDownload, IconPrinter } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { createPdfMaker, printPdfs } from '../printing';
import { CheckField, PlainForm } from './form';
import { announceFailure, announceProblem } from './use-run';

const WHY =
  'If every passphrase is forgotten, only this key opens the records on this computer. Nobody can make it again. ' +
  'Anyone who has it and this computer can read the records, so lock it away somewhere else.';

function keySheet(recoveryKey: string, { name, address }: Office): LetterDocument {
  const date = localDay(new Date());
  return {
    language: 'en',
    title: 'Countyline Recovery Key',
    date,
    reference: 'Recovery key',
    sender: { name, lines: addressLines(address) },
    addressee: { attention: 'For the office safe', name, address },
    particulars: [{ label: 'Made on', value: dayInWords(date) }],
    blocks: [
      { type: 'answer', tone: 'caution', headline: recoveryKey, text: WHY },
      {
        type: 'paragraph',
        lead: 'To use it,',
        text: 'choose "Forgot your passphrase?" on the unlock screen.',
      },
    ],
  };
}

type Props = {
  recoveryKey: string;
  office: Office;
  platform: Platform;
  submitLabel: string;
  /** The key takes effect only here, once the worker says that it is kept. */
  onKept(): Promise<void>;
  onBack(): void;
};

export function RecoveryKeyForm({
  recoveryKey,
  office,
  platform,
  submitLabel,
  onKept,
  onBack,
}: Props): ReactElement {
  async function output(how: 'print' | 'save'): Promise<void> {
    const pdfMaker = createPdfMaker();
    try {
      const { bytes } = await pdfMaker.render(keySheet(recoveryKey, office));
      const outcome =
        how === 'save'
          ? await platform.saveFile({ name: 'Countyline recovery key.pdf', bytes })
          : (
              await printPdfs({
                pdfs: [bytes],
                platform,
                printer: null,
                duplex: false,
                offset: { x: 0, y: 0 },
              })
            ).outcome;
      if (outcome.status === 'failed') announceProblem(`${outcome.reason} You can copy the key by hand.`);
    } catch (error) {
      announceFailure(error);
    }
    pdfMaker.stop();
  }
  return (
    <PlainForm
      label="Recovery key"
      submitLabel={submitLabel}
      check={({ isKept }) =>
        isKept
          ? []
          : [{ rule: INPUT_RULE, field: 'isKept', message: 'Keep the key first. It is shown only now.' }]
      }
      onSubmit={onKept}
      otherActions={
        <Button variant="default" onClick={onBack}>
          Back
        </Button>
      }
    >
      <Text>{WHY}</Text>
      <Paper p="md" bg="var(--desk)">
        <Text
          component="output"
          aria-label="Your recovery key"
          display="block"
          ff="monospace"
          fw={700}
          size="lg"
          ta="center"
        >
          {recoveryKey}
        </Text>
      </Paper>
      <Group gap="xs">
        <Button
          variant="outline"
          leftSection={<IconPrinter size={16} />}
          onClick={() => output('print')}
          data-autofocus
        >
          Print it
        </Button>
        <Button variant="default" leftSection={<IconDownload size={16} />} onClick={() => output('save')}>
          Save as PDF
        </Button>
      </Group>
      <CheckField name="isKept" label="I have put the recovery key somewhere safe" />
    </PlainForm>
  );
}
