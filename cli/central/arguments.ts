import { isIP } from 'node:net';
import { InvalidArgumentError } from 'commander';

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

/** An unset shell variable gives an empty argument, which must not pass for a default. */
export function notEmpty(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('It is empty.');
  return text;
}

function isAddressOrRange(text: string): boolean {
  const [, address = '', bits = '1'] = /^([^/]+)(?:\/(\d+))?$/.exec(text) ?? [];
  const family = isIP(address);
  return family !== 0 && Number(bits) >= 1 && Number(bits) <= (family === 4 ? 32 : 128);
}

export function addresses(text: string, earlier: string[] = []): string[] {
  const given = text.split(',').map((each) => each.trim());
  if (given.every(isAddressOrRange)) return [...earlier, ...given];
  throw new InvalidArgumentError('Give IP addresses, or ranges such as 192.0.2.0/24.');
}
