import { officeLetters } from '@shared/features/form-letters';
import {
  encloseLetter,
  enclosingFor,
  findMailing,
  finishQueuing,
  keepPart,
  partIdsOf,
  piecesFor,
  runMailing,
  saveMailing,
} from '@shared/features/mailings';
import { addDays } from '@shared/kernel/calendar';
import { workerKind } from '@shared/kernel/office';
import type { Story } from './case-plan';
import { mailDueLetters } from './trial-office';

const LETTER = {
  name: 'Where to send forms',
  folder: 'Providers',
  texts: {
    en: {
      title: 'Where to send forms',
      template:
        'Please send election and discharge forms to {officeAddress}.\nIf you have questions, call {officePhone}.',
    },
  },
};

/** A letter has gone to the hospices, and labels for the oldest members wait to be run. */
export const mailings: Story = (plan) => {
  plan.at(addDays(plan.today, -18), (office) => {
    const { officeId, today } = office;
    const workers = office.recordsOf(officeId).all(workerKind);
    office.workerId = workers.find(({ role }) => role === 'supervisor')?.id ?? office.workerId;
    const [mailingId, listId] = [office.newId(), office.newId()];
    const { id: versionId, letterId } = office.must(officeLetters.create, {
      ...LETTER,
      letterId: office.newId(),
    });
    const name = 'Forms reminder for hospices';
    office.must(saveMailing, {
      mailingId,
      name,
      audience: 'providers',
      types: ['hospice'],
      output: 'letter',
      letterId,
    });
    const reference = office.recordsOf(mailingId);
    const request = findMailing(reference)?.request;
    if (!request) return;
    const pieces = piecesFor(request, { members: [], reference, officeId, today });
    const run = {
      request,
      listId,
      versionId,
      total: pieces.length,
      exceptions: 0,
      coverage: "From this office's records.",
    };
    for (const id of partIdsOf(run)) office.must(keepPart, { id, pieces });
    office.must(runMailing, { ...run, mailingId });
    for (const [place, piece] of pieces.entries()) {
      const input = enclosingFor(piece, place, { mailingId, request, letterId, versionId });
      office.must(encloseLetter, input);
      mailDueLetters(office, input.subject);
    }
    office.must(finishQueuing, { mailingId, missed: [] });
  });
  plan.at(addDays(plan.today, -2), (office) =>
    office.must(saveMailing, {
      mailingId: office.newId(),
      name: 'Flu shot leaflet',
      audience: 'members',
      ageFrom: 85,
      output: 'labels',
      labelType: '5160',
    }),
  );
};
