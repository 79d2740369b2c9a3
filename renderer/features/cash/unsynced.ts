import { actionKind, coverageKind } from '@shared/features/cases';
import { CASH, PAYING_PROGRAMS } from '@shared/features/cash';
import { changeKind } from '@shared/features/changes';
import { addMonths, type Day, dayInWords } from '@shared/kernel/calendar';
import { cutoffOf, monthAfterCutoff } from '@shared/kernel/deadlines';
import type { LogEntry } from '@shared/kernel/log-entry';
import { officeKind } from '@shared/kernel/office';
import { getProgram, uses } from '@shared/kernel/packs';
import { Standards } from '@shared/kernel/standards';
import { plural } from '@shared/kernel/text';
import { addWorkingDays } from '@shared/kernel/working-days';
import { z } from 'zod';
import type { AgendaRow } from '../../components/screens';
import type { Snapshot, Store } from '../../store';

const { pack } = getProgram(CASH);

const OfProgram = z.object({ program: z.enum(PAYING_PROGRAMS) });
const OfChange = z.object({ effects: z.array(z.unknown()) });
const KINDS = [actionKind.name, coverageKind.name, changeKind.name];

const isPaying = (data: unknown): boolean =>
  OfProgram.safeParse(data).success || (OfChange.safeParse(data).data?.effects.some(isPaying) ?? false);

/** A closure or a change of address is one too, though another feature makes it. */
const isCashAction = ({ name, changes }: LogEntry): boolean =>
  name.startsWith('cash.') ||
  changes.some(({ kind, edits }) => KINDS.includes(kind) && edits.some(({ after }) => isPaying(after)));

/** The cutoff that an action of `day` was in time for. */
const cutoffFor = (day: Day, standards: Standards): Day =>
  cutoffOf(addMonths(monthAfterCutoff(day, pack, standards), -1), pack, standards);

function isNear(day: Day, today: Day, standards: Standards): boolean {
  const cutoff = cutoffFor(day, standards);
  return today >= addWorkingDays(cutoff, -standards.value('cutoff_warning_days', cutoff), pack, standards);
}

type Read = { oldestId: string; count: number; days: Day[] };
const lastReads = new WeakMap<Store, Read>();

/** Changes are confirmed oldest first. While the oldest is the same, only those made since need reading. */
async function daysOfActions(store: Store, oldestId: string, count: number): Promise<Day[]> {
  const last = lastReads.get(store);
  const known = last?.oldestId === oldestId && last.count <= count ? last : { count: 0, days: [] };
  const fresh = count > known.count ? await store.waiting(0, count - known.count) : [];
  const days = [...known.days, ...fresh.filter(isCashAction).map(({ day }) => day)];
  // A save meanwhile has shifted what was read.
  if (store.snapshot().changesWaiting === count) lastReads.set(store, { oldestId, count, days });
  return days;
}

/** CW-4: the work is timely by the day on which it was finalized, but reaches an issuance only through headquarters. */
export async function unsyncedRows(
  { today, reference, changesWaiting }: Snapshot,
  store: Store,
): Promise<AgendaRow[]> {
  const office = reference.find(officeKind, store.officeId);
  const isConnected = store.replica.standing.get().link.connection !== null;
  if (changesWaiting === 0 || !isConnected || !office || !uses(office, 'cash')) return [];
  const standards = Standards.current(reference);
  const [oldest] = await store.waiting(changesWaiting - 1, 1);
  if (!oldest || !isNear(oldest.day, today, standards)) return [];
  const all = await daysOfActions(store, oldest.id, changesWaiting);
  const near = new Set([...new Set(all)].filter((day) => isNear(day, today, standards)));
  const days = all.filter((day) => near.has(day)).sort();
  if (!days[0]) return [];
  const due = cutoffFor(days[0], standards);
  const advice =
    today <= due
      ? `Sync by the cutoff, ${dayInWords(due)}, or next month's benefits go out as before.`
      : `The cutoff was ${dayInWords(due)}. Sync now, and check what was issued.`;
  return [
    {
      id: 'cash-unsynced',
      group: 'Cash actions to sync',
      name: plural(days.length, 'cash action'),
      to: '/sync',
      text: `Finalized here, and not yet at headquarters. ${advice}`,
      due,
    },
  ];
}
