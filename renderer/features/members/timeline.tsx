import { ActionIcon, Group, VisuallyHidden } from '@mantine/core';
import {
  addMonths,
  type Day,
  daysBetween,
  firstDayOf,
  lastDayOf,
  monthName,
  monthOf,
  monthsFrom,
  yearOf,
} from '@shared/kernel/calendar';
import { formatPeriod, includes, intersect, wholeMonth } from '@shared/kernel/period';
import type { Records } from '@shared/kernel/records';
import { IconChevronLeft, IconChevronRight } from '@tabler/icons-react';
import { type CSSProperties, type ReactElement, useState } from 'react';
import { useSession, useToday } from '../../components/session';
import classes from './timeline.module.css';

const MONTHS_BACK = 12;
const MONTHS_AHEAD = 4;
const TONES = { normal: 'plain', pending: 'caution', gap: 'problem' } as const;

export function Timeline({ records }: { records: Records }): ReactElement {
  const { lanes } = useSession().screens;
  const today = useToday();
  const [years, setYears] = useState(0);
  const middle = addMonths(monthOf(today), 12 * years);
  const [first, last] = [addMonths(middle, -MONTHS_BACK), addMonths(middle, MONTHS_AHEAD)];
  const range = { begin: firstDayOf(first), end: lastDayOf(last) };
  const percent = (days: number): string => `${(100 * days) / (daysBetween(range.begin, range.end) + 1)}%`;
  const placed = (begin: Day, end: Day | null): CSSProperties => ({
    left: percent(daysBetween(range.begin, begin)),
    width: percent(daysBetween(begin, end ?? range.end) + 1),
  });

  return (
    <section aria-label="Timeline" className={classes.timeline}>
      <Group gap={2}>
        <ActionIcon
          size={24}
          variant="subtle"
          aria-label="A year earlier"
          onClick={() => setYears(years - 1)}
        >
          <IconChevronLeft size={16} />
        </ActionIcon>
        <ActionIcon size={24} variant="subtle" aria-label="A year later" onClick={() => setYears(years + 1)}>
          <IconChevronRight size={16} />
        </ActionIcon>
      </Group>
      <div className={classes.months} aria-hidden>
        {monthsFrom(first, last).map((month) => {
          const { begin, end } = wholeMonth(month);
          const hasYear = month === first || month.endsWith('-01');
          return (
            <span key={month} style={placed(begin, end)} data-current={month === monthOf(today) || undefined}>
              {monthName(month).slice(0, 3)}
              {hasYear && <small> ’{String(yearOf(month)).slice(2)}</small>}
            </span>
          );
        })}
      </div>
      {lanes
        .filter(({ isRare, bars }) => !isRare || bars(records).length > 0)
        .map(({ label, bars }) => (
          <div key={label} className={classes.lane}>
            <span aria-hidden>{label}</span>
            <div className={classes.track}>
              {includes(range, today) && (
                <i style={{ left: percent(daysBetween(range.begin, today) + 0.5) }} />
              )}
              <ul aria-label={label}>
                {bars(records).flatMap((bar) => {
                  const shown = intersect(bar, range);
                  return shown ? (
                    <li
                      key={bar.begin + bar.label}
                      title={`${bar.label}, ${formatPeriod(bar)}`}
                      data-tone={TONES[bar.tone]}
                      style={placed(shown.begin, shown.end)}
                    >
                      {bar.label}
                      <VisuallyHidden>, {formatPeriod(bar)}</VisuallyHidden>
                    </li>
                  ) : (
                    []
                  );
                })}
              </ul>
            </div>
          </div>
        ))}
    </section>
  );
}
