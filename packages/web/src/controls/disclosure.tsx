import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

interface DisclosureProps {
  summary: string;
  /** It opens when this turns true, so that a link never hides a setting that changes the answer. */
  isInUse: boolean;
  children: ComponentChildren;
}

export function Disclosure({ summary, isInUse, children }: DisclosureProps): JSX.Element {
  const details = useRef<HTMLDetailsElement>(null);
  useLayoutEffect(() => {
    if (isInUse && details.current) details.current.open = true;
  }, [isInUse]);
  return (
    <details ref={details}>
      <summary>{summary}</summary>
      <div class="fields">{children}</div>
    </details>
  );
}
