import type { TDocumentDefinitions } from 'pdfmake/interfaces';
import { addressBlock } from './address-block';
import { bodyContent, isStrandedHeading } from './body';
import type { LetterDocument } from './document';
import type { PageLayout } from './page-layout';
import { footer, letterhead, particularsPanel } from './stationery';
import { PAGE, styleOf, TYPE } from './theme';

/** pdfmake alters the definition that it is given, so each rendering needs its own. */
export function letterDefinition(
  document: LetterDocument,
  layout: PageLayout,
  onPageCount: (pages: number) => void,
): TDocumentDefinitions {
  const footerOf = footer(document);
  return {
    pageMargins: [PAGE.left, PAGE.top, PAGE.width - PAGE.right, PAGE.height - PAGE.bottom],
    language: document.language,
    info: {
      title: document.title,
      author: document.sender.name,
      creationDate: new Date(`${document.date}T12:00:00Z`),
    },
    content: [
      ...letterhead(document.sender),
      ...addressBlock(document.addressee, layout),
      particularsPanel(document.particulars),
      { text: document.title, ...styleOf(TYPE.title) },
      ...bodyContent(document.blocks),
    ],
    footer: (page, pages) => {
      onPageCount(pages);
      return footerOf(page, pages);
    },
    pageBreakBefore: isStrandedHeading,
  };
}
