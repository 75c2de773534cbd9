import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { BitRow, bitsOf } from '../controls/bit-row.tsx';
import { binder, TextField } from '../controls/fields.tsx';
import type { ViewProps } from '../link/settings.ts';
import type { Input } from '../worker/protocol.ts';
import { useJob } from '../worker/use-job.ts';
import type { Word } from '../worker/words.ts';
import { WordFields } from './format-fields.tsx';

const USUAL_SIZES = ['8', '16', '32', '64'];

interface Props extends ViewProps<'convert'> {
  word: Word | undefined;
  /** Whether `word` may belong to an earlier numeral. */
  busy: boolean;
}

export function Bits({ word, busy, settings, update }: Props): JSX.Element {
  // The pattern that was clicked stays on show until its numeral has been written and read back, so no click is lost.
  const [toggled, setToggled] = useState<Input<'numeralOfBits'>>();
  const rewriting = useJob('numeralOfBits', toggled);
  const { changes } = rewriting.output;
  const [refusal, setRefusal] = useState<string>();
  // A float has a size of its own. One that was set before stays in reach, to be cleared.
  const offersSizes = !word?.isFloat || settings.bits !== '';
  const bits = toggled?.bits ?? (word && bitsOf(word));

  useLayoutEffect(() => {
    if (rewriting.busy || toggled === undefined) return;
    setRefusal(rewriting.fault?.message);
    if (changes === undefined) setToggled(undefined);
    else update(changes);
  }, [rewriting]);

  useLayoutEffect(() => {
    if (busy || rewriting.busy) return;
    setToggled(undefined);
    setRefusal(undefined);
  }, [busy, word]);

  const toggle = (pattern: string, flipped: string): void => {
    // Hexadecimal and the like stay unsigned, unless the numeral has a sign already.
    const signed = toggled?.signed ?? (word?.isSigned === true && (settings.from === '10' || pattern[0] === '1'));
    setToggled({ fields: settings, bits: flipped, signed });
  };

  return (
    <section class="card bits">
      <div class="sheet-head">
        <h2>Bits</h2>
        {offersSizes && (
          <div class="actions">
            {USUAL_SIZES.map((size) => (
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
            <TextField label="Word size" placeholder="none" numeric {...binder(settings, update)('bits')} />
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
          {refusal && (
            <p class="fault" role="alert">
              The source's system cannot write those bits. {refusal}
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
