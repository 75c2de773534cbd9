import { useLayoutEffect, useState } from 'preact/hooks';

const NARROW = 'screen and (max-width: 40rem)';

/** Returns whether the screen is as narrow as a phone's. The style sheets use the same breakpoint. */
export function useNarrow(): boolean {
  const [isNarrow, setNarrow] = useState(() => matchMedia(NARROW).matches);
  useLayoutEffect(() => {
    const query = matchMedia(NARROW);
    query.onchange = (): void => setNarrow(query.matches);
    return () => {
      query.onchange = null;
    };
  }, []);
  return isNarrow;
}
