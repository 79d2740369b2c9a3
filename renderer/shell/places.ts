import { catalog } from '@shared/features';
import { localDay } from '@shared/kernel/calendar';
import { workerKind } from '@shared/kernel/office';
import type { Journal } from '@shared/platform';
import { v7 as newId } from 'uuid';
import { newRecoveryKey, type Store, Workstation } from '../store';

/** The office and the sample county each have a database of their own. These names can never change. */
export type Places = { office: Workstation; sample: Workstation };

/** It guards only made-up people, and is shown on the sample's own lock screen. */
export const SAMPLE_PASSPHRASE = 'sample county';
const SAMPLE_WORKER = 'countyline.sample-worker';
const IN_SAMPLE = 'countyline.in-sample';

export async function openPlaces(journal: Journal): Promise<Places> {
  const host = { catalog, clock: () => new Date(), newId: () => newId() };
  return {
    office: await Workstation.open('countyline-office', { ...host, journal }),
    sample: await Workstation.open('countyline-sample', host),
  };
}

const lastWorkerKey = (isSample: boolean): string =>
  `countyline.last-worker.${isSample ? 'sample' : 'office'}`;

export const findLastWorker = (isSample: boolean): string | null =>
  localStorage.getItem(lastWorkerKey(isSample));
export const rememberWorker = (isSample: boolean, workerId: string): void =>
  localStorage.setItem(lastWorkerKey(isSample), workerId);

export const wasInSample = (): boolean => localStorage.getItem(IN_SAMPLE) === 'yes';
export const rememberPlace = (isSample: boolean): void =>
  localStorage.setItem(IN_SAMPLE, isSample ? 'yes' : 'no');

/** Builds the sample county if it is not there yet, and opens it as its supervisor. */
export async function enterSample(
  sample: Workstation,
  onProgress: (share: number) => Promise<void>,
): Promise<Store> {
  if (!(await sample.isSetUp())) {
    const { buildSampleCounty } = await import('@shared/sample');
    const county = await buildSampleCounty(localDay(new Date()), {
      onProgress: (done, total) => onProgress(done / total),
    });
    const { officeId, log, workerId } = county;
    localStorage.setItem(SAMPLE_WORKER, workerId);
    const workers = county
      .recordsOf(officeId)
      .all(workerKind)
      .filter(({ active }) => active)
      .map(({ id, name }) => ({ workerId: id, name, passphrase: SAMPLE_PASSPHRASE }));
    await sample.setUp({ officeId, log, workers, recoveryKey: newRecoveryKey(), syncs: false });
  }
  // A visitor may have made the supervisor inactive.
  const holders = await sample.keys.holders();
  const worker = holders.find(({ id }) => id === localStorage.getItem(SAMPLE_WORKER)) ?? holders[0];
  return sample.unlock(worker?.id ?? '', SAMPLE_PASSPHRASE);
}
