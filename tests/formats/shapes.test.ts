import { catalog } from '@shared/features';
import { subjectOf } from '@shared/kernel/command';
import { LogEntry } from '@shared/kernel/log-entry';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { Samples } from './samples';
import { currentShapes, departures, shapeOf } from './shapes';

it('no kind, command or route has changed its shape without a new number, or has gone', () => {
  const listed = Samples.all().flatMap((samples) => samples.lines('shapes'));
  expect(departures(listed, currentShapes())).toEqual([]);
});

it('a departure from the listing says what to do, and new wording is none', () => {
  const note = (format: number, text: z.ZodType) => [shapeOf('kind note', format, z.object({ text }))];
  const listed = note(1, z.string());
  expect(departures(listed, note(1, z.string('Type it.').describe('Words')))).toEqual([]);
  expect(departures(listed, note(1, z.string().nullable())).join()).toMatch(/Raise its format.*vitest/);
  expect(departures(listed, note(2, z.number())).join()).toMatch(/not listed with the number 2/);
  expect(departures(listed, []).join()).toMatch(/Put it back/);
});

describe.each(Samples.all())('from release $release', (samples) => {
  it('a record of each sampled kind is read with nothing lost', () => {
    const records = samples.lines('records');
    expect(records.map(({ kind }) => kind)).toContain('member');
    for (const { kind, data } of records)
      expect(catalog.kinds.get(kind).schema.parse(data), kind).toMatchObject(data);
  });

  it('each sampled command is read, and is about the same subject', () => {
    const entries = samples.lines('commands').map((line) => LogEntry.parse(line));
    expect(entries.map(({ name }) => name)).toContain('members.add');
    for (const { name, input, subject } of entries)
      expect(subjectOf(catalog.commands.get(name), input), name).toEqual({ ok: true, subject });
  });
});
