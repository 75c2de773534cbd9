// The bits under the answer of the Convert view, which the user can flip.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { allBits, BitRow } from '../controls/bit-row.tsx';
import type { ViewProps } from '../link/settings.ts';
import type { BitPattern } from '../worker/bit-patterns.ts';
import type { JobInput } from '../worker/protocol.ts';
import { useJob } from '../worker/use-job.ts';

interface BitsProps extends ViewProps<'convert'> {
  word: BitPattern | undefined;
  /** Whether `word` may belong to an earlier numeral. */
  busy: boolean;
  isDecimalSource: boolean;
}

export function Bits({ word: currentWord, busy, isDecimalSource, settings, update }: BitsProps): JSX.Element | null {
  // Show the clicked pattern until the worker has turned it into a numeral and converted that. Otherwise a quick second
  // click would start from the old bits.
  const [toggled, setToggled] = useState<JobInput<'numeralOfBits'>>();
  const numeralJob = useJob('numeralOfBits', toggled);
  const { changes } = numeralJob.output;
  const [writeError, setWriteError] = useState<string>();
  // The row stays on show while a flip is being converted, however long that takes.
  const lastWord = useRef(currentWord);
  if (currentWord || !toggled) lastWord.current = currentWord;
  const word = lastWord.current;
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

  // A flip can change the height of the numeral and of the answer. Scrolling by as much keeps the row under the pointer.
  const row = useRef<HTMLElement>(null);
  const topAtFlip = useRef(0);
  useLayoutEffect(() => {
    if (toggled && row.current) scrollBy(0, row.current.getBoundingClientRect().top - topAtFlip.current);
  });

  const toggle = (pattern: string, flipped: string): void => {
    // A decimal numeral becomes negative when its top bit is set. In other bases it stays unsigned, unless it is
    // negative already.
    const signed = toggled?.signed ?? (word?.isSigned === true && (isDecimalSource || pattern[0] === '1'));
    topAtFlip.current = row.current?.getBoundingClientRect().top ?? 0;
    setToggled({ fields: settings, bits: flipped, signed });
  };

  if (!word || !bits) return null;
  return (
    <section ref={row} aria-label="Bits">
      <BitRow word={word} bits={bits} onFlip={(flipped) => toggle(bits, flipped)} />
      {writeError && (
        <p class="error" role="alert">
          Those bits cannot be written in the system under From. {writeError}
        </p>
      )}
    </section>
  );
}
