import type { Marking } from '@bxc/teaching';
import { helpAfter } from '@bxc/teaching/practice';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { VERBATIM } from '../controls/fields.tsx';
import { Paper } from '../steps/paper.tsx';
import { Part } from '../steps/part.tsx';
import type { Runner } from '../worker/runner.ts';
import type { Question } from '../worker/teaching.ts';
import type { Progress } from './round-state.ts';

interface Props {
  question: Question;
  inGrid: boolean;
  marker: Runner;
  takesFocus: boolean;
  nextLabel: string;
  start: Progress;
  onProgress: (progress: Progress) => void;
  onNext: () => void;
}

/** One question: its squares if the working is to be filled in, and then its answer. */
export function Attempt({
  question,
  inGrid,
  marker,
  takesFocus,
  nextLabel,
  start,
  onProgress,
  onNext,
}: Props): JSX.Element {
  const { exercise } = question;
  const { workings } = exercise.explanation;
  const squares = inGrid ? question.squares : [];
  const [progress, setProgress] = useState<Progress>(start);
  const square = squares.at(progress.position);
  const isDone = progress.position > squares.length;
  const field = useRef<HTMLInputElement>(null);
  const main = useRef<HTMLButtonElement>(null);
  /** Entries are marked in turn, so that a quick typist loses none. */
  const queue = useRef({ progress, marked: Promise.resolve() });

  useLayoutEffect(() => {
    if (takesFocus) field.current?.focus();
  }, [takesFocus]);
  useLayoutEffect(() => {
    if (isDone) main.current?.focus();
  }, [isDone]);

  useLayoutEffect(() => {
    if (progress.position > 0)
      document.querySelector('.asked')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [progress.position]);

  const markOf = (entry: string, position: number): Promise<Marking> =>
    new Promise((resolve) => {
      let marking: Marking | undefined;
      marker.run({ name: 'marking', input: { exercise, square: squares[position], entry } }, ({ part, fault }) => {
        if (part) marking = part as Marking;
        // A fault is not the pupil's, so it does not count as a wrong answer.
        else resolve(marking ?? { correct: false, unreadable: true, message: fault?.message ?? '' });
      });
    });

  /** With no marking, the pupil has asked for help. */
  const after = (now: Progress, marking: Marking | undefined): Progress => {
    const feedback = marking ? [marking.message] : [];
    if (marking?.correct) return { ...now, position: now.position + 1, wrong: 0, feedback, isRight: true };
    if (marking?.unreadable) return { ...now, feedback, isRight: false };
    const wrong = marking ? now.wrong + 1 : Math.max(2, now.wrong + 1);
    const help = helpAfter(wrong);
    const asked = squares.at(now.position);
    const step = asked
      ? `${workings[asked.part].steps[asked.cell.step].text} That square has ${asked.cell.text}.`
      : `The answer is ${exercise.answer}. The working is below.`;
    if (help !== 'slip') feedback.push(help === 'hint' ? `Hint: ${exercise.hint}` : step);
    return {
      position: now.position + Number(help === 'step'),
      wrong: help === 'step' ? 0 : wrong,
      isFlawless: false,
      feedback,
      isRight: false,
    };
  };

  const enter = (entry: string | undefined): void => {
    if (entry?.trim() === '') return;
    if (square && field.current) field.current.value = '';
    queue.current.marked = queue.current.marked.then(async () => {
      const now = queue.current.progress;
      if (now.position > squares.length) return;
      const next = after(now, entry === undefined ? undefined : await markOf(entry, now.position));
      queue.current.progress = next;
      setProgress(next);
      onProgress(next);
      if (now.position === squares.length && next.position === now.position) field.current?.select();
    });
  };

  const working = square
    ? workings[square.part]
    : squares.length > 0
      ? workings[squares[squares.length - 1].part]
      : undefined;
  const isOneDigit = square?.cell.text.length === 1 && working?.grids[0].layout === 'digits';
  return (
    <>
      <p id="question" class="question">
        {exercise.question}
      </p>
      {working && !isDone && (
        <>
          {workings.length > 1 && <h3 class="hint">{working.title}</h3>}
          <Paper working={working} at={square?.cell.step} asked={square?.cell} />
        </>
      )}
      <form
        class="reply"
        onSubmit={(event) => {
          event.preventDefault();
          if (isDone) onNext();
          else enter(field.current?.value ?? '');
        }}
      >
        <div class="field">
          <label for="entry">{square?.prompt ?? 'Answer'}</label>
          <input
            {...VERBATIM}
            id="entry"
            ref={field}
            type="text"
            enterKeyHint="done"
            aria-describedby="question"
            readOnly={isDone}
            onInput={({ currentTarget: { value } }) => isOneDigit && value.length === 1 && enter(value)}
          />
        </div>
        <button type="submit" class="primary" ref={main}>
          {isDone ? nextLabel : 'Check'}
        </button>
        {!isDone && (
          <button type="button" onClick={() => enter(undefined)}>
            {progress.wrong < 2 ? 'Hint' : 'Show me'}
          </button>
        )}
        <div class="feedback" role="status" aria-label="Marking" data-right={progress.isRight}>
          {progress.feedback.map((text) => (
            <p key={`${progress.position} ${progress.wrong} ${text}`}>{text}</p>
          ))}
          {square && progress.wrong === 0 && progress.position > 0 && <p class="unseen">Next: {square.prompt}</p>}
        </div>
      </form>
      {isDone &&
        workings.map((part, index) => (
          <Part key={index} working={part} name={undefined} stepsBefore={0} at={undefined} folded={false} />
        ))}
    </>
  );
}
