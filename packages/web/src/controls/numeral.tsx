import type { JSX } from 'preact';

const END_LENGTH = 20;

/** A text, or its two ends where it is longer than `limit`. */
export function abbreviate(text: string, limit: number): string {
  if (text.length <= limit) return text;
  return `${text.slice(0, END_LENGTH)} … ${text.slice(-END_LENGTH)}`.replace(/\p{Cs}/gu, '');
}

export function pluralize(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

interface NumeralProps {
  /** In the standard notation: `-12.3(45)` or `1/1019`. */
  text: string;
  /** The longest run of digits that is shown whole. */
  limit?: number;
}

/** Repeating digits get an overline. Their brackets stay in the text, unseen, so that a selection copies the value. */
export function Numeral({ text, limit = 200 }: NumeralProps): JSX.Element {
  const [lead, period] = text.split(/[()]/);
  return (
    <span class="numeral">
      {lead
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

/** A numeral of any system, whose symbols may be brackets or letters that run from the right. */
export function CustomNumeral({ text, limit = 200 }: NumeralProps): JSX.Element {
  return (
    <bdo dir="ltr" class="numeral">
      {abbreviate(text, limit)}
    </bdo>
  );
}

export function ApproximateSign(): JSX.Element {
  return (
    <span class="rounded" role="img" aria-label="about">
      ≈{' '}
    </span>
  );
}
