export { buildSampleCounty, type SampleOptions } from './sample-county';
export { mailDueLetters, openTrialOffice } from './trial-office';
