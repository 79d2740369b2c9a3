import { findFormLetter, officeLetters } from '@shared/features/form-letters';
import { MOVING } from '@shared/features/form-letters/form-letter.fixture';
import { v7 as newId } from 'uuid';
import { expect, it } from 'vitest';
import { expectSettled, syncInTurn } from './stories';
import { withWorld } from './with-world';

const world = withWorld();

it('AM-25: two workstations revise and retire one letter offline, and nothing is lost or set aside', async () => {
  const desk = await world().office('Alder');
  const letterId = newId();
  const { id } = await desk.must(officeLetters.create, { ...MOVING, letterId });
  await desk.sync();
  const second = await world().join('Second', desk);
  const letterAt = ({ store }: typeof desk) => findFormLetter(store.snapshot().reference, letterId);

  const ours = await desk.must(officeLetters.revise, { ...MOVING, letterId, follows: [id], name: 'Ours' });
  const theirs = await second.must(officeLetters.revise, {
    ...MOVING,
    letterId,
    follows: [id],
    name: 'Theirs',
  });
  for (const each of [desk, second]) await each.must(officeLetters.retire, { letterId });
  await syncInTurn(desk, second, desk);
  expectSettled(desk, second);
  const letter = letterAt(desk);
  expect(letterAt(second)).toEqual(letter);
  expect([letter?.latest, ...(letter?.rivals ?? [])]).toEqual(expect.arrayContaining([ours, theirs]));

  await desk.must(officeLetters.revise, { ...MOVING, letterId, follows: [ours.id, theirs.id], name: 'Ours' });
  await syncInTurn(desk, second);
  expect(letterAt(second)).toMatchObject({
    latest: { name: 'Ours', number: 3 },
    rivals: [],
    isRetired: true,
  });
});
