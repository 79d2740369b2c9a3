import { npiCheckDigit } from '@shared/kernel/identifiers';
import { findTotals, groupsOf } from '@shared/reports';
import { expect, it } from 'vitest';
import { ADDRESS } from '../office.fixture';
import { addProvider, FacilityGroup } from '../providers';
import { cellsUnder, runReport } from '../reports.fixture';
import { Caseload, QUIET } from './caseload.fixture';
import { population } from './population';

it('AS-O-336, LOC-43: counts residents by facility group, and line 9 adds up lines 1 to 8 alone', () => {
  const all = new Caseload();
  const homes = [...FacilityGroup.options, 'icf-mr' as const].map((facilityGroup, place) => {
    const digits = String(299_900_001 + place);
    const home = { number: digits + npiCheckDigit(digits), name: `Home ${place + 1}`, address: ADDRESS };
    return all.office.must(addProvider, { ...home, type: 'nursing-facility', facilityGroup });
  });
  for (const providerId of homes) all.add('Resident').admit({ providerId });
  all.add('Held', '023').admit({ code: '2', providerId: homes[0] });
  all.add('Both').admit({ code: 'L' }).admit({ code: 'D', providerId: QUIET });
  all.add('Waiver').admit({ code: '9', providerId: homes[0] });
  all.add('Left').admit({ providerId: homes[0], end: '2026-03-09' });
  all.add('Coming').admit({ providerId: homes[0], begin: '2026-03-11' });

  const report = runReport(population, all.office);
  expect(cellsUnder(report, 'Members').flat()).toEqual([3, 1, 1, 1, 1, 1, 1, 1, 10, 1, 1, 1]);
  expect(cellsUnder(report, 'Of them pending').flat()).toEqual([1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0]);
  expect(report.counts).toEqual([{ label: 'Members in a facility', count: 13 }]);

  const [providers] = report.sections;
  expect(groupsOf(providers).map(({ subtotals }) => subtotals[2])).toEqual([3, 1, 1, 1, 1, 1]);
  expect(cellsUnder(providers, 'Provider', 'Members').slice(0, 3)).toEqual([
    ['Home 1', 2],
    ['Home 11', 1],
    ['Home 2', 1],
  ]);
  expect(findTotals(providers)).toEqual(['Total', null, 8, 1]);
  expect(JSON.stringify(report)).not.toMatch(/Resident|memberId/);
});
