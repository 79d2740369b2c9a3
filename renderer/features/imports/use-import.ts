import {
  type Excerpt,
  type Fates,
  type Fault,
  faultsOf,
  isLoadable,
  runImport,
  type Tally,
  tallyOf,
} from '@shared/imports';
import { plural } from '@shared/kernel/text';
import type { Watch } from '@shared/kernel/watch';
import type { TableReading } from '@shared/tables';
import { type ReactElement, useState } from 'react';
import { useSession, useToday } from '../../components/session';
import { useLongWork } from '../../components/use-long-work';
import type { Told } from '../../components/use-work';
import { type OpenFile, readExcerpt, readFile } from './files';
import { loadingFor } from './loading';

/** What became of a file's rows or, in a trial, what would. */
export type Findings = {
  file: OpenFile;
  reading: TableReading<unknown>;
  isTrial: boolean;
  faults: Fault[];
  tally: Tally;
  /** The rows that have a fault. */
  excerpt: Excerpt;
};

type Importing = {
  findings: Findings | undefined;
  view: ReactElement;
  preview(file: OpenFile): void;
  load(): void;
  forget(): void;
};

const CANCELLED: Told = { tone: 'plain', text: 'The preview was cancelled, and nothing was imported.' };

export function useImport(officeId: string): Importing {
  const [session, today, work] = [useSession(), useToday(), useLongWork()];
  const [findings, setFindings] = useState<Findings>();

  async function examine(
    file: OpenFile,
    reading: TableReading<unknown>,
    isTrial: boolean,
    watch: Watch,
  ): Promise<Findings> {
    const { kind } = file;
    const fates: Fates =
      isLoadable(kind) && reading.rows.length > 0
        ? await runImport(kind, reading.rows, await loadingFor(session, kind, officeId, watch), {
            ...watch,
            isTrial,
          })
        : new Map(reading.rows.map(({ row }) => [row, { status: 'loaded', remarks: [] }]));
    const faults = faultsOf(reading, fates, kind.columns(today));
    const rows = [...new Set(faults.flatMap(({ row }) => row ?? []))];
    const excerpt =
      !reading.isRefused && rows.length > 0
        ? await readExcerpt(file, today, rows)
        : { headings: [], cells: new Map() };
    return { file, reading, isTrial, faults, tally: tallyOf(reading, fates, faults), excerpt };
  }

  const preview = (file: OpenFile): void =>
    work.start(async (watch, signal) => {
      watch('Reading the file');
      const reading = await readFile(file, today, signal).catch((error: unknown) => {
        if (!signal.aborted) throw error;
      });
      const found = reading && (await examine(file, reading, true, watch('Trying the rows', 'rows')));
      if (signal.aborted) return CANCELLED;
      setFindings(found || undefined);
      return undefined;
    });

  const load = (): void =>
    work.start(async (watch) => {
      if (!findings) return undefined;
      const found = await examine(findings.file, findings.reading, false, watch('Importing', 'rows'));
      const { read, loaded, rejected, bypassed } = found.tally;
      if (read === loaded + rejected + bypassed) return void setFindings(found);
      setFindings(undefined);
      const text = `The import was stopped after ${plural(loaded, 'row')}. Open the file again to load the rest.`;
      return { tone: 'caution', text };
    });

  return { findings, view: work.view, preview, load, forget: () => setFindings(undefined) };
}
