import { catalog } from '@shared/features';
import { ChangingCase } from '@shared/features/changes/changes.fixture';
import { recordListing } from '@shared/features/ssi';
import { Standards } from '@shared/kernel/standards';
import { expect, test } from 'vitest';
import { offCashAgenda } from './agenda';

test.each([
  ['1980-01-01', 1],
  ['2015-01-01', 0],
])(
  "CW-15: someone born on %s who has SSI, and cash in another's case, gives %i tasks there",
  (born, count) => {
    const trial = new ChangingCase('2026-03-10', ['wv-works']);
    const { id: personId, memberId } = trial.add('Cy', 'relative', born);
    trial.cover('wv-works', '2025-01-01', { personId });
    trial.office.must(recordListing, {
      memberId,
      listed: '2026-03-09',
      code: 'C01',
      medicaidFrom: '2026-03',
    });
    const outlook = { month: '2026-03', standards: Standards.shipped };
    const digestsOf = (subject) =>
      Object.fromEntries(
        catalog.digests.map(({ name, compute }) => [name, compute(trial.office.recordsOf(subject), outlook)]),
      );
    const summaries = new Map(
      [trial.memberId, memberId].map((subject) => [subject, { subject, digests: digestsOf(subject) }]),
    );
    expect(offCashAgenda({ summaries }, {}).map(({ to }) => to)).toEqual(
      Array(count).fill(`/members/${trial.memberId}/case/changes`),
    );
  },
);
