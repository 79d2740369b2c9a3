import type { Day } from '@shared/kernel/calendar';
import { type Command, defineCommand } from '@shared/kernel/command';
import { countingIds, MemoryOffice } from '@shared/kernel/memory-office';
import { HEADQUARTERS } from '@shared/kernel/scopes';
import { setUpOffice } from './office';
import { ADDRESS } from './office.fixture';

export function openHeadquarters(today: Day): MemoryOffice {
  const newId = countingIds();
  const headquarters = new MemoryOffice({ officeId: HEADQUARTERS, workerId: newId(), today, newId });
  headquarters.must(setUpOffice, {
    office: {
      id: HEADQUARTERS,
      name: 'Sample Headquarters',
      locality: '760',
      address: ADDRESS,
      phone: '8045550100',
    },
    worker: { id: headquarters.workerId, name: 'Hal Sample' },
  });
  return headquarters;
}

/** Runs a statewide command among an office's own records, which leaves them as a sync would. */
export function publishTo<Input, Result, Given>(
  office: MemoryOffice,
  command: Command<Input, Result, Given>,
  given: NoInfer<Given>,
): Result {
  return office.must(defineCommand({ ...command, permission: 'members.view' }), given);
}
