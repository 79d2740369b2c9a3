import { Button, Checkbox, Group, NativeSelect, NumberInput, Stack, Text } from '@mantine/core';
import { type Size, stockOf } from '@shared/letters/label-stock';
import { PageLayout } from '@shared/letters/page-layout';
import type { RenderedPdf } from '@shared/letters/render-pdf';
import type { ReactElement } from 'react';
import { RollSizeFields } from '../../components/labels';
import { Panel } from '../../components/page';
import { PrinterChoice } from '../../components/printer-choice';
import { useSession } from '../../components/session';
import { announce, announceFailure, announceProblem } from '../../components/use-run';
import { LARGEST_OFFSET, offsetOf, printPdfs, usePrintSettings } from '../../printing';

export function PrintingSettings(): ReactElement {
  const { platform, pdfMaker } = useSession();
  const [settings, change] = usePrintSettings();
  const { printer, rollPrinter, duplex, layout, roll } = settings;

  function shift(which: string | null, axis: 'x' | 'y', label: string): ReactElement {
    const offset = offsetOf({ ...settings, printer: which });
    return (
      <NumberInput
        key={axis + which}
        label={label}
        min={-LARGEST_OFFSET}
        max={LARGEST_OFFSET}
        clampBehavior="strict"
        hideControls
        w={202}
        defaultValue={offset[axis]}
        onChange={(value) =>
          change({
            offsets: { ...settings.offsets, [which ?? '']: { ...offset, [axis]: Number(value) || 0 } },
          })
        }
      />
    );
  }

  /** With `paper`, it goes to the roll printer. */
  function testButton(label: string, make: () => Promise<RenderedPdf>, paper?: Size): ReactElement {
    async function print(): Promise<void> {
      const chosen = { ...settings, printer: paper ? rollPrinter : printer };
      const pdfs = [(await make()).bytes];
      const { outcome } = await printPdfs({
        ...chosen,
        pdfs,
        platform,
        paper,
        duplex: false,
        offset: offsetOf(chosen),
      });
      if (outcome.status === 'failed') announceProblem(outcome.reason);
      else if (outcome.status === 'sent') announce('Sent to the printer.');
    }
    return (
      <Button variant="default" onClick={() => print().catch(announceFailure)}>
        {label}
      </Button>
    );
  }

  const rollStock = stockOf('roll', roll);
  return (
    <Stack maw="52rem">
      <Panel title="Printing on this workstation">
        <PrinterChoice label="Printer" printer={printer} onChange={(name) => change({ printer: name })} />
        <Checkbox
          label="Print on both sides"
          description="Blank pages are added so that each letter, and each form to send back, has its own sheets. Batches saved as PDF get them too. Labels are always one-sided."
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
          If addresses miss the window or the labels, print a test page on plain paper and move the print by
          what it shows. An inch has 72 points. Each printer keeps its own figures.
        </Text>
        <Group>
          {shift(printer, 'x', 'Move right, in points')}
          {shift(printer, 'y', 'Move down, in points')}
        </Group>
        <Group gap="xs">
          {testButton('Print a test page', () => pdfMaker.alignmentPage(layout))}
          {testButton('Test Avery 5160 labels', () => pdfMaker.labelOutlines(stockOf('5160')))}
          {testButton('Test Avery 5161 labels', () => pdfMaker.labelOutlines(stockOf('5161')))}
        </Group>
      </Panel>
      <Panel title="Labels on a roll">
        <PrinterChoice
          label="Roll printer"
          printer={rollPrinter}
          onChange={(name) => change({ rollPrinter: name })}
        />
        <RollSizeFields size={roll} onChange={(size) => change({ roll: size })} />
        {rollPrinter !== null && rollPrinter !== printer && (
          <Group>
            {shift(rollPrinter, 'x', 'Move labels right, in points')}
            {shift(rollPrinter, 'y', 'Move labels down, in points')}
          </Group>
        )}
        <div>{testButton('Print a test label', () => pdfMaker.labelOutlines(rollStock), rollStock.page)}</div>
      </Panel>
    </Stack>
  );
}
