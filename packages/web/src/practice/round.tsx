import { scoreOf } from '@bxc/teaching/internal';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { Runner } from '../worker/runner.ts';
import type { Question } from '../worker/teaching.ts';
import { Attempt } from './attempt.tsx';

interface Props {
  questions: Question[];
  inGrid: boolean;
  onAgain: () => void;
}

export function Round({ questions, inGrid, onAgain }: Props): JSX.Element {
  const marker = useMemo(() => new Runner(), []);
  useLayoutEffect(() => () => marker.close(), [marker]);
  const [index, setIndex] = useState(0);
  /** For each question that is done, whether it was right first time. */
  const [results, setResults] = useState<boolean[]>([]);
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
          <button type="button" class="primary" onClick={onAgain}>
            Another round
          </button>
        </>
      ) : (
        <Attempt
          key={index}
          question={questions[index]}
          inGrid={inGrid}
          marker={marker}
          takesFocus={index > 0}
          nextLabel={index + 1 < questions.length ? 'Next question' : 'See the score'}
          onDone={(isFlawless) => setResults([...results, isFlawless])}
          onNext={() => setIndex(index + 1)}
        />
      )}
    </section>
  );
}
