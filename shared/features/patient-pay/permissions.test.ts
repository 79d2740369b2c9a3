import { may } from '@shared/kernel/roles';
import { expect, it } from 'vitest';
import { noticeOfObligation, patientPayFeature } from '.';

// That each command holds to its permission is tested for the whole catalog.
it.each([...patientPayFeature.commands, noticeOfObligation.issue])(
  '$name is for a worker, and not for a reader',
  ({ permission }) => {
    expect([may({ role: 'worker' }, permission), may({ role: 'read-only' }, permission)]).toEqual([
      true,
      false,
    ]);
  },
);
