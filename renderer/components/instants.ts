import { formatDay, localDay } from '@shared/kernel/calendar';

const time = new Intl.DateTimeFormat('en-US', { timeStyle: 'short' });

export const formatTime = (at: string | number): string => time.format(new Date(at));

export const formatInstant = (at: string): string => `${formatDay(localDay(new Date(at)))} ${formatTime(at)}`;

/** Without the date, if that is today's. */
export const briefInstant = (at: string): string =>
  localDay(new Date(at)) === localDay(new Date()) ? formatTime(at) : formatInstant(at);
