import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces';
import { addressBlock } from './address-block';
import { isStrandedHeading } from './body';
import type { LetterDocument } from './document';
import type { PageLayout } from './page-layout';
import { bottomMargin, footer, header, letterhead, particularsPanel } from './stationery';
import { PAGE, scaled, scaleOf, styleOf, TYPE } from './theme';

/** pdfmake alters the definition that it is given, so each rendering needs its own. */
export function letterDefinition(
  document: LetterDocument,
  layout: PageLayout,
  body: Content[],
  onPageCount: (pages: number) => void,
): TDocumentDefinitions {
  const scale = scaleOf(document);
  const footerOf = footer(document);
  return {
    pageMargins: [PAGE.left, PAGE.top, PAGE.width - PAGE.right, bottomMargin(scale)],
    defaultStyle: styleOf(scaled(TYPE.body, scale)),
    language: document.language,
    info: {
      title: document.title,
      author: document.sender.name,
      creationDate: new Date(`${document.date}T12:00:00Z`),
    },
    content: [
      ...letterhead(document.sender, scale),
      ...addressBlock(document.addressee, layout),
      ...particularsPanel(document.particulars, scale),
      { text: document.title, ...styleOf(scaled(TYPE.title, scale)) },
      ...body,
    ],
    header: header(document),
    footer: (page, pages) => {
      onPageCount(pages);
      return footerOf(page, pages);
    },
    pageBreakBefore: isStrandedHeading,
  };
}
