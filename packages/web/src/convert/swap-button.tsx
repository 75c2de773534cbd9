// The button that exchanges From and To, and makes the answer the new input.
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { type ConvertSettings, NOTATION_KEYS, settingKey, type ViewProps } from '../link/settings.ts';

/** Returns the changes that exchange the source and target systems, together with their notation settings. */
function swapSides(settings: ConvertSettings, numeral: string, readsPrefix: boolean): Partial<ConvertSettings> {
  const changes: Partial<ConvertSettings> = {
    numeral,
    from: settings.to,
    to: readsPrefix ? '10' : settings.from,
    // These options may be invalid for the new target system.
    case: '',
    width: '',
    prefix: '',
    suffix: '',
  };
  for (const key of NOTATION_KEYS) {
    changes[key] = settings[settingKey('from', key)];
    changes[settingKey('from', key)] = settings[key];
  }
  return changes;
}

interface SwapButtonProps extends ViewProps<'convert'> {
  answer: string | undefined;
  /** Whether `answer` may belong to an earlier input. */
  busy: boolean;
  /** Whether From is `auto`, which cannot be a target. */
  readsPrefix: boolean;
}

export function SwapButton({ answer, busy, readsPrefix, settings, update }: SwapButtonProps): JSX.Element {
  // A click waits for the answer to the input that it was made on. A second click or another input cancels it.
  const [clickedOn, setClickedOn] = useState<ConvertSettings>();
  const isWaiting = clickedOn === settings;
  useLayoutEffect(() => {
    if (!isWaiting || busy) return;
    setClickedOn(undefined);
    update(swapSides(settings, answer ?? settings.numeral, readsPrefix));
  }, [isWaiting, busy]);
  return (
    <button
      type="button"
      aria-label="Swap the systems"
      aria-busy={isWaiting}
      onClick={() => setClickedOn(isWaiting ? undefined : settings)}
    >
      <svg viewBox="0 0 20 20" aria-hidden="true">
        <path d="M3 6h14l-4-4M17 14H3l4 4" />
      </svg>
    </button>
  );
}
