import { addDays, dateOf, dayInWords, formatMonth, monthAfter, monthName } from '@shared/kernel/calendar';
import { includes, periodInWords } from '@shared/kernel/period';
import type { Finding } from '@shared/kernel/refusal';
import { STANDARDS } from '@shared/kernel/standard-names';
import type { StandardRow, Standards } from '@shared/kernel/standards';
import { daysOf, FIGURE_RULE, figureText } from './figure';
import { gapsOf } from './shortfalls';
import { isYearly, standardYear } from './yearly';

type Doubt = (row: StandardRow, standards: Standards) => Finding | undefined;

const CALENDAR_RULE = 'POL-3';

const firstDay: Doubt = ({ name, effective }) => {
  const finding = { rule: CALENDAR_RULE, field: 'begin' };
  const { begin } = standardYear(name, effective);
  if (isYearly(name) && effective !== begin)
    return {
      ...finding,
      message: `This standard moves on ${monthName(begin)} 1, not on ${dayInWords(effective)}.`,
    };
  // Day counts and switches go by the day of the action, and the cost of private care by that of the application.
  if (dateOf(effective) === 1 || STANDARDS[name].unit !== 'money' || name === 'penalty_divisor')
    return undefined;
  const message = `A month goes by what is in force on its first day, so patient pay will use this from ${formatMonth(monthAfter(effective))}.`;
  return { ...finding, message };
};

/** Too late an end would carry the figure into a year that has its own, and silence the warning. */
const lastDay: Doubt = ({ name, effective, through }) => {
  const { end } = standardYear(name, effective);
  if (!isYearly(name) || through === end) return undefined;
  const given = through ? `not ${dayInWords(through)}` : 'and this figure has no end';
  return {
    rule: CALENDAR_RULE,
    field: 'end',
    message: `This standard's year ends on ${dayInWords(end)}, ${given}.`,
  };
};

const gapBefore: Doubt = (row, standards) => {
  const eve = addDays(row.effective, -1);
  const gap = gapsOf(row, standards).find((each) => includes(each, eve));
  if (!gap) return undefined;
  const message = `This leaves no figure ${periodInWords({ begin: gap.begin, end: eve })}.`;
  return { rule: FIGURE_RULE, field: 'begin', message };
};

/** A figure with no end is meant to be followed by another, so that is no overlap. */
const overlap: Doubt = (row, standards) => {
  const other = standards.find(row.name, row.effective, row.key);
  if (!other?.through || other.value === row.value) return undefined;
  const message = `This takes the place of ${figureText(other)}, which is on file ${periodInWords(daysOf(other))}.`;
  return { rule: FIGURE_RULE, field: 'begin', message };
};

/** An end left open by mistake would hide the figures of later years. */
const laterRows: Doubt = (row, standards) => {
  const [first] = standards
    .rowsOf(row.name, row.key)
    .filter(({ effective }) => effective > row.effective && includes(daysOf(row), effective))
    .filter((other) => other === standards.find(row.name, other.effective, row.key))
    .map(({ effective }) => effective)
    .sort();
  if (!first) return undefined;
  const message = `This also replaces what is on file from ${dayInWords(first)}. To keep that, end this the day before.`;
  return { rule: FIGURE_RULE, field: 'end', message };
};

export const doubtsAboutDates = (row: StandardRow, standards: Standards): Finding[] =>
  [firstDay, lastDay, gapBefore, overlap, laterRows].flatMap((doubt) => doubt(row, standards) ?? []);
