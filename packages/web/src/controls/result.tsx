// The box under the input, which shows the result with its notes, or the error.
import type { Note } from '@bxc/convert';
import type { ComponentChildren, JSX } from 'preact';
import type { JobError } from '../worker/protocol.ts';
import { CopyButton } from './copy-button.tsx';
import { Disclosure } from './disclosure.tsx';
import { download } from './download.ts';
import { ApproximateSign, CustomNumeral } from './numeral.tsx';
import { withControlLabels } from './option-labels.ts';
import { Suggestion } from './suggestion.tsx';
import { MAX_MIRRORED_LENGTH, Underlined } from './underlined.tsx';

export const RESULT_ID = 'result';

/** A longer result is abbreviated to its start and end. */
export const MAX_RESULT_LENGTH = 300;

/** Under a rounded short form, an exact form longer than this is collapsed. */
const MAX_INLINE_EXACT_LENGTH = 200;
const MAX_EXPANDED_EXACT_LENGTH = 20_000;

/** How many characters of a long input are quoted on each side of an error. */
const EXCERPT_RADIUS = 14;

/**
 * Returns the length at which the full text of a result is abbreviated. It is larger when a short form is shown first.
 */
export function displayLimit(readable: string | undefined): number {
  return readable === undefined ? MAX_RESULT_LENGTH : MAX_EXPANDED_EXACT_LENGTH;
}

export interface DisplayedResult {
  text: string;
  /** A rounded short form of a result that is hard to read. It is shown above the full text. */
  readable: string | undefined;
  exact: boolean;
  content: ComponentChildren;
  /** The length in words, such as "1,000 digits". */
  length: string;
  /** Short notes for the footer, such as "base 12". */
  facts: string[];
  notes: readonly Note[];
}

interface ResultProps {
  displayed: DisplayedResult | undefined;
  error: JobError | undefined;
  busy: boolean;
  /** The input that the position of `error` refers to. */
  source: string;
  /** The text to show while there is no input. */
  prompt: string;
  /** Replaces the input with a suggestion that the user has accepted. */
  onUse: (suggestion: string) => void;
  /** A control that corrects the error. It is shown in place of the error's own suggestion. */
  remedy?: ComponentChildren;
}

function ErrorMessage({ error, source }: { error: JobError; source: string }): JSX.Element {
  const { position } = error;
  const message = withControlLabels(error.message);
  if (position === undefined) return <p class="error">{message}</p>;
  const positionText = ` At character ${(position + 1).toLocaleString('en')}`;
  const start = Math.max(0, position - EXCERPT_RADIUS);
  return (
    <p class="error">
      {message}
      {source.length <= MAX_MIRRORED_LENGTH ? (
        <span class="visually-hidden">{positionText}.</span>
      ) : (
        <>
          {positionText}:
          <code>
            <Underlined text={source.slice(start, position + EXCERPT_RADIUS)} at={position - start} />
          </code>
        </>
      )}
    </p>
  );
}

/** Shows the first note with each code. */
function Notes({ notes, onUse }: { notes: readonly Note[]; onUse: ResultProps['onUse'] }): JSX.Element {
  const distinctNotes = notes.filter(({ code }, index) => notes.findIndex((note) => note.code === code) === index);
  return (
    <div class="notes" role="status" aria-label="Notes">
      {distinctNotes.map((note) => (
        <p key={note.code}>
          <strong>Note.</strong> {withControlLabels(note.message)} <Suggestion of={note} onUse={onUse} />
        </p>
      ))}
    </div>
  );
}

function AnswerText({
  displayed: { text, readable, exact, content, length },
}: {
  displayed: DisplayedResult;
}): JSX.Element {
  const textLength = (readable ?? text).length;
  return (
    <>
      <p class="answer" data-size={textLength > 48 ? 'long' : textLength > 14 ? 'medium' : 'short'}>
        {(!exact || readable !== undefined) && <ApproximateSign />}
        {readable === undefined ? content : <CustomNumeral text={readable} />}
      </p>
      {textLength > MAX_RESULT_LENGTH && <p class="length"> {length}</p>}
      {readable !== undefined && text.length <= MAX_INLINE_EXACT_LENGTH && (
        <p class="full-form">
          {exact ? ' = ' : ' ≈ '}
          {content}
        </p>
      )}
    </>
  );
}

export function Result({ displayed, error, busy, source, prompt, onUse, remedy }: ResultProps): JSX.Element {
  const textLength = displayed?.text.length ?? 0;
  return (
    <div class="result-box" data-state={displayed ? 'answer' : error ? 'error' : 'waiting'}>
      <div id={RESULT_ID} role="status" aria-label="Result">
        {displayed ? (
          <AnswerText displayed={displayed} />
        ) : error ? (
          <ErrorMessage error={error} source={source} />
        ) : (
          <p class="hint">{busy ? 'Working… Change the input to stop.' : prompt}</p>
        )}
      </div>
      {!displayed && error && (remedy ?? <Suggestion of={error} onUse={onUse} />)}
      {displayed?.readable !== undefined && textLength > MAX_INLINE_EXACT_LENGTH && (
        <Disclosure summary={`The exact form, of ${displayed.length}`} isInUse={false}>
          <p class="full-form">{displayed.content}</p>
        </Disclosure>
      )}
      {displayed && (
        <div class="result-footer">
          <p>
            <strong class={displayed.exact ? 'badge' : 'badge inexact'}>{displayed.exact ? 'Exact' : 'Rounded'}</strong>{' '}
            {displayed.facts.join(' · ')}
          </p>
          {textLength > MAX_RESULT_LENGTH && (
            <button type="button" onClick={() => download('result.txt', displayed.text)}>
              Download
            </button>
          )}
          {displayed.readable !== undefined && <CopyButton text={displayed.readable}>Copy short</CopyButton>}
          <CopyButton text={displayed.text} label="Copy the answer">
            Copy
          </CopyButton>
        </div>
      )}
      <Notes notes={displayed?.notes ?? []} onUse={onUse} />
    </div>
  );
}
