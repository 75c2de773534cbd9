import type { Note } from '@bxc/convert';
import type { ComponentChildren, JSX } from 'preact';
import type { Fault } from '../worker/protocol.ts';
import { CopyButton } from './copy-button.tsx';
import { download } from './download.ts';
import { Rounded } from './numeral.tsx';
import { LONGEST_MIRRORED, Underlined } from './underlined.tsx';

export const RESULT_ID = 'result';

/** A longer result shows its ends. */
export const LONGEST_RESULT = 300;

const EXCERPT_REACH = 14;

export interface Shown {
  text: string;
  exact: boolean;
  content: ComponentChildren;
  /** Such as "1,000 digits". */
  length: string;
  /** What to say under it. */
  facts: string[];
  notes: readonly Note[];
}

interface Props {
  shown: Shown | undefined;
  fault: Fault | undefined;
  busy: boolean;
  /** The text that `fault` is about. */
  source: string;
  /** What to say while there is no input. */
  prompt: string;
}

function FaultMessage({ fault: { message, position }, source }: { fault: Fault; source: string }): JSX.Element {
  if (position === undefined) return <p class="fault">{message}</p>;
  const place = ` At character ${(position + 1).toLocaleString('en')}`;
  const start = Math.max(0, position - EXCERPT_REACH);
  return (
    <p class="fault">
      {message}
      {source.length <= LONGEST_MIRRORED ? (
        <span class="unseen">{place}.</span>
      ) : (
        <>
          {place}:
          <code>
            <Underlined text={source.slice(start, position + EXCERPT_REACH)} at={position - start} />
          </code>
        </>
      )}
    </p>
  );
}

/** Each kind once. */
function Notes({ notes }: { notes: readonly Note[] }): JSX.Element {
  const firsts = notes.filter(({ code }, index) => notes.findIndex((note) => note.code === code) === index);
  return (
    <div class="notes" role="status" aria-label="Notes">
      {firsts.map(({ code, message }) => (
        <p key={code}>
          <strong>Note.</strong> {message}
        </p>
      ))}
    </div>
  );
}

export function Result({ shown, fault, busy, source, prompt }: Props): JSX.Element {
  const size = shown?.text.length ?? 0;
  return (
    <div class="result-box" data-state={shown ? 'answer' : fault ? 'fault' : 'waiting'}>
      <div id={RESULT_ID} role="status" aria-label="Result">
        {shown ? (
          <>
            <p class="answer" data-size={size > 48 ? 'long' : size > 14 ? 'medium' : 'short'}>
              {!shown.exact && <Rounded />}
              {shown.content}
            </p>
            {size > LONGEST_RESULT && <p class="length"> {shown.length}</p>}
          </>
        ) : fault ? (
          <FaultMessage fault={fault} source={source} />
        ) : (
          <p class="hint">{busy ? 'Working… Change the input to stop.' : prompt}</p>
        )}
      </div>
      {shown && (
        <div class="result-foot">
          <p>
            <strong class={shown.exact ? 'badge' : 'badge inexact'}>{shown.exact ? 'Exact' : 'Rounded'}</strong>{' '}
            {shown.facts.join(' · ')}
          </p>
          {size > LONGEST_RESULT && (
            <button type="button" onClick={() => download('result.txt', shown.text)}>
              Download
            </button>
          )}
          <CopyButton text={shown.text} label="Copy the answer">
            Copy
          </CopyButton>
        </div>
      )}
      <Notes notes={shown?.notes ?? []} />
    </div>
  );
}
