import { options } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';

/** Whether the page is being printed. */
export function usePrinting(): boolean {
  const [printing, setPrinting] = useState(false);
  useLayoutEffect(() => {
    // print() takes its picture as soon as the event is over, before a render that waits its turn would run.
    const setAtOnce = (value: boolean): void => {
      const usual = options.debounceRendering;
      options.debounceRendering = (render) => render();
      setPrinting(value);
      options.debounceRendering = usual;
    };
    const listening = new AbortController();
    addEventListener('beforeprint', () => setAtOnce(true), listening);
    addEventListener('afterprint', () => setPrinting(false), listening);
    return () => listening.abort();
  }, []);
  return printing;
}
