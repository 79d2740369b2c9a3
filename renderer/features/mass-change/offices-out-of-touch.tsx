import { daysBetween, localDay } from '@shared/kernel/calendar';
import { HEADQUARTERS } from '@shared/kernel/scopes';
import { listInWords } from '@shared/kernel/text';
import { type DeviceRow, listOffices } from '@shared/sync/administration';
import type { ReactElement } from 'react';
import { useToday } from '../../components/session';
import { Callout } from '../../components/tone';
import { Asked } from '../headquarters';

/** A weekend without a sync is no sign of trouble. */
const QUIET_DAYS = 3;

/** Headquarters works on what the offices have sent, and their notices wait for their next sync. */
export function OfficesOutOfTouch(): ReactElement {
  const today = useToday();
  const isInTouch = ({ status, lastSyncAt, waiting }: DeviceRow): boolean =>
    status === 'active' &&
    waiting === 0 &&
    lastSyncAt !== null &&
    daysBetween(localDay(new Date(lastSyncAt)), today) <= QUIET_DAYS;
  return (
    <Asked endpoint={listOffices} input={{}}>
      {({ offices, devices }) => {
        const names = offices
          .filter(
            ({ id }) =>
              id !== HEADQUARTERS && !devices.some((each) => each.officeId === id && isInTouch(each)),
          )
          .flatMap(({ name }) => name ?? []);
        return (
          names.length > 0 && (
            <Callout tone="caution">
              Not up to date here: {listInWords(names)}. A change that they have made to one of these members
              and not yet sent will come back to them as a conflict.
            </Callout>
          )
        );
      }}
    </Asked>
  );
}
