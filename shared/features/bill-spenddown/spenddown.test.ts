import { monthOf } from '@shared/kernel/calendar';
import { Standards } from '@shared/kernel/standards';
import { renderPdf } from '@shared/letters/render-pdf';
import { describe, expect, it } from 'vitest';
import { readPdf } from '../../../tests/support/pdf';
import { applicationsOf, putApproval, putChecklist, registerApplication } from '../applications';
import { arrangeBudget } from '../budgets/budgets.fixture';
import { coverageKind, coveragesOf } from '../cases';
import { TrialCase } from '../cases/cases.fixture';
import { commentKind, eligibilityOf } from '../members';
import { refused, warned } from '../office.fixture';
import { cellsUnder, runReport } from '../reports.fixture';
import {
  approveSpenddown,
  billSpenddownsOf,
  changeSpenddownAmount,
  correctMedicalBill,
  decideRepayment,
  denySpenddown,
  enterBills,
  ledgerOf,
  moveStartLater,
  renewPeriod,
  reviewSpenddown,
  spenddownStatus,
  startSpenddown,
  voidMedicalBill,
  voidRepayment,
  voidSpenddown,
} from '.';
import { billsUsedReport, repaymentsReport, spenddownCasesReport } from './reports';
import { billSpenddownTasks } from './tasks';

const GROUP = 'wv-ssi-needy';

class Household extends TrialCase {
  application;
  id: string;

  constructor(applied = '2026-03-20', member = {}, hasChild = false) {
    super(applied, member);
    this.apply(hasChild ? { personIds: [this.headId, this.add('Bo', 'child', '2020-02-02').id] } : {});
  }

  apply(more = {}) {
    const program = 'wv-medicaid';
    this.application = this.arrange((draft, context) => {
      const made = registerApplication(
        { program, source: 'in-person', applied: context.today, ...more },
        draft,
        context,
      );
      const items = [{ item: 'identity', personId: this.headId, status: 'received' }];
      putChecklist({ ownerId: made.id, program, items }, draft, context);
      return made;
    });
    return this;
  }

  terms(more = {}) {
    const { id: applicationId, applied } = this.application;
    return {
      applicationId,
      group: GROUP,
      personIds: [this.headId],
      firstMonth: monthOf(applied),
      months: 6,
      amount: 90_000,
      ...more,
    };
  }

  start(more = {}) {
    this.id = this.must(startSpenddown, this.terms(more)).id;
    return this;
  }

  given(serviceDate, dollars, more = {}) {
    return {
      patientId: this.headId,
      provider: 'Sample Clinic',
      serviceDate,
      amount: dollars * 100,
      isVerified: true,
      ...more,
    };
  }

  bill(serviceDate, dollars, more = {}) {
    return this.must(enterBills, {
      received: this.office.today,
      bills: [this.given(serviceDate, dollars, more)],
    })[0];
  }

  correct({ entered, place, isVoid, ...bill }, changes) {
    this.must(correctMedicalBill, { ...bill, unpaid: null, ...changes });
  }

  approve() {
    return this.must(approveSpenddown, { id: this.id }).met;
  }

  get spenddown() {
    return billSpenddownsOf(this.records).find(({ id }) => id === this.id);
  }

  get ledger() {
    return ledgerOf(this.spenddown, this.records);
  }

  get status() {
    return spenddownStatus(this.spenddown, this.records, this.office.today);
  }

  get covered() {
    return coveragesOf(this.records).map(({ begin, end }) => [begin, end]);
  }

  get decided() {
    return applicationsOf(this.records).map(({ status }) => status);
  }

  get tasks() {
    const { today } = this.office;
    return billSpenddownTasks(this.records, { month: monthOf(today), standards: Standards.shipped })
      .filter(({ from = today }) => from <= today)
      .map(({ rule, due }) => [rule, due]);
  }

  async onPaper() {
    const [{ copies }] = this.mail();
    const { bytes } = await renderPdf(copies[0]);
    return (await readPdf(bytes)).map(({ text }) => text).join(' ');
  }
}

/** Example 4, approved on April 16. */
function example4(member = {}) {
  const home = new Household('2026-03-20', member).start().on('2026-04-16');
  home.bill('2026-01-15', 200, { unpaid: 0 });
  const march = home.bill('2026-03-10', 432);
  const april = home.bill('2026-04-14', 617, { provider: 'Example Hospital' });
  return { home, march, april, met: home.approve() };
}

it('example 1, CW-24, SD_ENTER: unmet on November 6, and met and approved in time on day 29', () => {
  const home = new Household('1995-10-10').start();
  expect(home.spenddown.clock).toMatchObject({ rule: 'sd_enter', due: '1995-11-09' });
  home.on('1995-11-06').bill('1995-10-12', 432);
  expect([home.ledger.balance, home.tasks, refused(home.run(approveSpenddown, { id: home.id }))]).toEqual([
    46_800,
    [],
    ['CW-19'],
  ]);
  home.on('1995-11-08').must(enterBills, { received: '1995-11-07', bills: [home.given('1995-10-30', 617)] });
  expect(home.tasks).toEqual([['CW-19', '1995-11-09']]);
  home.approve();
  expect([home.status, home.decided, home.tasks]).toEqual(['met', ['approved'], []]);
  const comments = home.records
    .all(commentKind)
    .map(({ occurred, day, text }) => `${occurred ?? day} ${text}`);
  expect(comments).toEqual(
    expect.arrayContaining([
      '1995-11-06 Received and entered 1 medical bill for $432.00.',
      '1995-11-07 Received 1 medical bill for $617.00.',
      '1995-11-08 Entered 1 medical bill for $617.00.',
      expect.stringContaining('Decided on day 29, in time.'),
    ]),
  );
});

it('example 4, CW-18, CW-19: met on April 14 with a share of $468, and the notice says so', async () => {
  const { home, met } = example4();
  expect(home.ledger.lines.map(({ balance }) => balance)).toEqual([90_000, 46_800, 0]);
  expect(met).toMatchObject({ on: '2026-04-14', share: 46_800 });
  expect(eligibilityOf(home.records)).toMatchObject([
    { aidCategory: '810', begin: '2026-04-14', end: '2026-08-31' },
  ]);
  const text = await home.onPaper();
  for (const words of [
    'Medicaid starts on April 14, 2026',
    'Sample Clinic, March 10, 2026: $432.00',
    'Example Hospital, April 14, 2026: $468.00 of a bill for $617.00',
    'Your share of the bills for April 14, 2026 is $468.00',
    'August 31, 2026',
    '42 CFR 435.831',
  ])
    expect(text).toContain(words);
  expect(text).not.toMatch(/January 15|you must show/);
});

it.each(['2026-05-04', '2026-10-05'])(
  'example 5, CW-20: a bill that comes on %s moves the start back to March 25',
  async (day) => {
    const { home } = example4();
    home.mail();
    home.on(day).bill('2026-03-25', 500, { provider: 'Specimen Imaging' });
    expect([home.spenddown.met.share, home.covered]).toEqual([46_800, [['2026-03-25', '2026-08-31']]]);
    expect(home.ledger.lines.at(-1)).toMatchObject({ used: 0, leftOut: ['notNeeded'] });
    const [replaced, standing] = home.records.all(coverageKind);
    expect(replaced).toMatchObject({ begin: '2026-04-14', replacedBy: standing.id });
    const text = await home.onPaper();
    expect(text).toMatch(
      /Corrected notice: your Medicaid starts on March 25, 2026.*Specimen Imaging, March 25, 2026: \$468\.00/,
    );
    expect(text).not.toContain('Example Hospital');
    const report = runReport(billsUsedReport, home.office);
    expect(cellsUnder(report, 'Service', 'Used')).toEqual([
      ['2026-03-10', 43_200],
      ['2026-03-25', 46_800],
    ]);
    expect(report.rows[0].group).toMatch(/met 03\/25\/2026 · corrected/);
  },
);

it('writes its notices in Spanish', async () => {
  expect(await example4({ language: 'Spanish' }).home.onPaper()).toContain(
    'Su parte de las facturas del 14 de abril de 2026 es $468.00',
  );
});

describe('CW-17: starting one', () => {
  it.each([
    [{ group: 'wv-afdc' }, 'CW-17 group'],
    [{ group: 'wv-ga' }, 'CW-17 group'],
    [{ group: 'ca-needy' }, 'CW-17 group'],
    [{ months: 7 }, 'CW-17 months'],
    [{ firstMonth: '2025-11' }, 'CW-17 firstMonth'],
    [{ amount: 0 }, 'INPUT amount'],
  ])('refuses %o', (more, refusal) => {
    const home = new Household();
    expect(refused(home.run(startSpenddown, home.terms(more)))).toEqual([refusal]);
  });

  it('BT-31: takes the excess of a budget for the same group and period, and tells the household', async () => {
    const home = new Household();
    const budgetOf = (more) =>
      arrangeBudget(home, { group: GROUP, month: '2026-03', months: 6, excess: 123_456, ...more }).id;
    for (const more of [{ months: 1 }, { excess: 0 }, { group: 'wv-afdc-needy' }])
      expect(refused(home.run(startSpenddown, home.terms({ budgetId: budgetOf(more) })))).toEqual([
        'CW-17 budgetId',
      ]);
    const budgetId = budgetOf({});
    expect(home.start({ budgetId }).spenddown.amount).toBe(123_456);
    expect(await home.onPaper()).toContain('To get Medicaid, you must show $1,234.56 in medical bills');
    home.bill('2026-03-02', 2000);
    home.approve();
    expect(coveragesOf(home.records)).toMatchObject([{ budgetId }]);
  });

  it('refuses months that overlap, until the first is void, whose notice then never goes', () => {
    const home = new Household().start();
    const prior = home.terms({ firstMonth: '2026-01', months: 3 });
    expect(refused(home.run(startSpenddown, prior))).toEqual(['CW-17 firstMonth']);
    home.must(voidSpenddown, { id: home.id, reason: 'Wrong months.' });
    expect([home.mail(), warned(home.run(startSpenddown, prior))]).toEqual([[], ['CW-17 months']]);
  });
});

it('CW-18: refuses a bill that cannot be, and doubts one that is entered twice', () => {
  const home = new Household().start();
  const enter = (more) =>
    home.run(enterBills, { received: '2026-03-20', bills: [home.given('2026-03-02', 100, more)] });
  expect(
    [
      { serviceDate: '2026-03-21' },
      { thirdParty: 10_001 },
      { thirdParty: 1, unpaid: 10_000 },
      { paidOn: '2026-03-01' },
    ].flatMap((more) => refused(enter(more))),
  ).toEqual(['serviceDate', 'thirdParty', 'unpaid', 'paidOn'].map((field) => `CW-18 bills.0.${field}`));
  expect([warned(enter({})), warned(enter({ provider: 'SAMPLE clinic' }))]).toEqual([
    [],
    ['CW-18 bills.0.amount'],
  ]);
});

it('CW-18: the next period gets only what the first left of an old bill', () => {
  const home = new Household().start();
  home.bill('2025-06-01', 1500);
  expect(home.approve()).toMatchObject({ on: '2026-03-01', share: 0 });
  home.on('2026-09-02').apply().start().bill('2026-05-05', 700);
  expect(home.ledger).toMatchObject({
    applied: 60_000,
    lines: [{ leftOut: ['usedBefore'] }, { leftOut: ['covered'] }],
  });
});

describe('CW-20: a worse result is never automatic', () => {
  const review = (home, choice, more = {}) =>
    home.run(reviewSpenddown, { id: home.id, choice, reason: 'Medicare paid it.', ...more });

  it('a later start waits for its advance notice', async () => {
    const { home, april } = example4();
    home.mail();
    home.on('2026-05-04').bill('2026-05-01', 300);
    home.correct(april, { thirdParty: 40_000 });
    expect([home.covered, home.tasks, home.mail()]).toEqual([
      [['2026-04-14', '2026-08-31']],
      [['CW-20', null]],
      [],
    ]);
    review(home, 'correct');
    expect(await home.onPaper()).toMatch(
      /change your spenddown on June 1, 2026.*on May 1, 2026.*is \$251\.00.*Medicare paid it.*Appeal by May 31/,
    );
    expect([home.tasks, refused(home.on('2026-05-31').run(moveStartLater, { id: home.id }))]).toEqual([
      [],
      ['CW-37'],
    ]);
    expect(home.on('2026-06-01').tasks).toEqual([['CW-20', '2026-06-01']]);
    home.must(moveStartLater, { id: home.id });
    expect([home.covered, home.tasks]).toEqual([[['2026-05-01', '2026-08-31']], []]);
  });

  it('CW-40: one that is no longer met ends with notice, and another bill calls that off', async () => {
    const { home, march } = example4();
    home.mail();
    home.on('2026-05-04').must(voidMedicalBill, { id: march.id, reason: "Another person's." });
    expect(refused(review(home, 'correct'))).toEqual(['CW-40 hasTestedOthers']);
    review(home, 'correct', { hasTestedOthers: true });
    expect(home.covered).toEqual([['2026-04-14', '2026-05-31']]);
    expect(await home.onPaper()).toMatch(/Your Medicaid ends on May 31, 2026.*\$283\.00 too little/);
    home.bill('2026-03-11', 500);
    expect([home.covered, home.tasks]).toEqual([[['2026-04-14', '2026-08-31']], []]);
    expect(await home.onPaper()).toMatch(/Corrected notice.*August 31, 2026.*is \$400\.00/);
  });

  it('the decision can stand, and must once the period is over', () => {
    const { home } = example4();
    home.mail();
    home.on('2026-09-08').must(changeSpenddownAmount, { id: home.id, amount: 200_000 });
    expect(refused(review(home, 'correct', { hasTestedOthers: true }))).toEqual(['CW-37 choice']);
    review(home, 'stand');
    expect([home.covered, home.tasks, home.mail()]).toEqual([[['2026-04-14', '2026-08-31']], [], []]);
  });

  it('an approval that nobody was told of is simply taken back', async () => {
    const { home, april } = example4();
    home.correct(april, { amount: 6170 });
    review(home, 'correct');
    expect([home.status, home.decided, home.covered, eligibilityOf(home.records)]).toEqual([
      'open',
      ['pending'],
      [],
      [],
    ]);
    expect(await home.onPaper()).not.toContain('You have met');
  });
});

describe('CW-21', () => {
  it('unmet on day 30 is a task and no denial, and bills that come after a denial still meet it', async () => {
    const home = new Household().start();
    home.bill('2026-03-10', 432);
    expect([home.on('2026-04-18').tasks, home.on('2026-04-19').tasks, home.status]).toEqual([
      [],
      [['CW-21', '2026-04-19']],
      'open',
    ]);
    expect(refused(home.run(denySpenddown, { id: home.id }))).toEqual(['CW-10 otherGroups']);
    home.must(denySpenddown, { id: home.id, otherGroups: 'income' });
    expect([home.status, home.decided, home.tasks]).toEqual(['denied', ['denied'], []]);
    expect(await home.onPaper()).toMatch(
      /Medicaid is denied from March 1.*come to \$432\.00, which is \$468\.00 too little/,
    );
    home.on('2026-06-10').bill('2026-06-02', 617);
    expect(home.tasks).toEqual([['CW-20', null]]);
    home.approve();
    expect([home.decided, home.covered]).toEqual([['approved'], [['2026-06-02', '2026-08-31']]]);
  });

  it('an unmet prior period is denied by itself, and leaves the application pending', () => {
    const home = new Household().start({ firstMonth: '2025-12', months: 3 });
    home.must(denySpenddown, { id: home.id });
    expect([home.status, home.decided, home.mail().length]).toEqual(['denied', ['pending'], 1]);
  });

  it('a met one ends with its period, with a reminder in the last month', () => {
    const { home } = example4();
    expect([home.on('2026-07-31').tasks, home.on('2026-08-01').tasks]).toEqual([
      [],
      [['CW-21', '2026-08-31']],
    ]);
    expect(refused(home.run(renewPeriod, {}))).toEqual(['CW-21']);
    expect([home.on('2026-09-01').status, home.tasks]).toEqual(['ended', []]);
  });

  it('medically needy coverage with no spenddown ends unless it is redetermined in month six', async () => {
    const home = new Household();
    const grants = [{ personId: home.headId, group: GROUP, begin: '2026-03-01' }];
    home.arrange((draft, context) => putApproval(home.application, { grants }, draft, context));
    home.mail();
    expect([home.covered, refused(home.on('2026-07-31').run(renewPeriod, {}))]).toEqual([
      [['2026-03-01', '2026-08-31']],
      ['CW-21'],
    ]);
    expect(refused(home.on('2026-09-01').run(renewPeriod, {}))).toEqual(['CW-21']);
    expect(home.on('2026-08-03').tasks).toEqual([['CW-21', '2026-08-31']]);
    home.must(renewPeriod, {});
    expect([home.covered[1], home.tasks]).toEqual([['2026-09-01', '2027-02-28'], []]);
    expect(await home.onPaper()).toMatch(/Your Medicaid continues.*February 28, 2027/);
  });
});

it('leaves the application pending for those whom the spenddown is not for', () => {
  const home = new Household('2026-03-20', {}, true).start();
  home.bill('2026-03-05', 900, { patientId: home.application.personIds[1] });
  home.approve();
  expect([home.decided, coveragesOf(home.records).map(({ personId }) => personId)]).toEqual([
    ['pending'],
    [home.headId],
  ]);
});

it('CW-22: repays covered services in full, and lists the marked invoices for headquarters', async () => {
  const home = new Household().on('2026-05-20');
  const invoices = [
    { provider: 'Sample Pharmacy', serviceDate: '2026-04-25', paid: 31_250, isCovered: true },
    { provider: 'Example Spa', serviceDate: '2026-04-26', paid: 9000, isCovered: false },
  ];
  const given = { applicationId: home.application.id, cause: 'delay', invoices };
  expect(refused(home.run(decideRepayment, { ...given, invoices: invoices.slice(1) }))).toEqual(['CW-22']);
  home.must(decideRepayment, given);
  expect(await home.onPaper()).toMatch(/pay you back \$312\.50.*we were late.*cannot pay back \$90\.00/);
  const again = home.run(decideRepayment, { ...given, cause: 'denial' });
  expect(warned(again)).toEqual(['CW-22 cause', 'CW-22 invoices.0.serviceDate']);
  home.must(voidRepayment, { id: again.result.id, reason: 'Twice.' });
  expect([home.mail(), cellsUnder(runReport(repaymentsReport, home.office), 'Covered', 'To repay')]).toEqual([
    [],
    [
      ['Yes', 31_250],
      ['No', 0],
    ],
  ]);
});

it('the report "Spenddown cases" gives each period with its balance, by its end', () => {
  const { home } = example4();
  home.start({ firstMonth: '2025-12', months: 3, amount: 45_000 });
  const rowsIn = (through) =>
    cellsUnder(
      runReport(spenddownCasesReport, home.office, { through }),
      'Period',
      'Amount',
      'Applied',
      'Balance',
      'Met on',
    );
  expect(rowsIn('2026-04-30')).toEqual([
    ['12/01/2025 – 02/28/2026', 45_000, 20_000, 25_000, null],
    ['03/01/2026 – 08/31/2026', 90_000, 90_000, 0, '2026-04-14'],
  ]);
  expect(rowsIn('2026-09-30')).toHaveLength(1);
});
