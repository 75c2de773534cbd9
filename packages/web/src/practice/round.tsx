// A round of practice: its questions one at a time, and then the score.
import { scoreOf } from '@bxc/teaching/practice';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { JobRunner } from '../worker/job-runner.ts';
import type { Question } from '../worker/teaching.ts';
import { Attempt } from './attempt.tsx';
import { loadRound, NEW_ROUND, type RoundState, saveRound } from './round-state.ts';

interface RoundProps {
  /** Identifies the round in session storage. */
  roundKey: string;
  questions: Question[];
  fillsWorking: boolean;
  /** Starts a round with new questions. It is undefined for a teacher's own list. */
  onAgain: (() => void) | undefined;
}

export function Round({ roundKey, questions, fillsWorking, onAgain }: RoundProps): JSX.Element {
  const markingRunner = useMemo(() => new JobRunner(), []);
  useLayoutEffect(() => () => markingRunner.close(), [markingRunner]);
  const squareCounts = questions.map(({ squares }) => (fillsWorking ? squares.length : 0));
  const [state, setState] = useState(() => loadRound(roundKey, squareCounts));
  const updateState = (next: RoundState): void => {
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
    <section class="card round" aria-labelledby="round">
      <div class="card-header">
        <h2 id="round" ref={heading} tabIndex={-1}>
          {isOver ? `Round over: ${score}` : `Question ${index + 1} of ${questions.length}`}
        </h2>
        {!isOver && results.length > 0 && <p class="hint score">Score: {score}</p>}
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
        <Attempt
          key={index}
          question={questions[index]}
          fillsWorking={fillsWorking}
          markingRunner={markingRunner}
          autoFocus={index > 0}
          nextLabel={index + 1 < questions.length ? 'Next question' : 'See the score'}
          initialProgress={progress}
          onProgress={(next) => updateState({ finished, progress: next })}
          onNext={() => updateState({ ...NEW_ROUND, finished: results })}
        />
      )}
    </section>
  );
}
