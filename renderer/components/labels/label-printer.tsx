import { Button, Flex, Group, List, Stack, Text } from '@mantine/core';
import { plural } from '@shared/kernel/text';
import { LABEL_TYPES, type LabelType, labelsPerSheet, stockOf } from '@shared/letters/label-stock';
import type { Label, LabelRun, UnfitLabel } from '@shared/letters/labels';
import { type ReactElement, useCallback, useMemo, useState } from 'react';
import { offsetOf, PdfPreview, usePrintSettings } from '../../printing';
import { printLabels } from '../../printing/print-labels';
import { saveAndTell } from '../files';
import { PrinterChoice } from '../printer-choice';
import { useSession } from '../session';
import { Callout } from '../tone';
import { useLoaded } from '../use-loaded';
import { useLongWork } from '../use-long-work';
import type { Told } from '../use-work';
import { RollSizeFields } from './roll-size-fields';
import { SheetPicture } from './sheet-picture';

/** `count` labels left the workstation. `isFinished` unless printing stopped before the last. */
type LabelsOut = { what: 'printed' | 'pdf'; count: number; isFinished: boolean; unfit: UnfitLabel[] };

type Props = {
  /** Keep it the same array between renders. */
  labels: Label[];
  type: LabelType;
  /** Without ".pdf". It never says whose labels they are. */
  fileName: string;
  /** For the caller to put on record. */
  onOut?(out: LabelsOut): Promise<unknown>;
};

const PREVIEWED_SHEETS = 2;

function UnfitList({ labels, unfit }: { labels: Label[]; unfit: UnfitLabel[] }): ReactElement {
  return (
    <Callout tone="caution">
      No label for {plural(unfit.length, 'addressee')}. Use a larger label, or address the envelope by hand.
      <List size="sm" mah="10rem" tabIndex={0} aria-label="Without a label" style={{ overflowY: 'auto' }}>
        {unfit.map(({ index, reason }) => (
          <List.Item key={index}>
            <b>{labels[index]?.name}</b>: {reason}
          </List.Item>
        ))}
      </List>
    </Callout>
  );
}

function Preview({ run }: { run: LabelRun }): ReactElement | undefined {
  const { pdfMaker } = useSession();
  const { labels, stock, first } = run;
  const made = useLoaded(
    'preview',
    useCallback(() => {
      const shown = labels.slice(0, PREVIEWED_SHEETS * labelsPerSheet(stock) - first);
      return pdfMaker.labels({ labels: shown, stock, first });
    }, [pdfMaker, labels, stock, first]),
  );
  return made && <PdfPreview bytes={made.bytes} label="The first labels" />;
}

/** AM-31, AM-32: takes addressees to labels on paper or in a PDF. */
export function LabelPrinter({ labels, type, fileName, onOut }: Props): ReactElement {
  const [{ pdfMaker, platform }, work] = [useSession(), useLongWork()];
  const [settings, change] = usePrintSettings();
  const stock = useMemo(() => stockOf(type, settings.roll), [type, settings.roll]);
  const [chosen, setFirst] = useState(0);
  const perSheet = labelsPerSheet(stock);
  const first = chosen % perSheet;
  const sorted = useLoaded(
    type,
    useCallback(async () => {
      const unfit = await pdfMaker.unfitLabels(labels, stock);
      const leftOut = new Set(unfit.map(({ index }) => index));
      return { given: labels, unfit, fitting: labels.filter((_, index) => !leftOut.has(index)) };
    }, [pdfMaker, labels, stock]),
  );
  const [stopped, setStopped] = useState<{ fitting: Label[]; sent: number }>();
  if (!sorted) return <Text role="status">Laying out the labels…</Text>;

  const { given, unfit, fitting } = sorted;
  const run = { labels: fitting, stock, first };
  const sent = stopped?.fitting === fitting ? stopped.sent : 0;
  const isRoll = type === 'roll';
  const printer = isRoll ? settings.rollPrinter : settings.printer;

  const print = (from: number): void =>
    work.start(async (watch): Promise<Told> => {
      const { outcome, sent: count } = await printLabels({
        // A run stops at the end of a sheet, so the rest begins on a new one.
        run: from === 0 ? run : { labels: fitting.slice(from), stock, first: 0 },
        ...{ pdfMaker, platform, printer, offset: offsetOf({ ...settings, printer }) },
        paper: isRoll ? stock.page : undefined,
        ...watch('Sending to the printer', 'labels'),
      });
      const isFinished = from + count === fitting.length;
      setStopped(isFinished ? undefined : { fitting, sent: from + count });
      if (count > 0) await onOut?.({ what: 'printed', count, isFinished, unfit });
      const soFar = `${plural(from + count, 'label')} went to the printer.`;
      if (outcome.status === 'sent') return { tone: 'good', text: soFar };
      if (outcome.status === 'cancelled')
        return { tone: 'caution', text: `Printing was cancelled. ${soFar}` };
      const why = outcome.status === 'failed' ? outcome.reason : 'The printer did not answer.';
      return { tone: 'problem', text: `${why} ${soFar} Check what came out.` };
    });

  const save = (): void =>
    work.start(async () => {
      const { bytes } = await pdfMaker.labels(run);
      const next =
        'The labels were saved. Print them one-sided at 100%. The file is not encrypted, so keep it safe.';
      const told = await saveAndTell(platform, { name: `${fileName}.pdf`, bytes }, next);
      if (told) await onOut?.({ what: 'pdf', count: fitting.length, isFinished: true, unfit });
      return told;
    });

  const disabled = work.isBusy || fitting.length === 0;
  const sheets = fitting.length && Math.ceil((first + fitting.length) / perSheet);
  return (
    <Stack gap="sm">
      <Group gap="xs">
        {sent > 0 && (
          <Button disabled={disabled} onClick={() => print(sent)}>
            Print the other {plural(fitting.length - sent, 'label')}
          </Button>
        )}
        <Button variant={sent > 0 ? 'default' : 'filled'} disabled={disabled} onClick={() => print(0)}>
          {sent > 0 ? 'Print all again' : 'Print labels'}
        </Button>
        <Button variant="default" disabled={disabled} onClick={save}>
          Save PDF
        </Button>
        <Text size="sm" role="status">
          {plural(fitting.length, 'label')}
          {isRoll ? ' on a roll' : ` on ${plural(sheets, 'sheet')} of ${LABEL_TYPES[type]}`}. They print
          one-sided, at 100%.
        </Text>
      </Group>
      {work.view}
      {unfit.length > 0 && <UnfitList labels={given} unfit={unfit} />}
      <Flex gap="lg" wrap="wrap" align="flex-start">
        {isRoll ? (
          <Stack gap="sm">
            <PrinterChoice
              label="Roll printer"
              printer={printer}
              onChange={(rollPrinter) => change({ rollPrinter })}
            />
            <RollSizeFields size={settings.roll} onChange={(roll) => change({ roll })} />
          </Stack>
        ) : (
          <SheetPicture stock={stock} first={first} onChange={setFirst} />
        )}
        <Flex flex="1 1 18rem" maw={`${stock.page.width}pt`}>
          {fitting.length > 0 && <Preview run={run} />}
        </Flex>
      </Flex>
    </Stack>
  );
}
