import { hospitalStayKind } from '@shared/features/level-of-care';
import { addDays } from '@shared/kernel/calendar';
import type { Moves } from '../features';

export const moves: Moves = {
  'care.recordHospitalStay': ({ dice, today }) => ({ begin: addDays(today, -dice.between(1, 8)) }),
  'care.endHospitalStay': ({ any, today }) => ({ id: any(hospitalStayKind), end: today }),
  'care.correctHospitalStay': ({ any }) => ({
    id: any(hospitalStayKind),
    begin: '2026-08-02',
    end: '2026-08-04',
  }),
  'care.voidHospitalStay': ({ any }) => ({ id: any(hospitalStayKind) }),
  'members.cancelEligibility': ({ dice, today }) => ({
    reason: dice.pick(['005', '012']),
    day: today,
    end: '2026-08-31',
    comment: 'Mail came back.',
  }),
  'care.reinstate': ({ dice, today }) => ({
    aidCategory: '020',
    begin: dice.pick(['2026-09-01', '2026-09-15']),
    day: today,
  }),
  'care.reviewReinstatement': ({ dice }) => ({
    decision: dice.pick(['restore', 'leave']),
    comment: 'Asked.',
  }),
  'patientPay.fitToCare': () => ({}),
};
