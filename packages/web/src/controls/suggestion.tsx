import type { Note } from '@bxc/convert';
import type { JSX } from 'preact';
import { abbreviate } from './numeral.tsx';

const MAX_SUGGESTION_LENGTH = 120;

interface SuggestionProps {
  /** The note or error that may carry a suggestion. */
  of: Pick<Note, 'suggestion' | 'result'>;
  onUse: (suggestion: string) => void;
}

/** Offers a corrected input as a button, next to the result that it would give. */
export function Suggestion({ of: { suggestion, result }, onUse }: SuggestionProps): JSX.Element | null {
  if (suggestion === undefined) return null;
  return (
    <span class="suggestion">
      <button type="button" onClick={() => onUse(suggestion)}>
        Use <code>{abbreviate(suggestion, MAX_SUGGESTION_LENGTH)}</code>
      </button>
      {result !== undefined && (
        <span>
          {' '}
          gives <strong>{abbreviate(result, MAX_SUGGESTION_LENGTH)}</strong>
        </span>
      )}
    </span>
  );
}
