import { Alert } from '@mantine/core';
import type { PDFDocumentProxy, PDFPageProxy } from 'pdfjs-dist';
import { type ReactElement, useCallback, useEffect, useState } from 'react';
import { openPdf } from './open-pdf';
import { PdfPage } from './pdf-page';
import classes from './pdf-preview.module.css';

type Props = { bytes: Uint8Array; label: string };

/** Tied to its bytes, so that the pages of one letter are never shown in place of another's. */
type Opened = { bytes: Uint8Array; pages: PDFPageProxy[] | 'failed' };

function pagesOf(pdf: PDFDocumentProxy): Promise<PDFPageProxy[]> {
  return Promise.all(Array.from({ length: pdf.numPages }, (_, index) => pdf.getPage(index + 1)));
}

/** The real pages of a PDF, as wide as their container. Keep `bytes` the same object between renders. */
export function PdfPreview({ bytes, label }: Props): ReactElement {
  const [opened, setOpened] = useState<Opened>();
  const fail = useCallback(() => setOpened({ bytes, pages: 'failed' }), [bytes]);

  useEffect(() => {
    let isWanted = true;
    const opening = openPdf(bytes);
    opening.then(pagesOf).then(
      (pages) => isWanted && setOpened({ bytes, pages }),
      () => isWanted && fail(),
    );
    return () => {
      isWanted = false;
      setOpened(undefined);
      opening.then(
        (pdf) => pdf.destroy(),
        () => undefined,
      );
    };
  }, [bytes, fail]);

  const pages = opened?.bytes === bytes ? opened.pages : undefined;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: with nothing to focus, a keyboard could not scroll the pages
    <figure aria-label={label} aria-busy={!pages} tabIndex={0} className={classes.preview}>
      {pages === undefined && <div className={classes.sheet} />}
      {pages === 'failed' && (
        <Alert color="red" title="The preview could not be shown">
          Save the PDF and open it in another program.
        </Alert>
      )}
      {Array.isArray(pages) &&
        pages.map((page) => (
          <PdfPage
            key={page.pageNumber}
            page={page}
            label={`Page ${page.pageNumber} of ${pages.length}`}
            onFailure={fail}
          />
        ))}
    </figure>
  );
}
