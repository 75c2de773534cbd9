import { scoreOf } from '@bxc/teaching/practice';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { Runner } from '../worker/runner.ts';
import type { Question } from '../worker/teaching.ts';
import { Attempt } from './attempt.tsx';
import { keepRound, NEW_ROUND, type RoundState, recallRound } from './round-state.ts';

interface Props {
  /** Tells this round from any other that the tab may have kept. */
  name: string;
  questions: Question[];
  inGrid: boolean;
  /** A teacher's own questions have no other round. */
  onAgain: (() => void) | undefined;
}

export function Round({ name, questions, inGrid, onAgain }: Props): JSX.Element {
  const marker = useMemo(() => new Runner(), []);
  useLayoutEffect(() => () => marker.close(), [marker]);
  const lengths = questions.map(({ squares }) => (inGrid ? squares.length : 0));
  const [state, setState] = useState(() => recallRound(name, lengths));
  const change = (next: RoundState): void => {
    keepRound(name, next);
    setState(next);
  };
  const { finished, progress } = state;
  const index = finished.length;
  const results = progress.position > lengths[index] ? [...finished, progress.isFlawless] : finished;
  const isOver = index === questions.length;
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    if (isOver) heading.current?.focus();
  }, [isOver]);
  const score = scoreOf(results.filter(Boolean).length, results.length);

  return (
    <section class="card round" aria-labelledby="round">
      <div class="sheet-head">
        <h2 id="round" ref={heading} tabIndex={-1}>
          {isOver ? `Round over: ${score}` : `Question ${index + 1} of ${questions.length}`}
        </h2>
        {!isOver && results.length > 0 && <p class="hint score">Score: {score}</p>}
      </div>
      {isOver ? (
        <>
          <ol class="summary">
            {questions.map(({ exercise }, at) => (
              <li key={at} data-right={results[at]}>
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
            <button type="button" onClick={() => change(NEW_ROUND)}>
              Try these again
            </button>
          </div>
        </>
      ) : (
        <Attempt
          key={index}
          question={questions[index]}
          inGrid={inGrid}
          marker={marker}
          takesFocus={index > 0}
          nextLabel={index + 1 < questions.length ? 'Next question' : 'See the score'}
          start={progress}
          onProgress={(next) => change({ finished, progress: next })}
          onNext={() => change({ ...NEW_ROUND, finished: results })}
        />
      )}
    </section>
  );
}
