import type { Day } from '../kernel/calendar';
import { bodyContent, isStrandedHeading } from './body';
import type { Block } from './document';
import { missingFromFont } from './glyphs';
import { makePdf } from './pdf-engine';
import { PAGE, styleOf, TYPE } from './theme';

/** A paper in the letters' type that is addressed to nobody, such as a blank form. */
export type Handout = { title: string; subtitle: string; date: Day; blocks: Block[] };

const FOOT = PAGE.height - PAGE.bottom;

/** Unlike a letter, it is not refused for a character that the font lacks. */
function printable(handout: Handout): Handout {
  const marked = (text: string): string =>
    missingFromFont(text).reduce((soFar, character) => soFar.replaceAll(character, '(?)'), text);
  return JSON.parse(JSON.stringify(handout), (_, value: unknown) =>
    typeof value === 'string' ? marked(value) : value,
  );
}

export function renderHandout(handout: Handout): Promise<Uint8Array> {
  return makePdf(() => {
    const { title, subtitle, date, blocks } = printable(handout);
    return {
      pageMargins: [PAGE.left, PAGE.top, PAGE.width - PAGE.right, FOOT],
      language: 'en',
      info: { title, creationDate: new Date(`${date}T12:00:00Z`) },
      content: [{ text: title, ...styleOf(TYPE.title) }, subtitle, ...bodyContent(blocks, 1)],
      footer: (page, pages) => ({
        ...styleOf(TYPE.label),
        margin: [PAGE.left, 16, PAGE.width - PAGE.right, 0],
        columns: [
          `${title} · ${subtitle}`,
          { text: `Page ${page} of ${pages}`, width: 72, alignment: 'right' },
        ],
      }),
      pageBreakBefore: isStrandedHeading,
    };
  });
}
