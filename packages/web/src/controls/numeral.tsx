// Displays numerals, and abbreviates those that are too long.
import type { JSX } from 'preact';

const KEPT_END_LENGTH = 20;
const KEPT_END_ITEMS = 8;
const MAX_ITEM_LENGTH = 60;

/**
 * Returns the text, or only its start and end if it is longer than `limit`. A surrogate pair that is cut in half is
 * dropped.
 */
export function abbreviate(text: string, limit: number): string {
  if (text.length <= limit) return text;
  return `${text.slice(0, KEPT_END_LENGTH)} … ${text.slice(-KEPT_END_LENGTH)}`.replace(/\p{Cs}/gu, '');
}

export function pluralize(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

interface NumeralProps {
  /** The numeral. `Numeral` needs the standard notation, such as `-12.3(45)` or `1/1019`. */
  text: string;
  /** A run of digits that is longer than this is abbreviated. */
  limit?: number;
}

/**
 * Overlines repeating digits. Their brackets stay in the text, invisibly, so that copying a selection gives the right
 * value.
 */
export function Numeral({ text, limit = 200 }: NumeralProps): JSX.Element {
  const [beforePeriod, period] = text.split(/[()]/);
  return (
    <span class="numeral">
      {beforePeriod
        .split(/([./])/)
        .map((run) => abbreviate(run, limit))
        .join('')}
      {period !== undefined && (
        <span class="period">
          <span class="bracket">(</span>
          {abbreviate(period, limit)}
          <span class="bracket">)</span>
        </span>
      )}
    </span>
  );
}

/**
 * Shows a numeral of any system literally and left to right, since its digits may be brackets or right-to-left letters.
 */
export function CustomNumeral({ text, limit = 200 }: NumeralProps): JSX.Element {
  return (
    <bdo dir="ltr" class="numeral">
      {abbreviate(text, limit)}
    </bdo>
  );
}

/** Shows a list that wraps between its items. A shortened one keeps only its first and last items. */
export function NumeralList({ items, isShortened }: { items: readonly string[]; isShortened: boolean }): JSX.Element {
  const hasGap = isShortened && items.length > 2 * KEPT_END_ITEMS;
  const shown = hasGap ? [...items.slice(0, KEPT_END_ITEMS), '…', ...items.slice(-KEPT_END_ITEMS)] : items;
  return <span class="numeral-list">{shown.map((item) => abbreviate(item, MAX_ITEM_LENGTH)).join(', ')}</span>;
}

export function ApproximateSign(): JSX.Element {
  return (
    <span class="rounded" role="img" aria-label="about">
      ≈{' '}
    </span>
  );
}
