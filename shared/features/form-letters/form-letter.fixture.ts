import type { MemoryOffice } from '@shared/kernel/memory-office';
import { officeLetters } from './commands';
import type { FormLetterVersion } from './form-letter';

export const MOVING = {
  name: 'We are moving',
  folder: 'Members',
  texts: {
    en: { title: 'Our office is moving', template: 'Dear {name},\n# What to do\n- Call {officePhone}.' },
    es: { title: 'Nos mudamos', template: 'Hola, {name}:\n# Qué hacer\n- Llame al {officePhone}.' },
  },
};

export const writeLetter = (
  office: MemoryOffice,
  changes: Partial<Pick<FormLetterVersion, 'name' | 'folder' | 'texts'>> = {},
): FormLetterVersion =>
  office.must(officeLetters.create, { ...MOVING, letterId: office.newId(), ...changes });
