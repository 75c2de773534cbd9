import type { Note } from '@bxc/convert';
import type { JSX } from 'preact';
import { abbreviate } from './numeral.tsx';

const MAX_SUGGESTION_LENGTH = 120;

interface SuggestionProps {
  /** The note or error that may carry a suggestion. */
  of: Pick<Note, 'suggestion' | 'result'>;
  onUse: (suggestion: string) => void;
}

/** The two halves of a fraction are abbreviated separately, so that its bar stays. */
function abbreviateResult(result: string): string {
  const parts = result.split('/');
  return parts.map((part) => abbreviate(part, MAX_SUGGESTION_LENGTH / Math.min(2, parts.length))).join('/');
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
          gives <strong>{abbreviateResult(result)}</strong>
        </span>
      )}
    </span>
  );
}
