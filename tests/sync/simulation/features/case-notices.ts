import { noticeHoldKind } from '@shared/features/case-notices';
import { actionKind, untoldActions } from '@shared/features/cases';
import type { Moves, Scene } from '../features';

const untold = ({ records }: Scene) => ({ actionIds: [untoldActions(records).at(-1)?.id] });

export const moves: Moves = {
  'ssi.recordListing': ({ today }) => ({ listed: today, code: 'C01', medicaidFrom: '2026-07' }),
  'changes.close': () => ({ program: 'wv-medicaid', reason: 'request' }),
  'caseNotices.hold': (scene) => ({ ...untold(scene), reason: 'Waiting for a call.' }),
  'caseNotices.liftHold': ({ any }) => ({ holdId: any(noticeHoldKind) }),
  'caseNotices.edit': (scene) => ({ ...untold(scene), addition: scene.dice.pick(['Call me.', 'Come by.']) }),
  'caseNotices.markWrittenByHand': (scene) => ({
    ...untold(scene),
    mailed: untoldActions(scene.records).at(-1)?.day,
    comment: 'On file.',
  }),
  'caseNotices.unmarkWrittenByHand': ({ records }) => ({
    actionId: records.all(actionKind).find(({ toldByHand }) => toldByHand)?.id,
  }),
};
