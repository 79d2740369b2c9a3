import type { Day } from '@shared/kernel/calendar';
import { type Office, officeKind, type Worker, workerKind } from '@shared/kernel/office';
import { type Module, uses } from '@shared/kernel/packs';
import type { Records } from '@shared/kernel/records';
import { may, type Permission } from '@shared/kernel/roles';
import { HEADQUARTERS } from '@shared/kernel/scopes';
import { Standards } from '@shared/kernel/standards';
import type { Platform } from '@shared/platform';
import { createContext, use, useMemo, useSyncExternalStore } from 'react';
import type { PdfMaker } from '../printing';
import type { Keys, Snapshot, Standing, Store } from '../store';
import type { LineState, Schedule, SyncClient } from '../sync';
import type { Screens } from './screens';

/** All that a screen may reach while the workstation is unlocked. */
export type Session = {
  store: Store;
  keys: Keys;
  platform: Platform;
  client: SyncClient;
  schedule: Schedule;
  pdfMaker: PdfMaker;
  screens: Screens;
  isSample: boolean;
  backUp(): Promise<Uint8Array>;
  lock(): void;
};

export const SessionContext = createContext<Session | undefined>(undefined);

export function useSession(): Session {
  const session = use(SessionContext);
  if (!session) throw new Error('This screen needs an unlocked workstation');
  return session;
}

export function useSnapshot(): Snapshot {
  const { store } = useSession();
  return useSyncExternalStore(store.subscribe, store.snapshot);
}

export function useStanding(): Standing {
  const { subscribe, get } = useSession().store.replica.standing;
  return useSyncExternalStore(subscribe, get);
}

/** An office that has never connected has nothing to fetch. */
export function useIsPartial(): boolean {
  const { link, progress } = useStanding();
  return link.connection !== null && progress.isPartial;
}

export function useLineState(): LineState {
  const { subscribe, get } = useSession().schedule.state;
  return useSyncExternalStore(subscribe, get);
}

export const useToday = (): Day => useSnapshot().today;
export const useReference = (): Records => useSnapshot().reference;
export const useWorker = (): Worker => useReference().get(workerKind, useSession().store.workerId);
export const useOffice = (): Office => useReference().get(officeKind, useSession().store.officeId);
export const useUses = (module: Module): boolean => uses(useOffice(), module);
export const useIsHeadquarters = (): boolean => useSession().store.officeId === HEADQUARTERS;
export const useMay = (permission: Permission): boolean => may(useWorker(), permission);

export function useStandards(): Standards {
  const reference = useReference();
  return useMemo(() => Standards.current(reference), [reference]);
}
