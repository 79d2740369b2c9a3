import { plural } from '@shared/kernel/text';
import type { ReactElement } from 'react';
import { useIsPartial, useStanding } from './session';
import { Callout } from './tone';

const TOLERATED_MINUTES = 60;

/** SYN-7: a letter takes its date, and its deadlines, from this computer's clock. */
function ClockWarning(): ReactElement | null {
  const { minutesOff, lastSyncAt } = useStanding().progress;
  const isSetBack =
    lastSyncAt !== null &&
    Date.parse(lastSyncAt) - Date.now() > (TOLERATED_MINUTES + Math.max(0, minutesOff)) * 60_000;
  const hours = Math.round(Math.abs(minutesOff) / 60);
  if (Math.abs(minutesOff) < TOLERATED_MINUTES && !isSetBack) return null;
  const span = hours < 48 ? plural(hours, 'hour') : plural(Math.round(hours / 24), 'day');
  return (
    <Callout tone="problem">
      {isSetBack
        ? "This computer's clock shows an earlier time than it did at the last sync."
        : `At the last sync, this computer's clock was ${span} ${minutesOff > 0 ? 'ahead of' : 'behind'} headquarters'.`}{' '}
      Correct it before you issue a letter or save a change, because both take their date from it.
    </Callout>
  );
}

/** What could make a letter from this workstation wrong. */
export function WorkstationWarnings(): ReactElement {
  return (
    <>
      {useIsPartial() && (
        <Callout tone="caution">
          This workstation does not hold all of the office's records yet. Members may be missing, and an
          amount may have been changed by a colleague.
        </Callout>
      )}
      <ClockWarning />
    </>
  );
}
