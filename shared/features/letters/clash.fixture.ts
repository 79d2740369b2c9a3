import { defineCommand } from '@shared/kernel/command';
import type { LogEntry } from '@shared/kernel/log-entry';
import type { MemoryOffice } from '@shared/kernel/memory-office';
import { Id, type Identified, type RecordKind } from '@shared/kernel/records';
import { z } from 'zod';
import { catalog } from '..';

/** Puts records on file as they are. */
export function file(office: MemoryOffice, subject: string, kind: RecordKind, all: Identified[]): void {
  const receive = defineCommand({
    name: 'trial.receive',
    title: 'Records received',
    permission: 'members.view',
    input: z.strictObject({ subject: Id }),
    subject: () => subject,
    decide: (_, draft) => all.map((data) => draft.put(kind, data)),
  });
  office.must(receive, { subject });
}

/** From here on, this office gives out other ids than its double. */
export function part(office: MemoryOffice): void {
  for (let count = 0; count < 5000; count++) office.newId();
}

/** What a sync leaves of a workstation whose changes all met a conflict: its facts. */
export function receiveFacts(office: MemoryOffice, from: MemoryOffice): void {
  const isFact = ({ name }: LogEntry): boolean => catalog.commands.get(name)?.adds !== undefined;
  for (const { subject, changes } of from.log.filter(isFact)) {
    for (const { id, kind: name } of changes) {
      const [kind, record] = [catalog.kinds.get(name), from.recordsOf(subject).findStored(id)];
      if (kind && record) file(office, subject, kind, [record.data]);
    }
  }
}
