import type { Address } from '@shared/kernel/address';
import { checkDigit } from '@shared/kernel/identifiers';
import { type Dice, inTurn } from './dice';

const words = (text: string): string[] => text.trim().split(/\s+/);

const FIRST_NAMES = {
  F: words(`Ada Alma Beatrice Bernice Clara Cora Delia Dolores Edith Estelle Faye Geneva Gloria Hazel Imogene
    Irene Josephine June Leona Lucille Mabel Marguerite Naomi Odessa Opal Pearl Rosa Ruth Thelma Viola`),
  M: words(`Alvin Amos Calvin Cecil Clarence Dwight Earl Elmer Emmett Floyd Gordon Harvey Homer Isaiah Jerome
    Leon Luther Marvin Milton Otis Percy Roscoe Rufus Sherman Vernon Virgil Wallace Wendell`),
};
// The two lengths share no factor, so taking both in turn repeats no surname until every pair is used.
const SURNAME_HEADS = words(`Amber Quill Bramble Oaken Cinder Marrow Dapple Thistle Ember Wicker Fennel Pebble
  Gable Juniper Harrow Saffron Inkle Tansy Kettle Umber Lantern Velvet Nettle Yarrow Russet Copper Mallow Willow
  Parsley Clover Barley`);
const SURNAME_TAILS = words('wick mere fold by stead combe hurst down gate holt moor');

const STREETS = words('Example Sample Specimen Pattern Template Placeholder Model Fable Figment');
const STREET_KINDS = words('Street Road Lane Avenue Court Drive');
const TOWNS = [
  { city: 'Sampleton', zip: '24000' },
  { city: 'Example Springs', zip: '24097' },
  { city: 'Specimen Gap', zip: '24098' },
];

export type Name = { firstName: string; middleName: string; lastName: string; sex: 'F' | 'M' };

/** By their place in the county: names that try the search and the letter font. */
const ACCENTED: Record<number, Name> = {
  0: { firstName: 'Lan', middleName: 'Thị', lastName: 'Nguyễn', sex: 'F' },
  7: { firstName: 'José', middleName: 'Ángel', lastName: 'Peñamuestra', sex: 'M' },
  23: { firstName: 'Zoë', middleName: '', lastName: "O'Quillmere", sex: 'F' },
  61: { firstName: 'Renée', middleName: '', lastName: 'Modèle-Tansyby', sex: 'F' },
  118: { firstName: 'Jürgen', middleName: '', lastName: 'Mustermöller', sex: 'M' },
};

export const firstNameOf = (sex: Name['sex'], dice: Dice): string => dice.pick(FIRST_NAMES[sex]);

export function nameAt(place: number, dice: Dice): Name {
  const sex = dice.between(1, 5) <= 3 ? 'F' : 'M';
  return (
    ACCENTED[place] ?? {
      firstName: firstNameOf(sex, dice),
      middleName: dice.oneIn(3) ? '' : firstNameOf(sex, dice),
      lastName: inTurn(SURNAME_HEADS, place) + inTurn(SURNAME_TAILS, place),
      sex,
    }
  );
}

export function madeUpAddress(dice: Dice): Address {
  const line1 = `${dice.between(10, 4999)} ${dice.pick(STREETS)} ${dice.pick(STREET_KINDS)}`;
  return { line1, line2: '', state: 'VA', ...dice.pick(TOWNS) };
}

/** 555-0100 to 555-0199 are kept for fiction. The office has the first ten. */
export const madeUpPhone = (dice: Dice): string => `54055501${dice.between(10, 99)}`;

/** A member ID, or with `person` 0 the ID of the case. No locality has the prefix 999. */
export function madeUpMemberNumber(serial: number, person = 1): string {
  const digits = `999${String(serial).padStart(6, '0')}0${person}`;
  return digits + checkDigit(digits);
}
