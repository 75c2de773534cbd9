import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

/**
 * Gives the result box a fixed height, so that the controls below it stay still as answers, notes and errors come and
 * go. Content that does not fit scrolls, and a button shows all of it.
 */
export function AnswerFrame({ children }: { children: ComponentChildren }): JSX.Element {
  const viewport = useRef<HTMLDivElement>(null);
  const [overflows, setOverflows] = useState(false);
  const [isExpanded, setExpanded] = useState(false);
  useLayoutEffect(() => {
    const element = viewport.current as HTMLDivElement;
    const observer = new ResizeObserver(() => setOverflows(element.scrollHeight > element.clientHeight + 1));
    for (const observed of [element, ...element.children]) observer.observe(observed);
    return () => observer.disconnect();
  }, []);
  return (
    <div class="answer-frame" data-expanded={isExpanded}>
      <div ref={viewport} tabIndex={overflows ? 0 : undefined}>
        {children}
      </div>
      {(overflows || isExpanded) && (
        <button type="button" onClick={() => setExpanded(!isExpanded)}>
          {isExpanded ? 'Show less' : 'Show more'}
        </button>
      )}
    </div>
  );
}
