import { ruleChangeKind } from './change';
import { copyMappings, deleteRule, restoreRule, saveRule } from './commands';

export { differences, shownValue } from './change';
export * from './commands';
export * from './faults';
export * from './in-force';
export * from './rows';
export * from './set-up';
export * from './shipped';
export * from './tables';

export const noticeRulesFeature = {
  kinds: [ruleChangeKind],
  commands: [saveRule, deleteRule, restoreRule, copyMappings],
};
