import { versionReview } from '@shared/features';
import { REVIEW_RULE } from '@shared/features/manual';
import { IconBook2 } from '@tabler/icons-react';
import { inModule, type Screens } from '../../components/screens';
import { ManualPage } from './manual-page';
import { ReviewForm } from './review';
import { MANUAL_PATH } from './use-manual';

export const manualScreens: Partial<Screens> = inModule('cases', {
  rail: [{ path: MANUAL_PATH, label: 'Manual', icon: IconBook2 }],
  pages: [{ path: `${MANUAL_PATH}/:pack?/:tab?/:detail?`, Screen: ManualPage }],
  memberForms: [
    {
      path: 'review-version',
      label: 'Record the review',
      permission: versionReview.command.permission,
      Form: ReviewForm,
      resolves: [REVIEW_RULE],
    },
  ],
});
