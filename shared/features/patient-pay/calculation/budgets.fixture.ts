import fc from 'fast-check';
import { Budget } from './budget';
import { HomeGround, INCOME_KINDS, RELATIONS } from './facts';

const upTo = (dollars: number) => fc.integer({ min: 0, max: dollars * 100 });
const often = (dollars: number) => fc.oneof(fc.constant(0), upTo(dollars));
const few = <Each>(each: fc.Arbitrary<Each>) => fc.array(each, { maxLength: 2 });
const keyOf = (table: object) => fc.constantFrom(...Object.keys(table));

const married = fc.record({
  spouse: fc.record({
    income: upTo(4000),
    rent: often(2500),
    taxes: often(300),
    paysUtilities: fc.boolean(),
    householdSize: fc.integer({ min: 1, max: 5 }),
    handedOver: fc.option(upTo(1500), { freq: 2 }),
    livesElsewhere: fc.boolean(),
  }),
  family: few(fc.record({ relation: keyOf(RELATIONS), income: upTo(3000), isTaxDependent: fc.boolean() })),
});

const single = fc.record({
  childHomes: few(
    fc.record({
      locality: fc.constantFrom('001', '770', null),
      children: fc.array(fc.record({ income: often(400) }), { minLength: 1, maxLength: 9 }),
    }),
  ),
});

const premium = fc.record({
  kind: fc.constantFrom('medicareB', 'health', 'partD', 'longTermCare'),
  amount: upTo(400),
  months: fc.constantFrom(1, 1, 3, 12),
});

const rate = fc.oneof(
  fc.constant({}),
  fc.record({ medicaidRate: upTo(9000), medicallyNeedy: fc.boolean() }),
  fc.record({ dailyRate: upTo(300), medicallyNeedy: fc.boolean() }),
);

const own = fc.record({
  ssa: upTo(4000),
  ssi: often(900),
  otherIncome: few(fc.record({ kind: keyOf(INCOME_KINDS), amount: upTo(1500), isMnExempt: fc.boolean() })),
  veteran: fc.constantFrom('alone', 'withDependents'),
  jobs: few(fc.record({ amount: upTo(700) })),
  therapeuticWork: fc.boolean(),
  hoursPerWeek: fc.integer({ min: 0, max: 30 }),
  guardianFee: fc.option(upTo(200), { freq: 2 }),
  premiums: few(premium),
  nonCoveredMedical: often(200),
  keepsHome: fc.option(fc.constantFrom(...HomeGround.options), { freq: 2 }),
});

/** Any budget that can be worked out for August 2026. */
export const anyBudget = fc
  .tuple(fc.constantFrom('NF', 'NF', 'CBC', 'PACE'), own, fc.oneof(single, married), rate)
  .map(([setting, ...parts]) => Budget.parse(Object.assign({ setting }, ...parts)));

export const anyBills = few(fc.integer({ min: 1, max: 400_000 }));
