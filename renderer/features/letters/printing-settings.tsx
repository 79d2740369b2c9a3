import { Button, Checkbox, Group, NativeSelect, NumberInput, Stack, Text } from '@mantine/core';
import { PageLayout } from '@shared/letters/page-layout';
import { type ReactElement, useCallback, useState } from 'react';
import { Panel } from '../../components/page';
import { useSession } from '../../components/session';
import { useLoaded } from '../../components/use-loaded';
import { announce, announceFailure, announceProblem } from '../../components/use-run';
import { printPdfs } from '../../printing';
import {
  LARGEST_OFFSET,
  offsetOf,
  type PrintSettings,
  readPrintSettings,
  writePrintSettings,
} from './print-settings';

export function PrintingSettings(): ReactElement {
  const { platform, pdfMaker } = useSession();
  const printers =
    useLoaded(
      'printers',
      useCallback(() => platform.printers(), [platform]),
    ) ?? [];
  const [settings, setSettings] = useState(readPrintSettings);
  const { printer, duplex, layout } = settings;
  const offset = offsetOf(settings);
  const change = (changes: Partial<PrintSettings>): void => {
    setSettings({ ...settings, ...changes });
    writePrintSettings({ ...settings, ...changes });
  };
  const shift = (axis: 'x' | 'y', label: string): ReactElement => (
    <NumberInput
      key={axis + printer}
      label={label}
      min={-LARGEST_OFFSET}
      max={LARGEST_OFFSET}
      clampBehavior="strict"
      hideControls
      w={170}
      defaultValue={offset[axis]}
      onChange={(value) =>
        change({
          offsets: { ...settings.offsets, [printer ?? '']: { ...offset, [axis]: Number(value) || 0 } },
        })
      }
    />
  );
  async function printTestPage(): Promise<void> {
    const { bytes } = await pdfMaker.alignmentPage(layout);
    const { outcome } = await printPdfs({ pdfs: [bytes], platform, printer, duplex: false, offset });
    if (outcome.status === 'failed') announceProblem(outcome.reason);
    else if (outcome.status === 'sent') announce('Sent to the printer.');
  }
  const isGone = printer !== null && !printers.some(({ name }) => name === printer);

  return (
    <Stack maw="52rem">
      <Panel title="Printing on this workstation">
        <NativeSelect
          label="Printer"
          description={platform.kind === 'browser' && 'A browser always asks, in its own dialog.'}
          maw={420}
          value={printer ?? ''}
          onChange={({ currentTarget }) => change({ printer: currentTarget.value || null })}
          data={[
            { value: '', label: 'Ask each time' },
            ...printers.map(({ name, label }) => ({ value: name, label })),
            ...(isGone ? [{ value: printer, label: `${printer} (not found)` }] : []),
          ]}
        />
        <Checkbox
          label="Print on both sides"
          description="A blank page is added where needed, so that nobody's letter starts on the back of another. Batches saved as PDF get it too."
          checked={duplex}
          onChange={() => change({ duplex: !duplex })}
        />
        <NativeSelect
          label="Window of the #10 envelope"
          maw={420}
          value={layout.windowFromBottom}
          onChange={({ currentTarget }) =>
            change({ layout: PageLayout.parse({ windowFromBottom: currentTarget.value }) })
          }
          data={[
            { value: 'half-inch', label: '1/2 inch from the bottom (usual)' },
            { value: 'five-eighths', label: '5/8 inch from the bottom' },
          ]}
        />
        <Text size="sm">
          If addresses miss the window, print the test page and move the print by what it shows. An inch has
          72 points.
        </Text>
        <Group align="flex-end">
          {shift('x', 'Move right, in points')}
          {shift('y', 'Move down, in points')}
          <Button variant="default" onClick={() => printTestPage().catch(announceFailure)}>
            Print a test page
          </Button>
        </Group>
      </Panel>
    </Stack>
  );
}
