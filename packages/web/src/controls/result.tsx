import type { Note } from '@bxc/convert';
import type { ComponentChildren, JSX } from 'preact';
import type { Fault } from '../worker/protocol.ts';
import { CopyButton } from './copy-button.tsx';
import { Disclosure } from './disclosure.tsx';
import { download } from './download.ts';
import { OwnSymbols, Rounded } from './numeral.tsx';
import { Suggestion } from './suggestion.tsx';
import { LONGEST_MIRRORED, Underlined } from './underlined.tsx';

export const RESULT_ID = 'result';

/** A longer result shows its ends. */
export const LONGEST_RESULT = 300;

/** Beneath a short form, a longer exact one waits to be asked for. */
const LONGEST_UNASKED = 200;
const LONGEST_ASKED = 20_000;

const EXCERPT_REACH = 14;

/** How much of a result's own text is shown whole. */
export function limitFor(readable: string | undefined): number {
  return readable === undefined ? LONGEST_RESULT : LONGEST_ASKED;
}

export interface Shown {
  text: string;
  /** A short form, which is shown first. */
  readable: string | undefined;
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
  /** Puts a suggestion in the field. */
  onUse: (suggestion: string) => void;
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
function Notes({ notes, onUse }: { notes: readonly Note[]; onUse: Props['onUse'] }): JSX.Element {
  const firsts = notes.filter(({ code }, index) => notes.findIndex((note) => note.code === code) === index);
  return (
    <div class="notes" role="status" aria-label="Notes">
      {firsts.map((note) => (
        <p key={note.code}>
          <strong>Note.</strong> {note.message} <Suggestion of={note} onUse={onUse} />
        </p>
      ))}
    </div>
  );
}

function Answer({ shown: { text, readable, exact, content, length } }: { shown: Shown }): JSX.Element {
  const size = (readable ?? text).length;
  return (
    <>
      <p class="answer" data-size={size > 48 ? 'long' : size > 14 ? 'medium' : 'short'}>
        {(!exact || readable !== undefined) && <Rounded />}
        {readable === undefined ? content : <OwnSymbols text={readable} />}
      </p>
      {size > LONGEST_RESULT && <p class="length"> {length}</p>}
      {readable !== undefined && text.length <= LONGEST_UNASKED && (
        <p class="full-form">
          {exact ? ' = ' : ' ≈ '}
          {content}
        </p>
      )}
    </>
  );
}

export function Result({ shown, fault, busy, source, prompt, onUse }: Props): JSX.Element {
  const size = shown?.text.length ?? 0;
  return (
    <div class="result-box" data-state={shown ? 'answer' : fault ? 'fault' : 'waiting'}>
      <div id={RESULT_ID} role="status" aria-label="Result">
        {shown ? (
          <Answer shown={shown} />
        ) : fault ? (
          <FaultMessage fault={fault} source={source} />
        ) : (
          <p class="hint">{busy ? 'Working… Change the input to stop.' : prompt}</p>
        )}
      </div>
      {!shown && fault && <Suggestion of={fault} onUse={onUse} />}
      {shown?.readable !== undefined && size > LONGEST_UNASKED && (
        <Disclosure summary={`The exact form, of ${shown.length}`} inUse={false}>
          <p class="full-form">{shown.content}</p>
        </Disclosure>
      )}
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
          {shown.readable !== undefined && <CopyButton text={shown.readable}>Copy short</CopyButton>}
          <CopyButton text={shown.text} label="Copy the answer">
            Copy
          </CopyButton>
        </div>
      )}
      <Notes notes={shown?.notes ?? []} onUse={onUse} />
    </div>
  );
}
