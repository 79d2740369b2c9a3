import { formVersionKind } from '@shared/kernel/form-versions';
import { publishTransmittal } from './publish';
import { versionReviewKind } from './review';
import { transmittalKind } from './transmittal';

export * from './as-of';
export * from './review';
export * from './transmittal';
export { publishTransmittal };

export const manualFeature = {
  module: 'cases' as const,
  kinds: [transmittalKind, formVersionKind, versionReviewKind],
  commands: [publishTransmittal],
};
