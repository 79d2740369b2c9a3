export * from './in-force';
export * from './tables';

export const noticeRulesFeature = { kinds: [], commands: [] };
