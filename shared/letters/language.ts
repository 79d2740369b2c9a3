import { z } from 'zod';
import { type Day, dateOf, dayInWords, formatDay, formatMonth, type Month, yearOf } from '../kernel/calendar';
import { type Period, periodInWords } from '../kernel/period';
import { listInWords } from '../kernel/text';

/** The languages that letters are written in, by their tags. */
export const LANGUAGES = { en: 'English', es: 'Spanish' } as const;
export type Language = keyof typeof LANGUAGES;
export const Language = z.enum(Object.keys(LANGUAGES) as Language[], 'Choose a language.');

/** How a language writes what fills a blank. Dollars and cents are written the US way in all of them. */
export type Phrasing = {
  /** "March 1, 2026" */
  day(day: Day): string;
  /** "03/01/2026" */
  tableDay(day: Day): string;
  /** "March 2026" */
  month(month: Month): string;
  /** With its own prepositions: "from March 1, 2026 on". */
  period(period: Period): string;
  /** "A, B and C" */
  list(items: readonly string[]): string;
};

const MESES =
  'enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre'.split(' ');
const spanishMonthName = (day: Day | Month): string => MESES[Number(day.slice(5, 7)) - 1] ?? '';
const spanishMonth = (month: Day | Month): string => `${spanishMonthName(month)} de ${yearOf(month)}`;
const spanishDay = (day: Day): string => `${dateOf(day)} de ${spanishMonth(day)}`;

const SPANISH: Phrasing = {
  day: spanishDay,
  // Many readers of Spanish would take 03/01 for the third of January.
  tableDay: (day) => `${dateOf(day)} ${spanishMonthName(day).slice(0, 3)} ${yearOf(day)}`,
  month: spanishMonth,
  period({ begin, end }) {
    if (end === begin) return `el ${spanishDay(begin)}`;
    return end ? `del ${spanishDay(begin)} al ${spanishDay(end)}` : `a partir del ${spanishDay(begin)}`;
  },
  list(items) {
    if (items.length < 2) return items.join('');
    const last = items.at(-1) ?? '';
    // "y" becomes "e" before the vowel i.
    return `${items.slice(0, -1).join(', ')} ${/^h?[ií](?![aeo])/i.test(last) ? 'e' : 'y'} ${last}`;
  },
};

export const PHRASING: Record<Language, Phrasing> = {
  en: { day: dayInWords, tableDay: formatDay, month: formatMonth, period: periodInWords, list: listInWords },
  es: SPANISH,
};

type PageWords = {
  continued: string;
  copy: string;
  from: string;
  to: string;
  letter(number: number): string;
  page(page: number, pages: number): string;
};

/** What stands on a page besides the letter's own text. */
export const PAGE_WORDS: Record<Language, PageWords> = {
  en: {
    continued: 'Continued on the next page',
    copy: 'COPY',
    from: 'From',
    to: 'To',
    letter: (number) => `Letter ${number}`,
    page: (page, pages) => `Page ${page} of ${pages}`,
  },
  es: {
    continued: 'Continúa en la página siguiente',
    copy: 'COPIA',
    from: 'De',
    to: 'Para',
    letter: (number) => `Carta ${number}`,
    page: (page, pages) => `Página ${page} de ${pages}`,
  },
};
