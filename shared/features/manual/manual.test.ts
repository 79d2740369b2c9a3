import { Clock, dueDate } from '@shared/kernel/deadlines';
import { formName, formToIssue } from '@shared/kernel/forms';
import { attempt } from '@shared/kernel/refusal';
import { latestEdition, Standards } from '@shared/kernel/standards';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { catalog, memberTasks, versionReview } from '..';
import { applicationKind, registerApplication } from '../applications';
import { TrialCase } from '../cases/cases.fixture';
import { openHeadquarters, publishTo } from '../headquarters.fixture';
import { commentKind } from '../members';
import { canHoldClock, clocksIn } from './find-clocks';
import { publishTransmittal } from './publish';

const HEADING = { pack: 'WV', number: 54, issued: '2026-03-10', summary: 'Made up.' } as const;
const LONGER = { name: 'app_decide', value: 33, begin: '2026-05-01' } as const;
const page = (pages: string, dated = '2026-05') => ({ pages, chapter: '21', dated });

describe('publishing a transmittal', () => {
  const tried = (rows: object) => {
    const outcome = openHeadquarters('2026-03-10').run(publishTransmittal, { ...HEADING, ...rows });
    const found = outcome.ok ? outcome.warnings : outcome.refusals;
    return [outcome.ok, ...found.map(({ field, message }) => `${field}: ${message}`)];
  };

  it('CW-65, CW-66: offices hold what it carries, which starts on its day and cites it', () => {
    const headquarters = openHeadquarters('2026-03-10');
    const forms = [
      { purpose: 'application', effective: '2026-05-01', name: 'BFA-2' },
      { purpose: 'ssa-query', effective: '2026-05-01', name: null },
    ] as const;
    headquarters.must(publishTransmittal, { ...HEADING, figures: [LONGER], forms: [...forms] });
    const records = headquarters.recordsOf('');
    const standards = Standards.current(records);
    const asOf = (day: string) => [
      dueDate('app_decide', day, standards),
      formName('application', day, standards),
      formName('ssa-query', day, standards),
      attempt(() => ({ name: formToIssue('ssa-query', day, standards) })).ok,
    ];
    expect(asOf('2026-04-30')).toEqual(['2026-05-30', 'DFA-2', 'HS-3', true]);
    expect(asOf('2026-05-01')).toEqual(['2026-06-03', 'BFA-2', 'HS-3', false]);
    expect(standards.find('app_decide', '2026-05-01')?.source).toBe(
      'West Virginia Income Maintenance Manual, change 54',
    );
    // A command that an office saved before it had this is decided again as it was.
    expect(latestEdition(records).statewide).toBe(3);
    expect(formName('application', '2026-05-01', Standards.of(records, { statewide: 0, office: 0 }))).toBe(
      'DFA-2',
    );
  });

  it.each([
    [
      'a number that is taken',
      { number: 53, figures: [LONGER] },
      /^number: Change 53 is published, and is never edited/,
    ],
    ['an issue to come', { issued: '2026-03-11', figures: [LONGER] }, /^issued: /],
    ['no change', {}, /Add the pages, rules or forms/],
    [
      'a page twice',
      { inserts: [page('1-3'), page('3')] },
      /^inserts.1.pages: Page 3 of chapter 21 is in an earlier row/,
    ],
    [
      'overlapping versions',
      { figures: [LONGER, { ...LONGER, begin: '2026-06-01' }] },
      /^figures.1.begin: .*overlap/,
    ],
    [
      'a wild figure',
      { figures: [{ ...LONGER, value: 400 }] },
      /^figures.0.value: This standard is at most 365/,
    ],
    [
      "another state's rule",
      { figures: [{ ...LONGER, name: 'ref_decide' }] },
      /^figures.0.name: This is no standard of West/,
    ],
    [
      "another state's form",
      { forms: [{ purpose: 'medi-cal-renewal', effective: '2026-05-01', name: 'X' }] },
      /^forms.0.purpose: /,
    ],
  ])('CW-64, CW-65: it refuses %s', (_, rows, message) =>
    expect(tried(rows)).toEqual([false, expect.stringMatching(message)]),
  );

  it('CW-64: it doubts a skipped number, and pages that do not fit those on file', () => {
    expect(tried({ deletes: [page('9', '1996-12')], inserts: [page('9')] })).toEqual([true]);
    expect(tried({ number: 56, deletes: [page('9', '1995-06')], inserts: [page('9-10')] })).toEqual([
      true,
      'number: The last change on file is 53, so 56 is not the next.',
      'deletes.0.pages: Page 9 of chapter 21 is on file dated December 1996, and no row deletes it under that date.',
      'inserts.0.pages: Page 10 of chapter 21 is on file dated June 1995, and no row deletes it under that date.',
    ]);
  });
});

describe('CW-65: a transmittal that arrives late', () => {
  function applied() {
    const trial = new TrialCase('2026-03-05');
    const given = { program: 'wv-medicaid', source: 'in-person', applied: '2026-03-05' } as const;
    trial.arrange((draft, context) => registerApplication(given, draft, context));
    return trial.on('2026-03-10');
  }
  const publish = ({ office }: TrialCase, number: number, figure: object) =>
    publishTo(office, publishTransmittal, { ...HEADING, number, figures: [{ ...LONGER, ...figure }] });
  const listed = ({ records }: TrialCase) =>
    memberTasks
      .compute(records, { month: '2026-03', standards: Standards.current(records) })
      ?.flatMap(({ rule, text }) => (rule === 'CW-65' ? text : []));

  it('lists the decisions of its days and no others, and alters none', () => {
    const trial = applied();
    const before = trial.records.all(applicationKind);
    publish(trial, 54, { begin: '2026-03-06' });
    expect(listed(trial)).toEqual([]);
    publish(trial, 55, { begin: '2026-03-01' });
    expect(listed(trial)).toEqual([
      expect.stringContaining(
        'was 30, giving April 4, 2026. A later version makes it 33, giving April 7, 2026.',
      ),
    ]);
    trial.must(versionReview.command, { text: 'Still in time.' });
    expect(trial.records.all(applicationKind)).toEqual(before);
  });

  it('is reviewed with a comment, once for each version', () => {
    const trial = applied();
    publish(trial, 54, { begin: '2026-03-01' });
    expect(trial.run(versionReview.command, {})).toMatchObject({ refusals: [{ field: 'text' }] });
    trial.must(versionReview.command, { text: 'Still in time.' });
    expect([listed(trial), trial.records.all(commentKind).at(-1)?.text]).toEqual([[], 'Still in time.']);
    expect(trial.run(versionReview.command, { text: 'Again.' }).ok).toBe(false);
    publish(trial, 55, { begin: '2026-03-01', value: 28 });
    expect(listed(trial)).toEqual([expect.stringContaining('makes it 28')]);
  });

  it('finds a clock wherever a record keeps it, and reads no kind that has none', () => {
    const deep = z.object({
      steps: z.array(z.union([z.null(), Clock.extend({ done: z.boolean() })])).default([]),
    });
    const clock = {
      rule: 'app_decide',
      version: '1995-01-01',
      count: 30,
      trigger: '2026-03-05',
      due: '2026-04-04',
    };
    expect([deep, catalog.kinds.get('member')?.schema].map((each) => canHoldClock(each))).toEqual([
      true,
      false,
    ]);
    expect(clocksIn({ steps: [null, { ...clock, done: true }], trigger: 'none' })).toEqual([clock]);
  });
});
