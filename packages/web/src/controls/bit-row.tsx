// The bits of a word or a float, as buttons that flip them.
import type { JSX } from 'preact';
import type { BitPattern } from '../worker/bit-patterns.ts';
import { NumberCircle } from './number-circle.tsx';
import { Toolbar } from './toolbar.tsx';

interface BitRowProps {
  word: BitPattern;
  /** The bits to display. They differ from those of `word` until the worker has processed a flip. */
  bits: string;
  onFlip: (flipped: string) => void;
}

export const allBits = ({ fields }: BitPattern): string => fields.map(({ bits }) => bits).join('');

/** Groups the indexes of a word's bits into bytes. Only the leftmost group may have fewer than eight. */
function groupIntoBytes(bitCount: number): number[][] {
  const bytes: number[][] = [];
  for (let index = 0; index < bitCount; index++) {
    if (index === 0 || (bitCount - index) % 8 === 0) bytes.push([]);
    bytes[bytes.length - 1].push(index);
  }
  return bytes;
}

export function BitRow({ word: { fields, weights, facts, isSigned }, bits, onFlip }: BitRowProps): JSX.Element {
  const fieldNames = fields.flatMap(({ name, bits: fieldBits }) => Array.from(fieldBits, () => name));
  const flip = (index: number): void =>
    onFlip(bits.slice(0, index) + (bits[index] === '1' ? '0' : '1') + bits.slice(index + 1));
  const isIntegerWord = fields[0].name === '';
  const weightOf = (index: number): string => (index === 0 && isIntegerWord && isSigned ? '−' : '') + weights[index];
  return (
    <div class="word-pictures">
      <div>
        <Toolbar label="Bits of the word" class="word">
          {groupIntoBytes(bits.length).map((byte) => (
            <div key={byte[0]} class="byte">
              {byte.map((index) => (
                <button
                  key={index}
                  type="button"
                  aria-label={`Bit ${bits.length - 1 - index} is ${bits[index]}${fieldNames[index] ? `, in the ${fieldNames[index]}` : ''}, worth ${weightOf(index)}`}
                  aria-pressed={bits[index] === '1'}
                  data-place={bits.length - 1 - index}
                  data-weight={weightOf(index)}
                  data-field={fieldNames[index] || undefined}
                  onClick={() => flip(index)}
                >
                  {bits[index]}
                </button>
              ))}
            </div>
          ))}
        </Toolbar>
        {!isIntegerWord && (
          <ul class="legend">
            {fields.map(({ name, meaning }) => (
              <li key={name} data-field={name}>
                {name}
                {meaning && <span class="numeral">: {meaning}</span>}
              </li>
            ))}
          </ul>
        )}
        <p class="bit-facts">
          {facts.map(([heading, text]) => (
            <span key={heading}>
              {heading} <b class="numeral">{text}</b>{' '}
            </span>
          ))}
          <span class="hint">Press a bit to flip it.</span>
        </p>
      </div>
      {isIntegerWord && <NumberCircle bits={bits} isSigned={isSigned} />}
    </div>
  );
}
