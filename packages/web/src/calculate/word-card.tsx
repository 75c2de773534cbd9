import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { allBits, BitRow } from '../controls/bit-row.tsx';
import { type ViewProps, YES } from '../link/settings.ts';
import type { JobOutput } from '../worker/protocol.ts';

interface WordCardProps extends ViewProps<'calculate'> {
  flags: NonNullable<JobOutput<'calculate'>['flags']>;
}

/** A pattern as a numeral of the expression. Other bases than these name base 16, which every base can read. */
function bitsToNumeral(bits: string, { base, signed }: WordCardProps['settings']): string {
  const pattern = BigInt(`0b${bits}`);
  if (base === '2') return bits;
  if (base === '10') return String(signed === YES ? BigInt.asIntN(bits.length, pattern) : pattern);
  return (base === '16' ? '' : '16#') + pattern.toString(16).toUpperCase();
}

export function WordCard({ flags: { carry, overflow, word }, settings, update }: WordCardProps): JSX.Element {
  // The flipped bits stay on show for as long as the expression is theirs, so no click is lost.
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
