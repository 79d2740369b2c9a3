import type { FormLetter } from '@shared/features/form-letters';
import type { ReactElement } from 'react';
import { Tag } from '../../components/tone';

export const LetterTags = ({
  letter: { latest, isRetired, rivals },
}: {
  letter: FormLetter;
}): ReactElement => (
  <>
    {latest.isStatewide && <Tag>Statewide</Tag>} {isRetired && <Tag>Retired</Tag>}{' '}
    {rivals.length > 0 && <Tag tone="caution">Compare versions</Tag>}
  </>
);
