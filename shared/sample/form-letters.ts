import { officeLetters } from '@shared/features/form-letters';
import type { MemoryOffice } from '@shared/kernel/memory-office';

const lines = (...all: string[]): string => all.join('\n');

const ADDRESS_CHECK = {
  name: 'Keep your address up to date',
  folder: 'Members',
  texts: {
    en: {
      title: 'Is this still your address?',
      template: lines(
        'Dear {name},',
        'We send important letters about your Medicaid by mail. If one does not reach you, you could lose your coverage.',
        'The address that we have for you is {address}. If that is right, you do not need to do anything.',
        '# Tell us if',
        '- You have moved, or will move soon.',
        '- You have a new phone number.',
        '- Someone else should get your letters.',
        '# How to tell us',
        'Call {officePhone}, or write to {office}, {officeAddress}. Give your member ID, {id}.',
      ),
    },
    es: {
      title: '¿Sigue siendo esta su dirección?',
      template: lines(
        'Hola, {name}:',
        'Le enviamos por correo cartas importantes sobre su Medicaid. Si alguna no le llega, podría perder su cobertura.',
        'La dirección que tenemos es {address}. Si es correcta, no tiene que hacer nada.',
        '# Avísenos si',
        '- Se mudó o se mudará pronto.',
        '- Tiene un número de teléfono nuevo.',
        '- Otra persona debe recibir sus cartas.',
        '# Cómo avisarnos',
        'Llame al {officePhone} o escriba a {office}, {officeAddress}. Indique su número de miembro, {id}.',
      ),
    },
  },
};

const PROVIDER_REMINDER = {
  name: 'Reporting changes',
  folder: 'Providers',
  texts: {
    en: {
      title: 'Please tell us of changes for your Medicaid residents',
      template: lines(
        'To the administrator of {name}:',
        'We can keep what each resident pays correct only if we hear of changes promptly.',
        '# Tell us when a resident',
        '- Is admitted, is discharged or dies.',
        '- Goes into a hospital, or comes back.',
        '- Has a change of income, or gets a lump sum.',
        'Call {office} at {officePhone}. Thank you for your help.',
      ),
    },
  },
};

export function writeFormLetters(office: MemoryOffice): void {
  for (const letter of [ADDRESS_CHECK, PROVIDER_REMINDER])
    office.must(officeLetters.create, { ...letter, letterId: office.newId() });
}
