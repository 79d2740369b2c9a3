export { providerTypeOf } from './intake';
export { madeUpMemberNumber } from './people';
export { buildSampleCounty, type SampleOptions } from './sample-county';
export { buildSampleState } from './sample-state';
export { mailDueLetters, openTrialOffice, tryMailing } from './trial-office';
