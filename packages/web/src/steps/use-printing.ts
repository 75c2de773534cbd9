import { options } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';

/** Whether the page is being printed. */
export function usePrinting(): boolean {
  const [printing, setPrinting] = useState(false);
  useLayoutEffect(() => {
    // The browser captures the page as soon as `beforeprint` returns, so the render must not be deferred.
    const setAtOnce = (value: boolean): void => {
      const originalDebounce = options.debounceRendering;
      options.debounceRendering = (render) => render();
      setPrinting(value);
      options.debounceRendering = originalDebounce;
    };
    const listenerController = new AbortController();
    addEventListener('beforeprint', () => setAtOnce(true), listenerController);
    addEventListener('afterprint', () => setPrinting(false), listenerController);
    return () => listenerController.abort();
  }, []);
  return printing;
}
