import { Button } from '@mantine/core';
import { OUTPUT_TITLE_LIMIT, type ReportOutput, recordReportOutput } from '@shared/features/reports';
import { findWhyNoPdf, type Report } from '@shared/reports';
import { type ReactElement, useState } from 'react';
import { printPdfs } from '../printing';
import { StoreError } from '../store';
import { saveAndTell } from './files';
import { type Session, useSession } from './session';
import { useRun } from './use-run';
import type { Told, Work } from './use-work';

type Way = ReportOutput['what'];
/** `isOut` unless the worker cancelled. */
type Sent = { isOut: boolean; told: Told };

const OUTPUTS: [Way, string][] = [
  ['printed', 'Print'],
  ['pdf', 'Save PDF'],
  ['xlsx', 'Save Excel'],
  ['csv', 'Save CSV'],
];

async function save({ platform }: Session, bytes: Uint8Array, name: string): Promise<Sent> {
  const next = 'The report was saved. The file is not encrypted, so keep it safe.';
  const told = await saveAndTell(platform, { name, bytes }, next);
  return { isOut: told !== undefined, told };
}

/** Through the system's dialog, since the letters' printer may hold letterhead. */
export async function printByDialog({ platform }: Session, bytes: Uint8Array): Promise<Sent> {
  const { outcome } = await printPdfs({
    pdfs: [bytes],
    platform,
    printer: null,
    duplex: false,
    offset: { x: 0, y: 0 },
  });
  if (outcome.status === 'failed') throw new StoreError(`${outcome.reason} It can be saved as PDF.`);
  const silence = { tone: 'problem', text: 'The printer did not answer. Check what came out.' } as const;
  return { isOut: outcome.status !== 'cancelled', told: outcome.status === 'unknown' ? silence : undefined };
}

/** Whatever leaves the workstation goes into the office's history. */
export function ReportOutputs({ report, work }: { report: Report; work: Work }): ReactElement {
  const [session, run] = [useSession(), useRun()];
  const [chosen, setChosen] = useState<Way>();

  async function produce(what: Way): Promise<Told> {
    const { name, code, subtitle, date, showsSsn = false } = report;
    const format = what === 'printed' ? 'pdf' : what;
    const whyNot = format === 'pdf' && findWhyNoPdf(report);
    if (whyNot) return { tone: 'problem', text: whyNot };
    const bytes = await session.pdfMaker.reportFile(report, format);
    const { isOut, told } = await (what === 'printed'
      ? printByDialog(session, bytes)
      : save(session, bytes, `${name} ${date}.${format}`));
    const title = `${name} (${code}), ${subtitle}`.slice(0, OUTPUT_TITLE_LIMIT);
    if (isOut) await run(recordReportOutput, { officeId: session.store.officeId, title, what, showsSsn });
    return told;
  }

  return (
    <>
      {OUTPUTS.map(([what, label]) => (
        <Button
          key={what}
          variant="default"
          size="xs"
          loading={work.isBusy && what === chosen}
          disabled={work.isBusy}
          onClick={() => {
            setChosen(what);
            work.start(() => produce(what));
          }}
        >
          {label}
        </Button>
      ))}
    </>
  );
}
