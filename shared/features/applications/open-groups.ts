import { type CoverageGroup, getProgram } from '@shared/kernel/packs';
import { type DatedApplication, isPresumptive } from './application';
import { applicationRules } from './pack-rules';

/** An application that needs no proof can lead only to the groups that it was made for. */
export function groupsOpenTo(application: DatedApplication): CoverageGroup[] {
  const { program, source, applied } = application;
  const only = source === 'sdx' ? applicationRules(program, applied).ssiGroups : [];
  return getProgram(program).groups.filter(
    (group) =>
      group.isPresumptive === isPresumptive(application) && (only.length === 0 || only.includes(group.id)),
  );
}
