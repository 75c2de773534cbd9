// The card that shows the bits and the carry and overflow flags of a calculation in a fixed-size word.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { allBits, BitRow } from '../controls/bit-row.tsx';
import { type Settings, YES } from '../link/settings.ts';
import type { JobOutput } from '../worker/protocol.ts';
import { useLastDefined } from '../worker/use-last-defined.ts';

interface WordCardProps {
  settings: Settings['calculate'];
  flags: JobOutput<'calculate'>['flags'];
  busy: boolean;
  /** Receives the numeral of the new bits. */
  onFlip: (expression: string) => void;
}

/**
 * Writes a bit pattern for the expression field. Input bases other than 2, 10 and 16 get `16#…`, which is valid in
 * every base.
 */
function bitsToNumeral(bits: string, { base, signed }: WordCardProps['settings']): string {
  const pattern = BigInt(`0b${bits}`);
  if (base === '2') return bits;
  if (base === '10') return String(signed === YES ? BigInt.asIntN(bits.length, pattern) : pattern);
  return (base === '16' ? '' : '16#') + pattern.toString(16).toUpperCase();
}

export function WordCard({ flags, busy, settings, onFlip }: WordCardProps): JSX.Element {
  // While there is no answer the last bits are kept invisibly, so that the card keeps its size.
  const { carry = false, overflow = false, word } = useLastDefined(flags) ?? {};
  const isSigned = settings.signed === YES;
  // Show the clicked pattern for as long as the expression matches it. Otherwise a second click, made before the worker
  // replies, would start from the old bits.
  const [flipped, setFlipped] = useState<{ bits: string; expression: string }>();
  const isFlipped = flipped?.expression === settings.expression && flipped.bits.length === Number(settings.bits);
  const flip = (bits: string): void => {
    const expression = bitsToNumeral(bits, settings);
    setFlipped({ bits, expression });
    onFlip(expression);
  };
  const flag = (name: string, isSet: boolean, appliesToWord: boolean): JSX.Element => (
    <strong class={isSet && appliesToWord ? 'badge inexact' : 'badge'}>
      {name} {isSet ? 1 : 0}
    </strong>
  );
  return (
    <section class="card bits" data-empty={!flags && !busy}>
      <div class="card-header">
        <h2>Bits</h2>
        <p class="flags">
          {flag('Unsigned overflow (carry)', carry, !isSigned)} {flag('Signed overflow', overflow, isSigned)}
        </p>
      </div>
      {word && <BitRow word={{ ...word, isSigned }} bits={isFlipped ? flipped.bits : allBits(word)} onFlip={flip} />}
    </section>
  );
}
