// A round of practice: its questions one at a time, and then the score.
import { scoreOf } from '@bxc/teaching/practice';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { JobRunner } from '../worker/job-runner.ts';
import type { Question } from '../worker/teaching.ts';
import { Attempt } from './attempt.tsx';
import { ReservedText } from './reserved-text.tsx';
import { loadRound, NEW_ROUND, type RoundState, saveRound } from './round-state.ts';

interface RoundProps {
  /** Identifies the round in session storage. */
  roundKey: string;
  questions: Question[];
  fillsWorking: boolean;
  /** The checkbox that sets `fillsWorking`. It goes above the question, where ticking it does not move it. */
  children: ComponentChildren;
  /** Starts a round with new questions. It is undefined for a teacher's own list. */
  onAgain: (() => void) | undefined;
}

/** The second click of a double click would use another try, or press the button that replaced the first. */
function ignoreRepeatedClick(event: MouseEvent): void {
  if (event.detail < 2 || !(event.target as Element).closest('button')) return;
  event.preventDefault();
  event.stopPropagation();
}

/** Stops the card from shrinking within the window, where a shorter page would scroll and move the buttons. */
function keepVisibleHeight(card: HTMLElement): void {
  const { top, height } = card.getBoundingClientRect();
  card.style.minHeight = scrollY > 0 ? `${Math.min(height, innerHeight - top)}px` : '';
}

export function Round({ roundKey, questions, fillsWorking, children, onAgain }: RoundProps): JSX.Element {
  const markingRunner = useMemo(() => new JobRunner(), []);
  useLayoutEffect(() => () => markingRunner.close(), [markingRunner]);
  const squareCounts = questions.map(({ squares }) => squares.length);
  const prompts = useMemo(() => questions.flatMap(({ squares }) => squares.map(({ prompt }) => prompt)), [questions]);
  const card = useRef<HTMLElement>(null);
  const [state, setState] = useState(() => loadRound(roundKey, squareCounts));
  const updateState = (next: RoundState): void => {
    if (card.current) keepVisibleHeight(card.current);
    saveRound(roundKey, next);
    setState(next);
  };
  const { finished, progress } = state;
  const index = finished.length;
  const results = progress.position > squareCounts[index] ? [...finished, progress.isFlawless] : finished;
  const isOver = index === questions.length;
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    if (isOver) heading.current?.focus();
  }, [isOver]);
  const score = scoreOf(results.filter(Boolean).length, results.length);

  return (
    <section class="card round" aria-labelledby="round" ref={card} onClickCapture={ignoreRepeatedClick}>
      <div class="card-header">
        <h2 id="round" ref={heading} tabIndex={-1}>
          {isOver ? `Round over: ${score}` : `Question ${index + 1} of ${questions.length}`}
        </h2>
        {!isOver && <p class="hint score">{results.length > 0 && `Score: ${score}`}</p>}
      </div>
      {isOver ? (
        <>
          <ol class="summary">
            {questions.map(({ exercise }, at) => (
              <li key={at} data-correct={results[at]}>
                <strong>{results[at] ? 'Right' : 'With help'}</strong> {exercise.question}{' '}
                <span class="numeral">{exercise.answer}</span>
              </li>
            ))}
          </ol>
          <div class="actions">
            {onAgain && (
              <button type="button" class="primary" onClick={onAgain}>
                Another round
              </button>
            )}
            <button type="button" onClick={() => updateState(NEW_ROUND)}>
              Try these again
            </button>
          </div>
        </>
      ) : (
        <>
          {children}
          <ReservedText class="question" texts={questions.map(({ exercise }) => exercise.question)}>
            <p id="question">{questions[index].exercise.question}</p>
          </ReservedText>
          <Attempt
            key={index}
            question={questions[index]}
            fillsWorking={fillsWorking}
            prompts={fillsWorking ? prompts : []}
            markingRunner={markingRunner}
            autoFocus={index > 0}
            nextLabel={index + 1 < questions.length ? 'Next question' : 'See the score'}
            initialProgress={progress}
            onProgress={(next) => updateState({ finished, progress: next })}
            onNext={() => updateState({ ...NEW_ROUND, finished: results })}
          />
        </>
      )}
    </section>
  );
}
