import { hasSsn, type ReportQuestion } from '@shared/features/reports';
import { Day, firstDayOf, isDay, monthName, monthsFrom, yearOf } from '@shared/kernel/calendar';
import type { ReportDefinition } from '@shared/reports';
import type { ReactElement } from 'react';
import { z } from 'zod';
import {
  CheckField,
  ChoiceField,
  DateField,
  PlainForm,
  refusalsOf,
  TextField,
  textOf,
  type Values,
} from '../../components/form';
import { useIsHeadquarters, useMay, useSnapshot } from '../../components/session';
import { daysFor } from './address';

const MONTHS = monthsFrom('2000-01', '2000-12').map((month) => ({
  value: month.slice(5),
  label: monthName(month),
}));

const NO_YEAR = 'Write a year like 2026.';

const FIELDS = {
  now: z.object({}),
  day: z.object({ through: Day }),
  month: z.object({
    year: z.string(NO_YEAR).refine((year) => isDay(`${year.trim()}-01-01`), NO_YEAR),
  }),
  period: z.object({ from: Day, through: Day }).refine(({ from, through }) => from <= through, {
    path: ['through'],
    error: 'The last day cannot come before the first.',
  }),
};

type Props = { report: ReportDefinition; question: ReportQuestion; onAsk(question: ReportQuestion): void };

export function QuestionForm({ report, question, onAsk }: Props): ReactElement {
  const [{ offices }, isHeadquarters, maySeeSsn] = [
    useSnapshot(),
    useIsHeadquarters(),
    useMay('reports.showSsn'),
  ];
  const { asks, code } = report;

  function ask({ from, through, month, year, showsSsn, officeId }: Values): void {
    const last = asks === 'month' ? firstDayOf(`${textOf(year).trim()}-${month}`) : textOf(through);
    const days = daysFor(report, { from: textOf(from), through: last });
    onAsk({ code, ...days, showsSsn: showsSsn === true, officeId: textOf(officeId) || null });
  }

  return (
    <PlainForm
      label="What to report on"
      submitLabel="Run"
      isInline
      initial={{ ...question, month: question.through.slice(5, 7), year: String(yearOf(question.through)) }}
      check={(values) => refusalsOf(FIELDS[asks], values)}
      onSubmit={ask}
    >
      {asks === 'period' && <DateField name="from" label="From" />}
      {asks === 'month' && (
        <>
          <ChoiceField name="month" label="Month" choices={MONTHS} />
          <TextField name="year" label="Year" />
        </>
      )}
      {(asks === 'day' || asks === 'period') && (
        <DateField name="through" label={asks === 'day' ? 'As of' : 'Through'} />
      )}
      {isHeadquarters && (
        <ChoiceField
          name="officeId"
          label="Office"
          none="All offices"
          share={1.5}
          choices={offices.map(({ id, name }) => ({ value: id, label: name }))}
        />
      )}
      {maySeeSsn && hasSsn(report, question) && <CheckField name="showsSsn" label="Show full SSNs" />}
    </PlainForm>
  );
}
