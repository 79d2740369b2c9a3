import { applyMassChange } from './apply';
import { colaFile } from './cola-file';
import { resultKind } from './result';
import { massChangeDigest, massChangeInquiry } from './roll';
import { massChangeTasks } from './tasks';

export * from './apply';
export * from './cola-file';
export * from './orders';
export * from './reports';
export * from './result';
export * from './roll';
export * from './run';

export const massChangeFeature = {
  module: 'long-term-care' as const,
  imports: [colaFile],
  kinds: [resultKind],
  commands: [applyMassChange],
  digests: [massChangeDigest],
  inquiries: [massChangeInquiry],
  tasks: massChangeTasks,
};
