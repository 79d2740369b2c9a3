import { LETTER_TYPES, memberTasks } from '@shared/features';
import { errorReport, excerptOf, readImport, rowsToCorrect } from '@shared/imports';
import { monthOf } from '@shared/kernel/calendar';
import type { MemoryOffice } from '@shared/kernel/memory-office';
import { Standards } from '@shared/kernel/standards';
import { mailDueLetters, openTrialOffice } from '@shared/sample';
import { SAMPLE_COUNTY } from '@shared/sample/profiles';
import { writeCsv } from '@shared/tables';
import { strFromU8, strToU8 } from 'fflate';
import { beforeEach, describe, expect, test } from 'vitest';
import { careOf } from '../level-of-care';
import { colaFile } from '../mass-change';
import { eligibilityOf, getMember } from '../members';
import { hire } from '../office.fixture';
import { activeSegments, changePatientPay } from '../patient-pay';
import { careFile, membersFile, payFile, providersFile } from '.';
import { casesOf, caseWith, load } from './imports.fixture';

const [ADA, BEN] = ['250163451111', '003000001014'];
const [MANOR, HAVEN] = ['1234567893', '1000000004'];
const AT = '12 Example Lane,Sampleton,VA,24000';
const PROVIDERS = `NPI,Name,Type,Address,City,State,ZIP\n${MANOR},Sample Manor,Nursing facility,${AT}\n${HAVEN},Mock Haven,Nursing facility,${AT}`;
const MEMBER_HEADS = 'Medicaid ID,Last,First,DOB,Address,City,State,ZIP,Aid,Begin,End,Worker';
const ada = (rest: string) => `${ADA},Example,Ada,5/4/1936,${AT},${rest}`;
// Ben's ID has lost its zeros.
const ben = (rest: string) => `3000001014,Sample,Ben,11/23/1941,${AT},${rest}`;
const MEMBERS = [
  MEMBER_HEADS,
  ada('12,1/1/2024,12/31/2024'),
  ada('20,1/1/2025,12/31/9999'),
  ben('20,1/1/2025'),
].join('\n');
const care = (...rows: string[]) => ['ID,LOC,Admitted,Discharged,NPI', ...rows].join('\n');
const CARE = care(
  `${ADA},1,1/5/2026,,${MANOR}`,
  `${BEN},1,1/1/2026,3/10/2026,${MANOR}`,
  `${BEN},1,3/11/2026,,${HAVEN}`,
);
const pay = (...rows: string[]) => ['ID,Begin,End,Amount,SSA,PNA', ...rows].join('\n');
const PAY = pay(`${ADA},1/5/2026,5/31/2026,1460,1500,40`, `${ADA},6/1/2026,,1560,1600`);

let office: MemoryOffice;
beforeEach(async () => {
  office = openTrialOffice('2026-08-03');
  await load(office, providersFile, PROVIDERS);
});

const dueFor = (number: string) => {
  const records = caseWith(office, number);
  return LETTER_TYPES.flatMap((type) => type.due(records, Standards.shipped).map(() => type.name));
};
const tasksFor = (number: string) =>
  (
    memberTasks.compute(caseWith(office, number), {
      month: monthOf(office.today),
      standards: Standards.shipped,
    }) ?? []
  ).map(({ rule }) => rule);
const amountsOf = (number: string) =>
  activeSegments(caseWith(office, number)).map(({ begin, amount, terms }) => [
    begin,
    amount / 100,
    terms.override !== null,
  ]);
const like = (pattern: RegExp) => expect.stringMatching(pattern);
const changeCount = () => office.log.flatMap(({ changes }) => changes).length;

describe('members', () => {
  test('a member comes in once, with each period of eligibility', async () => {
    expect(await load(office, membersFile, MEMBERS)).toMatchObject({ read: 3, loaded: 3, faults: [] });
    expect(
      casesOf(office).map((records) => [
        getMember(records).number,
        eligibilityOf(records).map(({ aidCategory, end }) => [aidCategory, end]),
      ]),
    ).toEqual([
      [
        ADA,
        [
          ['012', '2024-12-31'],
          ['020', null],
        ],
      ],
      [BEN, [['020', null]]],
    ]);
  });

  test('a trial says the same as the import, and saves nothing', async () => {
    const before = changeCount();
    const tried = await load(office, membersFile, MEMBERS, { isTrial: true });
    expect(changeCount()).toBe(before);
    expect(await load(office, membersFile, MEMBERS)).toEqual(tried);
  });

  test('rows that overlap or contradict each other are both rejected', async () => {
    const file = [
      MEMBER_HEADS,
      ada('12,1/1/2024,1/31/2025'),
      ada('20,1/1/2025'),
      ben('20,1/1/2024,1/1/2024'),
      ben('20,1/1/2025').replace('Ben', 'Benno'),
    ].join('\n');
    expect(await load(office, membersFile, file)).toMatchObject({
      rejected: 4,
      faults: [
        /^Row 2, column "Begin": This overlaps row 3/,
        /^Row 3.*overlaps row 2/,
        /^Row 4, column "First": Row 5 has the same member ID/,
        /^Row 5/,
      ].map(like),
    });
    expect(casesOf(office)).toEqual([]);
  });

  test('ID-5: what is on file is kept, and another birth date may be another person', async () => {
    await load(office, membersFile, MEMBERS);
    const file = [
      MEMBER_HEADS,
      ada('20,1/1/2025').replace('Ada', 'Adah'),
      ben('20,1/1/2025').replace('1941', '1914'),
    ].join('\n');
    expect((await load(office, membersFile, file)).faults).toEqual(
      [/^~Row 2, column "First".*which was kept/, /^Row 3, column "DOB".*may be someone else/].map(like),
    );
    expect(getMember(caseWith(office, ADA)).firstName).toBe('Ada');
  });

  test('a case goes to the worker of that name, or with a warning to whoever imports', async () => {
    const workerId = hire(office, 'worker');
    const { faults } = await load(
      office,
      membersFile,
      [MEMBER_HEADS, ada('20,1/1/2025,,"WORKER, TRIAL"'), ben('20,1/1/2025,,Nobody')].join('\n'),
    );
    expect(casesOf(office).map((records) => getMember(records).workerId)).toEqual([
      workerId,
      office.workerId,
    ]);
    expect(faults).toEqual([expect.stringMatching(/^~Row 3, column "Worker": No active worker/)]);
  });

  test('a missing column refuses the file, however few its rows, and a faulty row does not', async () => {
    const files = [
      [MEMBER_HEADS.replace('DOB', 'Day'), ada('20,1/1/2025')],
      [MEMBER_HEADS, ada('20,never')],
    ];
    const loads = await Promise.all(files.map((lines) => load(office, membersFile, lines.join('\n'))));
    expect(loads.map(({ reading }) => reading.isRefused)).toEqual([true, undefined]);
  });

  test('a worker who is no supervisor loads nothing', async () => {
    office.workerId = hire(office, 'worker');
    expect(await load(office, membersFile, MEMBERS)).toMatchObject({ loaded: 0, rejected: 3 });
  });

  test('LOC-46: the report names each problem, its totals add up, and the rejected rows load once corrected', async () => {
    const file = [MEMBER_HEADS, ada('20,1/1/2025,,Nobody'), ben('20,2/30/2025').replace('24000', '2')].join(
      '\n',
    );
    const { found, reading, ...tally } = await load(office, membersFile, file);
    const excerpt = await excerptOf(strToU8(file), membersFile, office.today, [2, 3]);
    const report = errorReport(found, tally, excerpt, {
      subtitle: 'members.csv',
      date: office.today,
      keyPlace: 0,
    });
    expect(report.rows.map(({ cells }) => cells.toSpliced(5, 1))).toEqual([
      [2, ADA, 'Worker', 'Nobody', SAMPLE_COUNTY.staff[0], 'Warning'],
      [3, '3000001014', 'Begin', '2/30/2025', null, 'Fatal'],
      [3, '3000001014', 'ZIP', '2', null, 'Fatal'],
    ]);
    expect(report.counts?.map(({ count }) => count)).toEqual([2, 1, 1, 0, 2, 2, 1]);

    const toCorrect = strFromU8(
      writeCsv(rowsToCorrect(found, excerpt, reading.layout.matching, membersFile.columns(office.today))),
    );
    const corrected = toCorrect.replace(',2/30/2025', ',2/28/2025').replace(',VA,2,', ',VA,24000,');
    expect(await load(office, membersFile, corrected)).toMatchObject({
      read: 1,
      loaded: 1,
      faults: [],
      reading: { notes: [] },
    });
  });
});

describe('history', () => {
  beforeEach(async () => {
    await load(office, membersFile, MEMBERS);
    await load(office, careFile, CARE);
  });

  test('loading every file a second time adds nothing', async () => {
    await load(office, payFile, PAY);
    const before = changeCount();
    for (const [kind, file] of [
      [providersFile, PROVIDERS],
      [membersFile, MEMBERS],
      [careFile, CARE],
      [payFile, PAY],
    ]) {
      const { read, bypassed, faults } = await load(office, kind, file);
      expect([bypassed, faults]).toEqual([read, []]);
    }
    expect(changeCount()).toBe(before);
  });

  test('it is approved, calculated and sends no letter, however far back it reaches', async () => {
    expect(await load(office, payFile, PAY)).toMatchObject({ loaded: 2, faults: [] });
    expect(careOf(caseWith(office, BEN)).map(({ status }) => status)).toEqual(['approved', 'approved']);
    expect(amountsOf(ADA)).toEqual([
      ['2026-01-05', 1460, false],
      ['2026-06-01', 1560, false],
    ]);
    expect([dueFor(ADA), dueFor(BEN), tasksFor(ADA)]).toEqual([[], [], ['PP-25']]);
  });

  test('PP-16: the member counts as told, so that an increase waits for its notice, and is not undone by the file', async () => {
    await load(office, payFile, PAY);
    const { today } = office;
    office.must(changePatientPay, {
      memberId: getMember(caseWith(office, ADA)).id,
      reason: 'IN',
      changed: today,
      reported: today,
      budget: { setting: 'NF', ssa: 170_000 },
    });
    expect(amountsOf(ADA).slice(1)).toEqual([
      ['2026-06-01', 1560, false],
      ['2026-09-01', 1660, false],
    ]);
    expect(mailDueLetters(office, getMember(caseWith(office, ADA)).id)).toHaveLength(1);
    expect(await load(office, payFile, PAY)).toMatchObject({ bypassed: 2 });
    expect(dueFor(ADA)).toEqual([]);
  });

  test('PP-4: an amount that we would not have reached is kept to the cent, reported, and left as a task', async () => {
    const { faults } = await load(
      office,
      payFile,
      pay(`${ADA},1/5/2026,5/31/2026,700`, `${ADA},6/1/2026,,1560.01,1600`),
    );
    expect(faults).toEqual(
      [
        /^~Row 2, column "Amount": The row gives no income/,
        /^~Row 3.*the budget gives \$1,560.00 for June 2026/,
      ].map(like),
    );
    expect(amountsOf(ADA)).toEqual([
      ['2026-01-05', 700, true],
      ['2026-06-01', 1560.01, true],
    ]);
    expect(tasksFor(ADA)).toEqual(['PP-4', 'PP-25']);
  });

  test('PP-1: rows that share a month keep their shares, and are checked together', async () => {
    const file = pay(
      `${BEN},3/1/2026,3/10/2026,500,1500`,
      `${BEN},3/11/2026,3/31/2026,960,1500`,
      `${BEN},4/1/2026,,1460,1500`,
    );
    expect(await load(office, payFile, file)).toMatchObject({ loaded: 3, faults: [] });
    expect(amountsOf(BEN)).toEqual([
      ['2026-03-01', 500, false],
      ['2026-03-11', 960, false],
      ['2026-04-01', 1460, false],
    ]);
  });

  test('PP-7, LOC-5: nothing may overlap what is on file', async () => {
    await load(office, payFile, PAY);
    expect((await load(office, payFile, pay(`${ADA},7/1/2026,,900,940`))).faults).toEqual([
      expect.stringMatching(/^Row 2, column "Begin": This overlaps the patient pay that is on file/),
    ]);
    expect((await load(office, careFile, care(`${ADA},2,3/1/2026,,${HAVEN}`))).faults).toEqual([
      expect.stringMatching(/^Row 2, column "Admitted": This overlaps .*Sample Manor/),
    ]);
  });

  test('an unknown member or provider is named, and holds up no other row', async () => {
    const file = care(
      `999100204018,1,1/5/2026,,${MANOR}`,
      `${ADA},2,1/1/2025,1/31/2025,1154378347`,
      `${ADA},2,2/1/2025,2/28/2025,${MANOR}`,
    );
    expect(await load(office, careFile, file)).toMatchObject({
      loaded: 1,
      faults: [/^Row 2, column "ID": No member of this office/, /^Row 3, column "NPI": No provider/].map(
        like,
      ),
    });
  });

  test('LOC-8: care that no eligibility covers waits for approval', async () => {
    const { faults } = await load(office, careFile, care(`${BEN},1,1/1/2020,1/31/2020,${MANOR}`));
    expect(faults).toEqual([expect.stringMatching(/^~Row 2.*waits for approval/)]);
    expect(careOf(caseWith(office, BEN))[0].status).toBe('pending');
  });
});

test('an import that was stopped goes on from where it was', async () => {
  const rows = Array.from({ length: 20 }, (_, place) =>
    ada('20,1/1/2025').replace(ADA, `2501634${10 + place}111`),
  );
  const [file, stopping] = [[MEMBER_HEADS, ...rows].join('\n'), new AbortController()];
  const stopped = await load(office, membersFile, file, {
    signal: stopping.signal,
    onProgress: () => stopping.abort(),
  });
  expect([stopped.loaded, await load(office, membersFile, file)]).toMatchObject([
    7,
    { loaded: 13, bypassed: 7 },
  ]);
});

test('PP-30: neither row of a member who is listed twice in the cost-of-living file is used', async () => {
  const { rows, problems } = await readImport(
    strToU8(`ID,Benefit\n${ADA},900\n${BEN},800\n${ADA},901`),
    colaFile,
    office.today,
  );
  expect([rows.map(({ row }) => row), problems.map(({ row }) => row)]).toEqual([[3], [2, 4]]);
});

test.each([
  ['161', 'Jefferson', '161'],
  ['161', 'Orange County', '137'],
  ['161', '51059', '059'],
  ['54039', 'Jefferson', '54037'],
  ['54039', '59', '54059'],
  ['54039', '760', '54039'],
])(
  'ID-15, ID-16: in the office of %s, the county "%s" is stored as %s',
  async (locality, written, stored) => {
    const own = openTrialOffice('2026-08-03', { ...SAMPLE_COUNTY, locality });
    await load(own, membersFile, `${MEMBER_HEADS},County\n${ada(`20,1/1/2025,,,${written}`)}`);
    expect(getMember(caseWith(own, ADA)).locality).toBe(stored);
  },
);
