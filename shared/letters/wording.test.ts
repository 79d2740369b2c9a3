import { attempt } from '@shared/kernel/refusal';
import { expect, it } from 'vitest';
import { sayFrom, textsOn } from './wording';

const editions = [
  { effective: '2010-01-01', texts: { greeting: 'Dear {name}', closing: 'Yours' } },
  { effective: '2020-01-01', texts: { greeting: 'Hello {name}' } },
];

it('speaks in the edition of the day, and keeps the texts that it did not change', () => {
  const greetings = ['2000-01-01', '2019-12-31', '2020-01-01'].map((day) =>
    sayFrom(textsOn(editions, day))('greeting', { name: 'Ada' }),
  );
  expect(greetings).toEqual(['Dear Ada', 'Dear Ada', 'Hello Ada']);
  expect(sayFrom(textsOn(editions, '2020-01-01'))('closing')).toBe('Yours');
});

it('prints a value as it is, and never leaves a blank unfilled', () => {
  const say = sayFrom(textsOn(editions, '2020-01-01'));
  expect(say('greeting', { name: '{name} $&' })).toBe('Hello {name} $&');
  expect(attempt(() => ({ text: say('greeting') }))).toMatchObject({
    refusals: [{ rule: 'AN-44', message: expect.stringContaining('needs a value for {name}') }],
  });
});
