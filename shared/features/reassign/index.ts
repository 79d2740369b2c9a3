import { reassignMember } from './command';

export * from './command';
export * from './last-names';
export * from './plan';

export const reassignFeature = { kinds: [], commands: [reassignMember] };
