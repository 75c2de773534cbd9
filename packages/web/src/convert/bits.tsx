// The Bits card of the Convert view, which sets the word size and lets the user flip bits.
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { allBits, BitRow } from '../controls/bit-row.tsx';
import { createBinder, TextField } from '../controls/fields.tsx';
import type { ViewProps } from '../link/settings.ts';
import type { BitPattern } from '../worker/bit-patterns.ts';
import type { JobInput } from '../worker/protocol.ts';
import { useJob } from '../worker/use-job.ts';
import { WordFields } from './format-fields.tsx';

const COMMON_WORD_SIZES = ['8', '16', '32', '64'];

interface BitsProps extends ViewProps<'convert'> {
  word: BitPattern | undefined;
  /** Whether `word` may belong to an earlier numeral. */
  busy: boolean;
}

export function Bits({ word, busy, settings, update }: BitsProps): JSX.Element {
  // Show the clicked pattern until the worker has turned it into a numeral and converted that. Otherwise a quick second
  // click would start from the old bits.
  const [toggled, setToggled] = useState<JobInput<'numeralOfBits'>>();
  const numeralJob = useJob('numeralOfBits', toggled);
  const { changes } = numeralJob.output;
  const [writeError, setWriteError] = useState<string>();
  // A float has a fixed size, so the size controls are hidden, unless an earlier size is still set and needs clearing.
  const showsSizeControls = !word?.isFloat || settings.bits !== '';
  const bits = toggled?.bits ?? (word && allBits(word));

  useLayoutEffect(() => {
    if (numeralJob.busy || toggled === undefined) return;
    setWriteError(numeralJob.error?.message);
    if (changes === undefined) setToggled(undefined);
    else update(changes);
  }, [numeralJob]);

  useLayoutEffect(() => {
    if (busy || numeralJob.busy) return;
    setToggled(undefined);
    setWriteError(undefined);
  }, [busy, word]);

  const toggle = (pattern: string, flipped: string): void => {
    // A decimal numeral becomes negative when its top bit is set. In other bases it stays unsigned, unless it is
    // negative already.
    const signed = toggled?.signed ?? (word?.isSigned === true && (settings.from === '10' || pattern[0] === '1'));
    setToggled({ fields: settings, bits: flipped, signed });
  };

  return (
    <section class="card bits">
      <div class="card-header">
        <h2>Bits</h2>
        {showsSizeControls && (
          <div class="actions">
            {COMMON_WORD_SIZES.map((size) => (
              <button
                key={size}
                type="button"
                aria-label={`${size} bits`}
                aria-pressed={settings.bits === size}
                onClick={() => update({ bits: settings.bits === size ? '' : size })}
              >
                {size}
              </button>
            ))}
            <TextField label="Word size" placeholder="none" numeric {...createBinder(settings, update)('bits')} />
          </div>
        )}
      </div>
      {settings.bits !== '' && (
        <div class="fields">
          <WordFields side="to" settings={settings} update={update} />
        </div>
      )}
      {word && bits ? (
        <>
          <BitRow word={word} bits={bits} onFlip={(flipped) => toggle(bits, flipped)} />
          {writeError && (
            <p class="error" role="alert">
              The source's system cannot write those bits. {writeError}
            </p>
          )}
        </>
      ) : (
        <p class="hint">
          Choose a word size of up to 256 to see a number in two's complement or fixed point, or a float format to see
          its fields.
        </p>
      )}
    </section>
  );
}
