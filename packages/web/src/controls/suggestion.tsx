import type { Note } from '@bxc/convert';
import type { JSX } from 'preact';
import { ends } from './numeral.tsx';

const LONGEST_SHOWN = 120;

interface Props {
  /** A note or a fault. */
  of: Pick<Note, 'suggestion' | 'result'>;
  onUse: (suggestion: string) => void;
}

/** Another reading of the input, with what it gives. */
export function Suggestion({ of: { suggestion, result }, onUse }: Props): JSX.Element | null {
  if (suggestion === undefined) return null;
  return (
    <span class="suggestion">
      <button type="button" onClick={() => onUse(suggestion)}>
        Use <code>{ends(suggestion, LONGEST_SHOWN)}</code>
      </button>
      {result !== undefined && (
        <span>
          {' '}
          gives <strong>{ends(result, LONGEST_SHOWN)}</strong>
        </span>
      )}
    </span>
  );
}
