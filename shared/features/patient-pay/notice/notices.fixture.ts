import type { Letter } from '../../letters';
import { changeProvider, discharge, receiveLumpSum, recordDeath } from '..';
import { addressOn, budget, Casework, cents, KINDLY, MAPLE, type Opening, WAIVER } from '../casework.fixture';

const SINCE = '2026-01-01';
const AUGUST = { today: '2026-08-03', since: '2026-08-01' };

const FAMILY = {
  spouse: { name: 'Ben Sample', address: addressOn('14 Example Lane') },
  representative: { name: 'Cora Sample', effective: SINCE, address: addressOn('9 Example Court') },
};

function after(work: Casework, act: (work: Casework) => unknown): Letter[] {
  act(work);
  return work.mail();
}

type Member = Opening['member'];

const inFacility = (today: string, member: Member): Casework =>
  Casework.notified(SINCE, { ssa: 940 }, { member }).on(today);

const inWaiverIn2012 = (facts: { ssa: number; nonCoveredMedical?: number }, member: Member): Casework =>
  Casework.notified('2012-01-01', { setting: 'CBC', ...facts }, { care: WAIVER, member }).on('2012-05-29');

/** The letters of each kind of news that the notice carries. */
export const noticesFor = (member: Member) =>
  ({
    first: () =>
      after(new Casework({ ...AUGUST, member }), (work) =>
        work.set(AUGUST.since, { ssa: 1200, otherUnearned: 310.55 }),
      ),
    increase: () =>
      after(inFacility('2026-08-20', member), (work) => work.change('2026-08-18', { ssa: 1140 })),
    credit: () => after(inFacility('2026-10-05', member), (work) => work.change('2026-07-20', { ssa: 540 })),
    underpayment: () =>
      after(inWaiverIn2012({ ssa: 782, nonCoveredMedical: 249 }, member), (work) =>
        work.must(changeProvider, {
          admitted: '2012-03-19',
          providerId: MAPLE,
          code: '1',
          budget: budget({ ssa: 782, nonCoveredMedical: 249 }),
        }),
      ),
    split: () =>
      after(inWaiverIn2012({ ssa: 1363 }, member), (work) =>
        work.must(changeProvider, {
          admitted: '2012-03-16',
          providerId: KINDLY,
          code: '9',
          formerCharges: cents(100),
        }),
      ),
    medicallyNeedy: () =>
      after(new Casework({ ...AUGUST, aidCategory: '018', member }), (work) =>
        work.set(AUGUST.since, {
          otherUnearned: 4200,
          medicallyNeedy: true,
          nonCoveredMedical: 1050,
          medicaidRate: 8060,
        }),
      ),
    guardianAndEarnings: () =>
      after(new Casework({ ...AUGUST, member }), (work) =>
        work.set(AUGUST.since, { ssa: 1310, earned: 241.35, therapeuticWork: true, guardianFee: 100 }),
      ),
    family: () =>
      after(new Casework({ ...AUGUST, member: { ...member, ...FAMILY } }), (work) =>
        work.set(AUGUST.since, { ssa: 2950, spousalAllowance: 2210.9, familyAllowance: 668.33 }),
      ),
    marriedWithBill: () =>
      after(new Casework({ ...AUGUST, member: { ...member, ...FAMILY } }), (work) =>
        work.set(
          AUGUST.since,
          {
            ssa: 2400,
            otherIncome: [{ kind: 'pension', amount: 600 }],
            spouse: { income: 2600, rent: 2100, paysUtilities: true },
            premiums: [{ kind: 'medicareB', amount: 202.9 }],
          },
          {
            newBills: [
              { kind: 'old', description: 'Example Hospital', amount: cents(2000), isDocumented: true },
            ],
          },
        ),
      ),
    lumpSum: () =>
      after(inFacility('2026-08-20', member), (work) =>
        work.must(receiveLumpSum, {
          received: '2026-08-11',
          amount: cents(2000),
          rate: { dailyRate: cents(260) },
        }),
      ),
    override: () =>
      after(inFacility('2026-08-20', member), (work) =>
        work.set(
          '2026-09-01',
          { ssa: 940 },
          { reason: 'OT', override: cents(750), comment: 'The hearing officer set this amount.' },
        ),
      ),
    discharge: () =>
      after(inFacility('2026-08-20', member), (work) => work.must(discharge, { date: '2026-08-14' })),
    death: () =>
      after(inFacility('2026-08-20', member), (work) => work.must(recordDeath, { date: '2026-08-14' })),
  }) satisfies Record<string, () => Letter[]>;

export const NOTICES = noticesFor({});
