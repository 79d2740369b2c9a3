import { useEffect, useState } from 'react';

const LOCK = 'countyline-window';

/** Whether this window has the records to itself. A second one waits here until the first is closed. */
export function useOnlyWindow(): 'asking' | 'waiting' | 'yes' {
  const [answer, setAnswer] = useState<'asking' | 'waiting' | 'yes'>('asking');
  useEffect(() => {
    const hold = (): Promise<never> => {
      setAnswer('yes');
      return new Promise(() => {});
    };
    void navigator.locks.request(LOCK, { ifAvailable: true }, (lock) => {
      if (lock) return hold();
      setAnswer('waiting');
      return navigator.locks.request(LOCK, hold);
    });
  }, []);
  return answer;
}
