import { useLayoutEffect, useRef } from 'preact/hooks';

/** Listens for keys anywhere on the page, except the browser's shortcuts and keys that a control has handled. */
export function useKeyDown(listener: (event: KeyboardEvent) => void): void {
  const latestListener = useRef(listener);
  latestListener.current = listener;
  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (!(event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey)) latestListener.current(event);
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
}
