import { type RefObject, useEffect } from 'react';

const NEXT_STEP = '[data-next-steps] a, [aria-pressed=true]';

/**
 * When the control in focus goes away, as after every save, the keyboard carries on from the next thing to do
 * or the chosen row, and failing those from the top of the page.
 */
export function useKeptFocus(main: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const keep = (): void => {
      const page = main.current;
      if (!page || (document.activeElement !== document.body && document.activeElement !== page)) return;
      (page.querySelector<HTMLElement>(NEXT_STEP) ?? page).focus({ preventScroll: true });
    };
    const observer = new MutationObserver(keep);
    observer.observe(document.body, { childList: true, subtree: true });
    keep();
    return () => observer.disconnect();
  }, [main]);
}
