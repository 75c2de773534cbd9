// A collapsible group of fields.
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

interface DisclosureProps {
  summary: string;
  /** The group opens when this becomes true, so that a setting from a link is never hidden. */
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
