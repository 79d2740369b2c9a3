// A case notice that a worker has kept back.
import { editNotice, holdNotice } from '@shared/features/case-notices';
import { close } from '@shared/features/changes';
import type { Story } from './case-plan';
import { openFromList } from './change-stories';

/** She asked to close her case, and may have changed her mind. */
export const noticeOnHold: Story = (plan) => {
  const { memberId, today } = plan;
  openFromList(plan, 41);
  plan.at(today, (office) => {
    const { actionId } = office.must(close, { memberId, program: 'wv-medicaid', reason: 'request' });
    const notice = { memberId, actionIds: [actionId] };
    office.must(editNotice, { ...notice, addition: 'If you change your mind, call me before that day.' });
    office.must(holdNotice, { ...notice, reason: 'Her sister called to say that she may want to stay on.' });
  });
};
