import {
  type Catalogue,
  shippedTexts,
  textsInForce,
  type Wording,
  wordingsOf,
} from '@shared/features/wording';
import type { Day } from '@shared/kernel/calendar';
import type { RecordReader } from '@shared/kernel/records';

/** One text of a letter, as it stands on a day. */
export type LetterText = {
  catalogue: Catalogue;
  key: string;
  shipped: string;
  current: string;
  /** All that headquarters has published for it, in the order of taking effect. */
  wordings: Wording[];
  /** The next day on which it reads otherwise. */
  changesOn?: Day;
};

export function letterTextsOf(records: RecordReader, catalogue: Catalogue, today: Day): LetterText[] {
  const [inForce, published] = [textsInForce(records, catalogue, today), wordingsOf(records, catalogue)];
  return [...shippedTexts(catalogue, today)].map(([key, shipped]) => {
    const current = inForce.get(key) ?? shipped;
    const wordings = published.filter((each) => each.key === key);
    const changesOn = wordings
      .map(({ effective }) => effective)
      .find((day) => day > today && textsInForce(records, catalogue, day).get(key) !== current);
    return { catalogue, key, shipped, current, wordings, changesOn };
  });
}

export const pathOf = ({ catalogue, key }: LetterText): string => `/wording/${catalogue}/${key}`;
