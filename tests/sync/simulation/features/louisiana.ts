import { applicationsOf, headOf, isUndecided } from '@shared/features/applications';
import { coverageKind } from '@shared/features/cases';
import { partnerKind } from '@shared/features/qualified-providers';
import type { Moves } from '../features';

const comment = 'A slip.';

export const moves: Moves = {
  'applications.take': ({ any, dice }) => ({
    program: 'la-medicaid',
    applied: dice.pick(['2026-07-06', '2026-08-03']),
    ...(dice.oneIn(2)
      ? { identityProof: 'Passport' }
      : { source: 'presumptive', partnerId: any(partnerKind), hasPregnancyApplication: false }),
  }),
  'applications.approve': ({ records, dice }) => {
    const application = applicationsOf(records).findLast(isUndecided);
    const regular = dice.oneIn(2) ? 'la-family' : null;
    return {
      applicationId: application?.id,
      firstMonth: dice.pick([null, '2026-09']),
      people: [{ personId: headOf(records), group: application?.partnerId ? 'la-presumptive' : regular }],
    };
  },
  'applications.extendPresumptive': ({ any }) => ({ coverageId: any(coverageKind) }),
  'changes.correctStart': ({ any, dice }) => ({
    coverageId: any(coverageKind),
    begin: dice.pick(['2026-06-01', '2026-08-01']),
    comment,
  }),
  'changes.markOpenedInError': ({ any }) => ({ coverageId: any(coverageKind), comment }),
};

export const statewide: Moves = {
  'partners.publish': ({ dice }) => ({
    id: `ffffffff-0000-4000-8000-00000000010${dice.between(1, 3)}`,
    type: 'qualified-provider',
    region: '2',
    name: `Sample Clinic ${dice.between(1, 99)}`,
    address: { line1: '1 Sample Way', city: 'Sampleton', state: 'LA', zip: '70800' },
  }),
};
