import { caseNotice } from './letter';

export { caseNotice };

export const caseNoticesFeature = {
  module: 'cases' as const,
  kinds: [],
  commands: [],
  letters: [caseNotice],
};
