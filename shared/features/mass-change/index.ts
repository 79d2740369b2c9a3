import { applyMassChange } from './apply';
import { resultKind } from './result';
import { massChangeDigest, massChangeInquiry } from './roll';
import { massChangeTasks } from './tasks';

export * from './apply';
export * from './orders';
export * from './reports';
export * from './result';
export * from './roll';
export * from './run';
export { LEFT_BEHIND } from './tasks';

export const massChangeFeature = {
  kinds: [resultKind],
  commands: [applyMassChange],
  digests: [massChangeDigest],
  inquiries: [massChangeInquiry],
  tasks: massChangeTasks,
};
