import type { Marking } from '@bxc/teaching';
import { helpAfter } from '@bxc/teaching/practice';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { NO_AUTOCORRECT } from '../controls/fields.tsx';
import { LessonPart } from '../steps/lesson-part.tsx';
import { Paper } from '../steps/paper.tsx';
import type { JobRunner } from '../worker/job-runner.ts';
import type { Question } from '../worker/teaching.ts';
import type { QuestionProgress } from './round-state.ts';

interface AttemptProps {
  question: Question;
  /** Whether the pupil fills in each square of the working before giving the answer. */
  fillsWorking: boolean;
  markingRunner: JobRunner;
  autoFocus: boolean;
  nextLabel: string;
  initialProgress: QuestionProgress;
  onProgress: (progress: QuestionProgress) => void;
  onNext: () => void;
}

/** Asks one question: first each square of the working, if the pupil fills that in, and then the answer. */
export function Attempt({
  question,
  fillsWorking,
  markingRunner,
  autoFocus,
  nextLabel,
  initialProgress,
  onProgress,
  onNext,
}: AttemptProps): JSX.Element {
  const { exercise } = question;
  const { workings } = exercise.explanation;
  const squares = fillsWorking ? question.squares : [];
  const [progress, setProgress] = useState<QuestionProgress>(initialProgress);
  const square = squares.at(progress.position);
  const isDone = progress.position > squares.length;
  const field = useRef<HTMLInputElement>(null);
  const submitButton = useRef<HTMLButtonElement>(null);
  /** Entries are queued and marked in order, so that none is lost when the pupil types quickly. */
  const queue = useRef({ progress, marked: Promise.resolve() });

  useLayoutEffect(() => {
    if (autoFocus) field.current?.focus();
  }, [autoFocus]);
  useLayoutEffect(() => {
    if (isDone) submitButton.current?.focus();
  }, [isDone]);

  useLayoutEffect(() => {
    if (progress.position > 0)
      document.querySelector('.asked')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [progress.position]);

  const markEntry = (entry: string, position: number): Promise<Marking> =>
    new Promise((resolve) => {
      let marking: Marking | undefined;
      markingRunner.run(
        { name: 'marking', input: { exercise, square: squares[position], entry } },
        ({ part, error }) => {
          if (part) marking = part as Marking;
          // A failure of the worker does not count as a wrong answer.
          else
            resolve(
              marking ?? { correct: false, unreadable: true, message: error?.message ?? '', code: '', values: {} },
            );
        },
      );
    });

  /** Returns the progress after an entry. `marking` is undefined when the pupil asked for help instead. */
  const nextProgress = (current: QuestionProgress, marking: Marking | undefined): QuestionProgress => {
    const feedback = marking ? [marking.message] : [];
    if (marking?.correct) return { ...current, position: current.position + 1, wrong: 0, feedback, isCorrect: true };
    if (marking?.unreadable) return { ...current, feedback, isCorrect: false };
    const wrong = marking ? current.wrong + 1 : Math.max(2, current.wrong + 1);
    const help = helpAfter(wrong);
    const askedSquare = squares.at(current.position);
    const step = askedSquare
      ? `${workings[askedSquare.part].steps[askedSquare.cell.step].text} That square has ${askedSquare.cell.text}.`
      : `The answer is ${exercise.answer}. The working is below.`;
    if (help !== 'slip') feedback.push(help === 'hint' ? `Hint: ${exercise.hint}` : step);
    return {
      position: current.position + Number(help === 'step'),
      wrong: help === 'step' ? 0 : wrong,
      isFlawless: false,
      feedback,
      isCorrect: false,
    };
  };

  const submitEntry = (entry: string | undefined): void => {
    if (entry?.trim() === '') return;
    if (square && field.current) field.current.value = '';
    queue.current.marked = queue.current.marked.then(async () => {
      const current = queue.current.progress;
      if (current.position > squares.length) return;
      const next = nextProgress(current, entry === undefined ? undefined : await markEntry(entry, current.position));
      queue.current.progress = next;
      setProgress(next);
      onProgress(next);
      if (current.position === squares.length && next.position === current.position) field.current?.select();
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
        class="answer-form"
        onSubmit={(event) => {
          event.preventDefault();
          if (isDone) onNext();
          else submitEntry(field.current?.value ?? '');
        }}
      >
        <div class="field">
          <label for="entry">{square?.prompt ?? 'Answer'}</label>
          <input
            {...NO_AUTOCORRECT}
            id="entry"
            ref={field}
            type="text"
            enterKeyHint="done"
            aria-describedby="question"
            readOnly={isDone}
            onInput={({ currentTarget: { value } }) => isOneDigit && value.length === 1 && submitEntry(value)}
          />
        </div>
        <button type="submit" class="primary" ref={submitButton}>
          {isDone ? nextLabel : 'Check'}
        </button>
        {!isDone && (
          <button type="button" onClick={() => submitEntry(undefined)}>
            {progress.wrong < 2 ? 'Hint' : 'Show me'}
          </button>
        )}
        <div class="feedback" role="status" aria-label="Marking" data-correct={progress.isCorrect}>
          {progress.feedback.map((text) => (
            <p key={`${progress.position} ${progress.wrong} ${text}`}>{text}</p>
          ))}
          {square && progress.wrong === 0 && progress.position > 0 && (
            <p class="visually-hidden">Next: {square.prompt}</p>
          )}
        </div>
      </form>
      {isDone &&
        workings.map((part, index) => (
          <LessonPart key={index} working={part} name={undefined} stepsBefore={0} at={undefined} folded={false} />
        ))}
    </>
  );
}
