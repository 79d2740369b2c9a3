import { createContext, type ReactElement, type ReactNode, use, useRef } from 'react';
import classes from './side-by-side.module.css';

/** Takes the worker to the detail: always if `isAsked`, and otherwise where it lies below the list, out of sight. */
type GoToDetail = (isAsked: boolean) => void;

const DetailContext = createContext<GoToDetail | undefined>(undefined);
export const useGoToDetail = (): GoToDetail | undefined => use(DetailContext);

/** A list or a form and its detail, stacked where the window is narrow. */
export function SideBySide({ detail, children }: { detail: ReactNode; children: ReactNode }): ReactElement {
  const [both, second] = [useRef<HTMLDivElement>(null), useRef<HTMLElement>(null)];
  const goToDetail: GoToDetail = (isAsked) => {
    const isStacked = second.current?.offsetWidth === both.current?.offsetWidth;
    if (isAsked || isStacked) second.current?.focus({ preventScroll: true });
    if (isStacked) second.current?.scrollIntoView();
  };
  return (
    <div ref={both} className={classes.both}>
      <DetailContext value={goToDetail}>{children}</DetailContext>
      {detail && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll a long detail.
        <section ref={second} aria-label="Detail" tabIndex={0} className={classes.detail}>
          {detail}
        </section>
      )}
    </div>
  );
}
