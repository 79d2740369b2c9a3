import { useEffect } from 'react';

const CHECK_MS = 5000;
const ACTIVITY = ['keydown', 'pointerdown', 'pointermove', 'wheel'] as const;

/** Goes by the clock and not by a timer, which would stand still while the computer sleeps. */
export function useIdleLock(minutes: number, lock: () => void): void {
  useEffect(() => {
    let lastActive = Date.now();
    const check = (): void => {
      if (Math.abs(Date.now() - lastActive) >= minutes * 60_000) lock();
    };
    const onActivity = (): void => {
      check();
      lastActive = Date.now();
    };
    const timer = setInterval(check, CHECK_MS);
    const stop = new AbortController();
    for (const name of ACTIVITY)
      addEventListener(name, onActivity, { capture: true, passive: true, signal: stop.signal });
    return () => {
      clearInterval(timer);
      stop.abort();
    };
  }, [minutes, lock]);
}
