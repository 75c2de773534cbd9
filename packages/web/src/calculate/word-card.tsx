// The card that shows the bits and the carry and overflow flags of a calculation in a fixed-size word.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { allBits, BitRow } from '../controls/bit-row.tsx';
import { type ViewProps, YES } from '../link/settings.ts';
import type { JobOutput } from '../worker/protocol.ts';

interface WordCardProps extends ViewProps<'calculate'> {
  flags: NonNullable<JobOutput<'calculate'>['flags']>;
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

export function WordCard({ flags: { carry, overflow, word }, settings, update }: WordCardProps): JSX.Element {
  // Show the clicked pattern for as long as the expression matches it. Otherwise a second click, made before the worker
  // replies, would start from the old bits.
  const [flipped, setFlipped] = useState<{ bits: string; expression: string }>();
  const isFlipped = flipped?.expression === settings.expression && flipped.bits.length === Number(settings.bits);
  const flip = (bits: string): void => {
    const expression = bitsToNumeral(bits, settings);
    setFlipped({ bits, expression });
    update({ expression, step: '' });
  };
  const flag = (name: string, isSet: boolean): JSX.Element => (
    <strong class={isSet ? 'badge inexact' : 'badge'}>
      {name} {isSet ? 1 : 0}
    </strong>
  );
  return (
    <section class="card bits">
      <div class="card-header">
        <h2>Bits</h2>
        <p class="flags">
          {flag('Carry', carry)} {flag('Overflow', overflow)}
        </p>
      </div>
      {word && (
        <BitRow
          word={{ ...word, isSigned: settings.signed === YES }}
          bits={isFlipped ? flipped.bits : allBits(word)}
          onFlip={flip}
        />
      )}
    </section>
  );
}
