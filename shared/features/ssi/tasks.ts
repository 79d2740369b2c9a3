import { type Day, dayInWords, firstDayOf } from '@shared/kernel/calendar';
import { formName } from '@shared/kernel/forms';
import type { RecordReader } from '@shared/kernel/records';
import { Standards } from '@shared/kernel/standards';
import type { Task, TaskSource } from '@shared/kernel/task';
import { listInWords } from '@shared/kernel/text';
import { defineReport } from '@shared/reports';
import { findCase, personName } from '../cases';
import { type Listed, layPersons, pickPersons } from '../changes';
import { fullName, getMember } from '../members';
import { actionFor, codeInWords } from './codes';
import { continuationsOf, protectionOf } from './continuation';
import { OFF_CASH, openSsi, ssiCard } from './coverage';
import { entriesOf, type Need, needsOf, type SdxEntry } from './entry';

const [place, group] = ['case/ssi', OFF_CASH.group];

export function needInWords(
  need: Need,
  { listed, queried, counties }: SdxEntry,
  standards: Standards,
): string {
  switch (need) {
    case 'query':
      return queried
        ? `Social Security was asked on ${dayInWords(queried)}. Record its answer.`
        : `Ask Social Security whether SSI goes on, with form ${formName('ssa-query', listed, standards)}.`;
    case 'continue':
      return "Record the date of Social Security's notice. Medicaid goes on meanwhile.";
    case 'evaluate':
      return 'Test for a deemed SSI recipient and the other groups, and then move or close the coverage.';
    case 'duplicate':
      return `This SSN is on active cases in ${listInWords(counties)}. ${counties[0]} is listed first, and must set it right.`;
  }
}

/** Something to do about one person's SSI. `until` is the day before which there is nothing to do. */
type Work = { person: string; day: Day; code: string; rule: string; text: string; until?: Day };

function workOf(records: RecordReader, day: Day, standards: Standards): Work[] {
  if (!findCase(records)) return [];
  const ofEntries = entriesOf(records).flatMap((entry) =>
    needsOf(entry, records, day).map((need) => ({
      person: fullName(getMember(records)),
      day: entry.listed,
      code: codeInWords(entry.code),
      rule: need === 'continue' ? 'CW-44' : 'CW-47',
      text: needInWords(need, entry, standards),
    })),
  );
  const ofContinuations = continuationsOf(records).flatMap((continuation): Work[] => {
    const coverage = openSsi(records, day).find(({ id }) => id === continuation.coverageId);
    if (!coverage) return [];
    const [person, { until, why }] = [personName(records, coverage.personId), protectionOf(continuation)];
    const inPay = entriesOf(records).findLast(({ listed }) => listed > continuation.noticeDate);
    const work = { person, code: 'Disability ended', rule: 'CW-46' };
    if (inPay && actionFor(inPay.code, inPay.listed) === 'open' && until === null)
      return [
        {
          ...work,
          day: inPay.listed,
          text: 'Social Security lists them in pay. If the appeal was won, end the continuation.',
        },
      ];
    return until
      ? [
          {
            ...work,
            day: until,
            until,
            text: `${why} Unless an appeal is under way, test the other groups, and move or close it.`,
          },
        ]
      : [];
  });
  return [...ofEntries, ...ofContinuations];
}

export const ssiTasks: TaskSource = (records, outlook) => {
  const { onSsi = [], onCash = [] } = ssiCard.compute(records, outlook) ?? {};
  return [
    ...workOf(records, firstDayOf(outlook.month), outlook.standards).map(
      ({ code, rule, text, until }): Task => ({
        group,
        rule,
        text: `${code}. ${text}`,
        due: until ?? null,
        ...(until && { from: until }),
        place,
      }),
    ),
    ...onCash
      .filter(({ memberId }) => onSsi.some((each) => each.memberId === memberId))
      .map(({ name }) => ({
        group,
        rule: 'CW-15',
        text: OFF_CASH.text(name),
        due: null,
        place: 'case/changes',
      })),
  ];
};

export const ssiToEvaluate = defineReport<Listed & Work>({
  code: 'ssi-to-evaluate',
  name: 'SSI to evaluate',
  about:
    'People whose code from Social Security has yet to be dealt with, or whose protected SSI Medicaid has run its time.',
  family: 'Cases',
  module: 'ssi',
  asks: 'day',
  opensOn: 'today',
  pick: pickPersons((records, { through }) =>
    findCase(records)
      ? workOf(records, through, Standards.current(records)).filter(({ day }) => day <= through)
      : [],
  ),
  lay: layPersons([
    { heading: 'Since', kind: 'day', of: ({ day }) => day },
    { heading: 'SDX code', kind: 'text', of: ({ code }) => code },
    { heading: 'To do', kind: 'text', of: ({ text }) => text },
  ]),
  notes: () => ['What has been dealt with is left out, even for a day before that was done.'],
});
