import type { Marking, Square } from '@bxc/teaching';
import { helpAfter } from '@bxc/teaching/practice';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { NO_AUTOCORRECT } from '../controls/fields.tsx';
import { LessonPart } from '../steps/lesson-part.tsx';
import { Paper } from '../steps/paper.tsx';
import type { JobRunner } from '../worker/job-runner.ts';
import type { Question } from '../worker/teaching.ts';
import { ReservedText } from './reserved-text.tsx';
import type { QuestionProgress } from './round-state.ts';

interface AttemptProps {
  question: Question;
  /** Whether the pupil fills in each square of the working before giving the answer. */
  fillsWorking: boolean;
  /** The prompts of all the squares that the round asks for. */
  prompts: readonly string[];
  markingRunner: JobRunner;
  autoFocus: boolean;
  nextLabel: string;
  initialProgress: QuestionProgress;
  onProgress: (progress: QuestionProgress) => void;
  onNext: () => void;
}

/** Not every phone reports a double tap as a double click, so Hint also ignores a second press within this time. */
const DOUBLE_TAP_MS = 400;

/** Scrolls the paper, and not the page, until the square is in view. */
function revealSquare(square: Element): void {
  const paper = square.closest('.paper');
  if (!paper) return;
  const frame = paper.getBoundingClientRect();
  const { top, bottom, left, right, height: margin } = square.getBoundingClientRect();
  paper.scrollBy(
    Math.max(0, right + margin - frame.right) || Math.min(0, left - margin - frame.left),
    Math.max(0, bottom + margin - frame.bottom) || Math.min(0, top - margin - frame.top),
  );
}

/** Asks one question: first each square of the working, if the pupil fills that in, and then the answer. */
export function Attempt({
  question,
  fillsWorking,
  prompts,
  markingRunner,
  autoFocus,
  nextLabel,
  initialProgress,
  onProgress,
  onNext,
}: AttemptProps): JSX.Element {
  const { exercise, squares } = question;
  const { workings } = exercise.explanation;
  const squareAt = (position: number): Square | undefined => (fillsWorking ? squares.at(position) : undefined);
  const [progress, setProgress] = useState<QuestionProgress>(initialProgress);
  const square = squareAt(progress.position);
  const isDone = progress.position > squares.length;
  const field = useRef<HTMLInputElement>(null);
  const submitButton = useRef<HTMLButtonElement>(null);
  /** Entries are queued and marked in order, so that none is lost when the pupil types quickly. */
  const queue = useRef({ progress, marked: Promise.resolve() });
  /** Whether the answer in the field has been checked. Checking it again must not use another try. */
  const isChecked = useRef(false);
  const lastHintTime = useRef(Number.NEGATIVE_INFINITY);

  useLayoutEffect(() => {
    if (autoFocus) field.current?.focus({ preventScroll: true });
  }, [autoFocus]);
  useLayoutEffect(() => {
    if (isDone) submitButton.current?.focus({ preventScroll: true });
  }, [isDone]);

  useLayoutEffect(() => {
    const asked = square && document.querySelector('.bxc-asked');
    if (!asked) return;
    revealSquare(asked);
    // A phone's keyboard can push the top of the paper off the screen.
    if (document.activeElement === field.current) asked.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [square]);

  const markEntry = (entry: string, position: number): Promise<Marking> =>
    new Promise((resolve) => {
      let marking: Marking | undefined;
      markingRunner.run(
        { name: 'marking', input: { exercise, square: squareAt(position), entry } },
        ({ part, error }) => {
          if (error) isChecked.current = false;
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
    const askedSquare = squareAt(current.position);
    const nextPosition = (askedSquare ? current.position : squares.length) + 1;
    if (marking?.correct) return { ...current, position: nextPosition, wrong: 0, feedback, isCorrect: true };
    if (marking?.unreadable) return { ...current, feedback, isCorrect: false };
    const wrong = marking ? current.wrong + 1 : Math.max(2, current.wrong + 1);
    const help = helpAfter(wrong);
    const step = askedSquare
      ? `${workings[askedSquare.part].steps[askedSquare.cell.step].text} Write ${askedSquare.cell.text} in that square.`
      : `The answer is ${exercise.answer}. The working is below.`;
    if (help !== 'slip') feedback.push(help === 'hint' ? `Hint: ${exercise.hint}` : step);
    return {
      position: help === 'step' ? nextPosition : current.position,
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
      if (!squareAt(current.position) && entry !== undefined && next.position === current.position)
        field.current?.select();
    });
  };

  const checkField = (): void => {
    if (square || !isChecked.current) submitEntry(field.current?.value ?? '');
    isChecked.current = !square;
  };

  const askForHelp = ({ timeStamp }: MouseEvent): void => {
    if (timeStamp - lastHintTime.current < DOUBLE_TAP_MS) return;
    lastHintTime.current = timeStamp;
    submitEntry(undefined);
  };

  /** If a button took the focus from the field, a phone would close its keyboard and move the page. */
  const keepFocusInField = (event: MouseEvent): void => {
    if (document.activeElement === field.current) event.preventDefault();
  };

  const shownSquare = square ?? squares.at(-1);
  const working = shownSquare && workings[shownSquare.part];
  return (
    <>
      {prompts.length > 0 && (
        <div class="working-area">
          {working && workings.length > 1 && <h3 class="hint">{working.title}</h3>}
          {working && <Paper working={working} at={square?.cell.step} asked={square?.cell} />}
        </div>
      )}
      <form
        class="answer-form"
        onSubmit={(event) => {
          event.preventDefault();
          if (isDone) onNext();
          else checkField();
        }}
      >
        <ReservedText class="prompt" texts={prompts}>
          <label for="entry">{square?.prompt ?? 'Answer'}</label>
        </ReservedText>
        <div class="field">
          <input
            {...NO_AUTOCORRECT}
            id="entry"
            ref={field}
            type="text"
            enterKeyHint="go"
            aria-describedby="question"
            readOnly={isDone}
            onInput={() => {
              isChecked.current = false;
            }}
          />
        </div>
        <button type="submit" class="primary" ref={submitButton} onMouseDown={keepFocusInField}>
          {isDone ? nextLabel : 'Check'}
        </button>
        <button type="button" disabled={isDone} onMouseDown={keepFocusInField} onClick={askForHelp}>
          {progress.wrong < 2 ? 'Hint' : 'Show me'}
        </button>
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
