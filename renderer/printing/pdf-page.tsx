import type { PDFPageProxy } from 'pdfjs-dist';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import classes from './pdf-preview.module.css';

type Props = { page: PDFPageProxy; label: string; onFailure(): void };

/** A letter is drawn whole, so that it scrolls without blanks. A long batch would not fit in memory. */
const PAGES_ALWAYS_DRAWN = 4;

/** One sheet. After the first few, it holds pixels only while it is on or near the screen. */
export function PdfPage({ page, label, onFailure }: Props): ReactElement {
  const sheet = useRef<HTMLDivElement>(null);
  const [isNear, setIsNear] = useState(false);
  const [pixels, setPixels] = useState(0);
  const isDrawn = isNear || page.pageNumber <= PAGES_ALWAYS_DRAWN;
  const { width, height } = page.getViewport({ scale: 1 });

  useEffect(() => {
    const element = sheet.current;
    if (!element) return;
    const nearness = new IntersectionObserver(
      (entries) => setIsNear(entries.at(-1)?.isIntersecting ?? false),
      {
        rootMargin: '100% 0px',
      },
    );
    const size = new ResizeObserver(() => setPixels(Math.round(element.clientWidth * devicePixelRatio)));
    nearness.observe(element);
    // Watching device pixels also catches zooming, and a move to a sharper monitor.
    size.observe(element, { box: 'device-pixel-content-box' });
    return () => {
      nearness.disconnect();
      size.disconnect();
    };
  }, []);

  useEffect(() => {
    const element = sheet.current;
    if (!isDrawn || pixels === 0) {
      element?.replaceChildren();
      return;
    }
    // A new canvas replaces the old one only when it is finished, so that resizing does not flicker.
    const viewport = page.getViewport({ scale: pixels / width });
    const canvas = Object.assign(document.createElement('canvas'), {
      width: pixels,
      height: Math.round(viewport.height),
    });
    let isWanted = true;
    const task = page.render({ canvas, viewport });
    task.promise.then(
      () => isWanted && element?.replaceChildren(canvas),
      () => isWanted && onFailure(),
    );
    return () => {
      isWanted = false;
      task.cancel();
    };
  }, [page, isDrawn, pixels, width, onFailure]);

  return (
    <div
      ref={sheet}
      role="img"
      aria-label={label}
      className={classes.sheet}
      style={{ aspectRatio: `${width} / ${height}` }}
    />
  );
}
