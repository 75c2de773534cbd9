import type { ComponentChildren, JSX } from 'preact';
import { useErrorBoundary, useLayoutEffect, useState } from 'preact/hooks';
import type { Missing } from './linker.ts';
import { loadParts, NOT_LOADED } from './load.ts';

function Loading({ missing, onLoad }: Missing & { onLoad: () => void }): JSX.Element {
  const [hasFailed, setHasFailed] = useState(false);
  useLayoutEffect(() => loadParts(missing, onLoad, () => setHasFailed(true)), [missing]);
  return (
    <div data-busy={!hasFailed}>
      {hasFailed ? (
        <p class="notice" role="alert">
          {NOT_LOADED}
        </p>
      ) : (
        <p class="hint">Loading…</p>
      )}
    </div>
  );
}

/** Loads any lazy part that its children need in order to render, and then renders them afresh. */
export function WhenLoaded({ children }: { children: ComponentChildren }): ComponentChildren {
  const [error, retry] = useErrorBoundary((caught: Partial<Missing>): void => {
    if (!caught.missing) throw caught;
  });
  return error ? <Loading missing={error.missing} onLoad={retry} /> : children;
}
