import { useEffect, useInsertionEffect, useLayoutEffect, useRef } from 'react';

/** React 18 warns about `useLayoutEffect` on the server, where neither of the two runs. */
export const useCommitEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** The value of the last committed render. It is set before any component's layout effect runs. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value);
  useInsertionEffect(() => {
    latest.current = value;
  });
  return latest;
}
