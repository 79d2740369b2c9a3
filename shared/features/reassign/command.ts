import { type Worker, workerKind } from '@shared/kernel/office';
import { Id } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { may } from '@shared/kernel/roles';
import { z } from 'zod';
import { defineMemberCommand, getMember, memberKind } from '../members';

export const takesCases = (worker: Worker): boolean => worker.active && may(worker, 'members.write');

export const reassignMember = defineMemberCommand({
  name: 'members.reassign',
  title: 'Reassigned',
  permission: 'members.reassign',
  input: z.strictObject({ memberId: Id, workerId: Id }),
  decide({ workerId }, draft) {
    const about = { rule: INPUT_RULE, field: 'workerId' };
    const [member, worker] = [getMember(draft), draft.find(workerKind, workerId)];
    if (!worker || !takesCases(worker))
      refuse({ ...about, message: 'Choose an active worker or supervisor of this office.' });
    refuseIf(member.workerId === workerId, { ...about, message: 'This worker has the case already.' });
    // Not through `putMember`: a fault in some other particular must not keep a case with a worker who has left.
    draft.put(memberKind, { ...member, workerId });
  },
});
