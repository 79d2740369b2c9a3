import { expect, it } from 'vitest';
import { careOf } from '../level-of-care';
import { cellsUnder, runReport } from '../reports.fixture';
import { ownershipChanges, ownershipFaults, rejectRequest } from '.';
import { Sale } from './ownership.fixture';

const countsOf = ({ counts }) => counts.map(({ count }) => count);

it('LOC-37 AS-O-400 has a CLS and a NEW line for each change of the period, by member ID', async () => {
  const sale = new Sale();
  sale.admit({ careCategory: '92' });
  sale.addResident('Aaron', { begin: '2016-07-03' });
  sale.addResident('Medicare', { code: '2' });
  sale.addResident('Gone', { end: '2016-06-30', endReason: 'discharged' });
  await sale.carryOut(sale.enter().id);
  sale.correct(careOf(sale.records)[1], { careCategory: '86' });
  sale.office.today = '2016-08-01';
  await sale.carryOut(sale.enter({ code: '2' }).id);

  const july = runReport(ownershipChanges, sale.office, { through: '2016-07-31' });
  expect(cellsUnder(july, 'Member', 'Line', 'Admitted', 'Last day', 'End reason', 'Change source')).toEqual([
    ['Example, Ada B.', 'Closed (CLS)', '2016-03-10', '2016-06-30', 'Provider changed', '92 Rehab'],
    ['Example, Ada B.', 'New', '2016-07-01', null, null, '92 Rehab'],
    ['Aaron, Ada B.', 'Closed (CLS), void', '2016-07-03', null, null, '01 Provider'],
    ['Aaron, Ada B.', 'New', '2016-07-03', null, null, '88 The system'],
  ]);
  expect(july.rows[0].group).toMatch(/Manor.*115-437-8347 01.*Haven.*144-731-2525 01.*07\/01\/2016.*\(1\)/);
  expect(countsOf(july)).toEqual([2, 2, 0]);
  expect(cellsUnder(runReport(ownershipChanges, sale.office), 'Level').flat()).toEqual(['2', '2']);
});

it('LOC-37 AS-O-401 lists the errors of the period by provider number and member, and counts the requests', async () => {
  const sale = new Sale();
  sale.enter({ code: 'ZZ' });
  sale.office.today = '2016-08-01';
  sale.admit({ code: '2' });
  for (const name of ['Zeta', 'Alpha']) sale.addResident(name, { begin: '2012-01-01', careCategory: '87' });
  sale.enter({ oldNumber: '1234567893' });
  await sale.carryOut(sale.enter({ code: '2' }).id);
  const { id } = sale.enter();
  sale.office.must(rejectRequest, { id, faults: (await sale.preview(id)).faults });
  sale.enter({ code: 'L' });

  const report = runReport(ownershipFaults, sale.office);
  const manor = '115-437-8347 Sample Manor Nursing Center';
  expect(report.rows.map(({ group }) => group)).toEqual([manor, manor, '123-456-7893']);
  expect(cellsUnder(report, 'Member', 'Error')).toEqual([
    [expect.stringMatching(/^Alpha/), 'This care category was not in use on July 1, 2016.'],
    [expect.stringMatching(/^Zeta/), 'This care category was not in use on July 1, 2016.'],
    [null, 'The old provider is not on file. Add it under Providers.'],
  ]);
  expect(countsOf(report)).toEqual([4, 2, 1, 1]);
});
