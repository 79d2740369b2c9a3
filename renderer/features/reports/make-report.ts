import { reportInquiry } from '@shared/features';
import { assemble, type Gathered, type ReportQuestion, type Run } from '@shared/features/reports';
import { localityLabel } from '@shared/kernel/localities';
import { officeKind } from '@shared/kernel/office';
import { HEADQUARTERS } from '@shared/kernel/scopes';
import { listInWords } from '@shared/kernel/text';
import type { Watch } from '@shared/kernel/watch';
import type { Report, ReportDefinition } from '@shared/reports';
import { matchesWords } from '../../components/form/search-field';
import { formatInstant, formatTime } from '../../components/instants';
import type { Session } from '../../components/session';
import type { Store } from '../../store';
import { askInParts } from '../../sync';
import { OfficeRun } from './office-run';

/** More would push the rows off the first page. */
const MOST_LOCALITIES = 8;

export type Made = {
  report: Report;
  gathered: readonly Gathered[];
  /** The same run, with only the items that have these words. */
  narrowedTo(words: string): Report;
  /** The report as it should be shown on coming back to it, unless it must be run again for that. */
  findAgain(): Promise<Made | undefined>;
};

type Reach = Pick<Run, 'officeName' | 'coverage' | 'warning'>;

function reachOfOffice({ officeId, replica, snapshot }: Store, localities: readonly string[]): Reach {
  const { name, locality } = snapshot().reference.get(officeKind, officeId);
  const { link, progress } = replica.standing.get();
  const others = localities.filter((code) => code !== locality).map(localityLabel);
  const all = [localityLabel(locality), ...others.sort()];
  const named =
    all.length > MOST_LOCALITIES + 1
      ? [...all.slice(0, MOST_LOCALITIES), `${all.length - MOST_LOCALITIES} other localities`]
      : all;
  const sync = progress.lastSyncAt ? `Last synced ${formatInstant(progress.lastSyncAt)}` : 'Never synced';
  const isPartial = link.connection !== null && progress.isPartial;
  return {
    officeName: name,
    coverage: `Covers ${listInWords(named)}. ${sync}.`,
    warning: isPartial ? "This workstation has yet to get all of the office's records." : undefined,
  };
}

/** In an office from its own records, and at headquarters from what the offices have sent. Undefined once cancelled. */
export async function makeReport(
  { store, client }: Pick<Session, 'store' | 'client'>,
  definition: ReportDefinition,
  question: ReportQuestion,
  watch: Watch = {},
): Promise<Made | undefined> {
  const { from, through, showsSsn, officeId } = question;
  const asked = { from, through, showsSsn };
  function madeFrom(gathered: readonly Gathered[], reach: Reach): Omit<Made, 'findAgain'> {
    const { today, reference } = store.snapshot();
    const when = { ...reach, asked, date: today, time: formatTime(Date.now()) };
    const report = assemble(definition, gathered, when, reference);
    function narrowedTo(words: string): Report {
      const { narrowing } = definition;
      if (!narrowing || !words.trim()) return report;
      const kept = gathered.map((each) => ({
        ...each,
        items: each.items.filter((item) => matchesWords(narrowing.textOf(item), words)),
      }));
      const subtitle = `${report.subtitle}, only “${words.trim()}”`;
      return { ...assemble(definition, kept, when, reference), subtitle };
    }
    return { report, gathered, narrowedTo };
  }

  if (store.officeId === HEADQUARTERS) {
    const gathered = await askInParts(client, reportInquiry, question, watch);
    if (watch.signal?.aborted) return undefined;
    const office = store.snapshot().offices.find(({ id }) => id === officeId);
    const coverage = `Covers what ${office ? 'the office has' : 'the offices have'} sent to headquarters.`;
    const made: Made = {
      ...madeFrom(gathered, { officeName: office?.name ?? null, coverage }),
      findAgain: async () => made,
    };
    return made;
  }

  const run = new OfficeRun(store, definition, asked);
  function madeNow(): Made {
    const { gathered, localities } = run;
    return {
      ...madeFrom(gathered, reachOfOffice(store, localities)),
      findAgain: async () => ((await run.catchUp()) ? madeNow() : undefined),
    };
  }
  await run.readAll(watch);
  return watch.signal?.aborted ? undefined : madeNow();
}
