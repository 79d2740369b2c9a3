import { type RefObject, useEffect } from 'react';

const NEXT_STEP = '[data-next-steps] a, [aria-pressed=true]';

/**
 * When the control in focus goes away, as after every save, the keyboard carries on from the next thing to do
 * or the chosen row, and failing those from the top of the page.
 */
export function useKeptFocus(main: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    // Not `activeElement`, which is also the body for a moment on the way from one field to the next.
    let focused = document.activeElement === document.body ? null : document.activeElement;
    const keep = (): void => {
      const page = main.current;
      if (!page || (focused?.isConnected && focused !== page)) return;
      const step = page.querySelector<HTMLElement>(NEXT_STEP);
      (step ?? page).focus({ preventScroll: true });
      if (step?.matches(':focus-visible')) step.scrollIntoView({ block: 'nearest' });
    };
    const follow = (): void => {
      focused = document.activeElement;
    };
    const observer = new MutationObserver(keep);
    observer.observe(document.body, { childList: true, subtree: true });
    addEventListener('focusin', follow);
    keep();
    return () => {
      observer.disconnect();
      removeEventListener('focusin', follow);
    };
  }, [main]);
}
