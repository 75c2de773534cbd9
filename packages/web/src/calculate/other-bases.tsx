// The card that lists the answer in other common bases.
import type { JSX } from 'preact';
import { CopyButton } from '../controls/copy-button.tsx';
import { ApproximateSign, Numeral } from '../controls/numeral.tsx';
import type { Answer } from '../worker/calculation.ts';

export function OtherBases({ others, busy }: { others: Answer[] | undefined; busy: boolean }): JSX.Element {
  return (
    <section class="card other-bases">
      <h2>In other bases</h2>
      {others?.length ? (
        <ul>
          {others.map(({ base, text, readable, exact }) => (
            <li key={base}>
              <span class="hint">Base {base}</span>
              <span>
                {(!exact || readable !== undefined) && <ApproximateSign />}
                <Numeral text={readable ?? text} limit={64} />
              </span>
              <CopyButton text={text} label={`Copy in base ${base}`}>
                Copy
              </CopyButton>
            </li>
          ))}
        </ul>
      ) : (
        <p class="hint">{busy ? 'Working…' : 'Choose an output base to see this answer in it.'}</p>
      )}
    </section>
  );
}
