import { useEffect, useMemo, useState } from 'react';

const PAUSE = 400;

/** Plain data as it stood at the last pause in typing. It is the same object for as long as its content is. */
export function useSettled<Value>(value: Value): Value {
  const content = JSON.stringify({ value });
  const [settled, setSettled] = useState(content);
  useEffect(() => {
    const timer = setTimeout(setSettled, PAUSE, content);
    return () => clearTimeout(timer);
  }, [content]);
  return useMemo(() => JSON.parse(settled).value, [settled]);
}
